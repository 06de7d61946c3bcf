package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Circuit;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Goes through the solutions of a plan, depth first, each variable from its pivot outwards. */
final class Walk {
  private static final int MIN_LEAP = 8;

  final Level[] levels;
  final long[] values;
  final ScalarConstraints constraints;

  /** The level whose candidates are being tried. Those before it have their values. */
  int depth;

  private final @Nullable Circuit circuit;
  private final @Nullable DomainShell shell;
  private final @Nullable ToLongFunction<Level> pivots;
  private final SolverJump jump;
  private final int failuresPerLook;
  private long patience = Long.MAX_VALUE;
  private boolean started;

  /** Whether the present level has yet to accept a value, since it was entered. */
  private boolean barren;

  /**
   * The last level that had no value at all, or -1. Earlier levels look ahead to it, or they would
   * each try all their values before the walk came back to the one that is to blame.
   */
  private int blocked = -1;

  /**
   * Creates a walk.
   *
   * @param shell whose inner box is left out
   * @param pivots where each level starts, if not at its origin
   */
  Walk(
      ScalarConstraints constraints,
      WalkPlan plan,
      long[] values,
      @Nullable DomainShell shell,
      @Nullable ToLongFunction<Level> pivots,
      SolverJump jump) {
    this.constraints = constraints;
    this.levels = plan.levels;
    this.circuit = plan.circuit;
    this.values = values;
    this.shell = shell;
    this.pivots = pivots;
    this.jump = jump;
    failuresPerLook = jump.session().shortcuts().failures();
  }

  /**
   * Has it give up after so many failures. It then goes unguided, so the clock has no say in that.
   */
  Walk givingUpAfter(long failures) {
    patience = failures;
    return this;
  }

  /** Puts the next solution into the values. False if there is none. */
  boolean next() {
    if (!started) {
      started = true;
      if (levels.length == 0) {
        depth = -1;
        return true;
      }
      enter(levels[0]);
    }
    long failures = 0;
    while (depth >= 0) {
      Level level = levels[depth];
      if (!level.hasUp && !level.hasDown) {
        blocked = barren && Lookahead.suits(level) ? depth : blocked;
        barren = false;
        retreatTo(depth - 1);
      } else if (accepts(level, level.take())) {
        barren = false;
        blocked = depth == blocked ? -1 : blocked;
        if (depth == levels.length - 1) {
          return true;
        }
        enter(levels[++depth]);
        continue;
      }
      if (++failures > patience) {
        return false;
      } else if (failures % failuresPerLook == 0 && depth >= 0 && patience == Long.MAX_VALUE) {
        jump.stalled(this, failures == failuresPerLook);
      }
    }
    return false;
  }

  /** Gives up the values of the levels after one. */
  void retreatTo(int level) {
    for (; depth > level; depth--) {
      Level left = levels[depth];
      if (circuit != null && left.gate >= 0) {
        Lookahead.release(circuit, left);
      }
    }
  }

  private void enter(Level level) {
    barren = true;
    if (circuit != null) {
      circuit.evaluate();
    }
    if (level.bound(values, circuit)) {
      level.start(pivots == null ? level.origin : pivots.applyAsLong(level));
      if (shell != null) {
        shell.leaveOutInnerBox(level, values);
      }
    }
  }

  private boolean accepts(Level level, long value) {
    if (level.isTaken(value, values)) {
      return false;
    }
    values[level.variable] = value;
    return circuit == null || level.gate < 0 || meetsConstraints(circuit, level, value);
  }

  private boolean meetsConstraints(Circuit gates, Level level, long value) {
    if (Lookahead.rulesOut(gates, level, value, value)) {
      leap(gates, level, value);
      return false;
    }
    for (int constraint : level.completed) {
      if (!gates.holds(constraint, values)) {
        return false;
      }
    }
    return blocked <= depth + 1 || Lookahead.isOpen(gates, levels[blocked]);
  }

  /** Passes over the candidates beyond a failed one that intervals rule out wholesale. */
  private static void leap(Circuit gates, Level level, long failed) {
    boolean upward = failed >= level.pivot;
    for (long span = MIN_LEAP; span >= MIN_LEAP && (upward ? level.hasUp : level.hasDown); ) {
      long left = upward ? level.high - level.up : level.down - level.low;
      if (Long.compareUnsigned(left, 2L * MIN_LEAP) < 0) {
        return;
      }
      long reach = Long.compareUnsigned(left, span) < 0 ? left : span;
      long from = upward ? level.up : level.down - reach;
      if (!Lookahead.rulesOut(gates, level, from, from + reach)) {
        span = reach / 4;
      } else {
        span = Math.min(span, Long.MAX_VALUE / 2) * 2;
        if (upward) {
          level.passUpTo(from + reach);
        } else {
          level.passDownTo(from);
        }
      }
    }
  }
}
