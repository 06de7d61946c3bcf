package io.jqwiktarget.engine.internal.walk;

import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Goes through the solutions of a plan, depth first, each variable from its pivot outwards. */
final class Walk {
  final WalkPlan plan;
  final Level[] levels;
  final long[] values;

  /** The level whose candidates are being tried. Those before it have their values. */
  int depth;

  private final @Nullable DomainShell shell;
  private final @Nullable ToLongFunction<Level> pivots;
  private @Nullable DiagramChecks diagrams;
  private @Nullable IntervalChecks intervals;
  private final int failuresPerLook;
  private boolean givesUp;
  private boolean improves;
  private int patience;
  private boolean started;

  /**
   * Creates a walk.
   *
   * @param shell whose inner box is left out
   * @param pivots where each level starts, if not at its origin
   */
  Walk(WalkPlan plan, @Nullable DomainShell shell, @Nullable ToLongFunction<Level> pivots) {
    this.plan = plan;
    this.levels = plan.levels;
    this.values = plan.values;
    this.shell = shell;
    this.pivots = pivots;
    failuresPerLook = plan.context.session.shortcuts().failures();
    patience = failuresPerLook;
    useChecks();
  }

  /** Has it give up after so many failures. Z3 then gives no help, so the clock has no say. */
  Walk givingUpAfter(int failures) {
    givesUp = true;
    patience = failures;
    return this;
  }

  /** Keeps the checks that it has, as pivots that read a level's candidates need. */
  Walk withoutImproving() {
    improves = false;
    return this;
  }

  /** Whether it has shown that there is no further solution, as opposed to giving up. */
  boolean isFinished() {
    return depth < 0;
  }

  /**
   * Puts the next solution into the values. False if there is none.
   *
   * @param fixed how many of the first levels must keep their values
   */
  boolean next(int fixed) {
    if (!started) {
      started = true;
      if (levels.length == 0) {
        depth = -1;
        return true;
      }
      enter(levels[0]);
    }
    boolean firstLook = true;
    for (int failuresLeft = patience; depth >= fixed; ) {
      Level level = levels[depth];
      if (!level.hasUp && !level.hasDown) {
        retreatTo(depth - 1);
      } else if (improves && plan.context.mayCompile()) {
        improve();
        continue;
      } else if (accepts(level, level.take())) {
        if (depth == levels.length - 1) {
          return true;
        }
        enter(levels[++depth]);
        continue;
      }
      if (--failuresLeft == 0 && depth >= fixed) {
        if (givesUp) {
          return false;
        }
        plan.context.jump.stalled(this, firstLook);
        firstLook = false;
        failuresLeft = failuresPerLook;
      }
    }
    return false;
  }

  /** Gives up the values of the levels after one. */
  void retreatTo(int level) {
    for (int left = depth; intervals != null && left > level; left--) {
      intervals.leave(levels[left]);
    }
    depth = Math.min(depth, level);
  }

  /** Leaves the plan as it was before the walk, for another to start on. */
  void undoAll() {
    retreatTo(-1);
    if (diagrams != null) {
      diagrams.reset();
    }
  }

  private void enter(Level level) {
    if ((diagrams == null ? level.bound(values, -1) : diagrams.enter(level))
        && (intervals == null || intervals.enter(level))) {
      if (pivots == null) {
        level.start(level.origin);
      } else {
        level.state = diagrams == null ? null : diagrams.stateAt(level);
        level.start(pivots.applyAsLong(level));
      }
      if (shell != null) {
        shell.leaveOutInnerBox(level, values);
      }
    }
  }

  private boolean accepts(Level level, long value) {
    values[level.variable] = value;
    return (level.narrow || !level.isTaken(value, values))
        && (diagrams == null || diagrams.accepts(level, value))
        && (intervals == null || intervals.accepts(level, value));
  }

  /** Compiles further diagrams, and brings the new checks to where the walk stands. */
  private void improve() {
    if (!plan.compileChecks(true)) {
      depth = -1;
      return;
    }
    useChecks();
    for (int at = 0; at <= depth; at++) {
      Level level = levels[at];
      if (diagrams != null) {
        diagrams.rejoin(level);
      }
      long value = values[level.variable];
      if (at < depth && !(level.allows(value) && accepts(level, value))) {
        depth = at;
      }
    }
  }

  private void useChecks() {
    GeneralChecks checks = plan.checks;
    diagrams = checks == null ? null : checks.diagrams;
    intervals = checks == null ? null : checks.intervals;
    improves = checks != null && checks.provisional;
  }
}
