package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.ShortcutBudget;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Takes a walk that is finding nothing to the next value that Z3 knows to have a solution. It only
 * ever skips failures, so the walk's order is the same with it and without.
 */
final class SolverJump {
  private static final long FIRST_SLICE = 200_000_000;

  /** A walk needs some milliseconds for this many values, as Z3 does to skip them. */
  private static final long WORTH_A_CALL = 1 << 16;

  private static final long SHORT_STALL = 50_000_000;

  private final SolverSession session;
  private final ShortcutBudget budget;
  private @Nullable Solver solver;
  private @Nullable Walk known;
  private long stalledSince;
  private long lastLook;

  SolverJump(SolverSession session) {
    this.session = session;
    budget = new ShortcutBudget(session, 0, FIRST_SLICE);
  }

  /** Called at each so many failures in a row, with whether these are the first. */
  void stalled(Walk walk, boolean first) {
    session.tick();
    if (first) {
      budget.progress();
      stalledSince = session.elapsed();
    } else if (budget.waste(isWasting(walk) ? session.elapsed() - lastLook : 0)) {
      Boolean far = budget.spend(() -> skip(walk, solverFor(walk)));
      if (far == null && budget.isSpent()) {
        throw session.noAnswer(known != walk || Objects.requireNonNull(solver).wasStopped());
      } else if (far != null && far) {
        budget.forgive();
      }
    }
    lastLook = session.elapsed();
  }

  /** Where all domains are small, Z3 is rarely the faster over a short stretch. */
  private boolean isWasting(Walk walk) {
    return lastLook - stalledSince > SHORT_STALL
        || !Arrays.stream(walk.levels).allMatch(level -> level.narrow);
  }

  private Solver solverFor(Walk walk) {
    if (known != walk) {
      session.reserveFor(walk.plan.constraints.query.work());
      if (solver != null) {
        solver.close();
      }
      solver = session.newSolver(Encoding.EXACT);
      known = walk;
      solver.start(walk.plan.constraints.query.formulas());
      for (Level level : walk.levels) {
        solver.add(Logic.member(level.var, level.domain));
      }

      session.show(solver, "the scalars of one shape, whose solutions are sparse");
    }
    return Objects.requireNonNull(solver);
  }

  /** Leaves the first level whose value leads nowhere. Tells whether it then moved far. */
  private boolean skip(Walk walk, Solver z3) {
    int from = 0;
    int to = walk.depth;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (solve(z3, prefix(walk, middle + 1), walk.levels[middle].var).isPresent()) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    walk.retreatTo(from);
    Level level = walk.levels[from];
    Term prefix = prefix(walk, from);
    double skipped = 0;
    if (level.hasUp) {
      OptionalLong next = nearest(z3, prefix, level.var, level.up, level.high);
      skipped += (double) next.orElse(level.high) - level.up;
      level.hasUp = next.isPresent();
      level.up = next.orElse(0);
    }
    if (level.hasDown) {
      OptionalLong next = nearest(z3, prefix, level.var, level.down, level.low);
      skipped += level.down - (double) next.orElse(level.low);
      level.hasDown = next.isPresent();
      level.down = next.orElse(0);
    }
    return skipped > WORTH_A_CALL;
  }

  /** The value with a solution that is nearest to one end of a range. */
  private OptionalLong nearest(Solver z3, Term prefix, Term variable, long near, long far) {
    int step = far < near ? -1 : 1;
    OptionalLong best = solve(z3, within(prefix, variable, near, far), variable);
    // Where solutions are few, the first is often the only one. So ask that, then halve, by turns.
    long from = near;
    for (boolean halve = false; best.isPresent() && best.getAsLong() != from; halve = !halve) {
      long last = best.getAsLong() - step;
      long to = halve ? from + step * ((step * (last - from)) >>> 1) : last;
      OptionalLong nearer = solve(z3, within(prefix, variable, from, to), variable);
      best = nearer.isPresent() ? nearer : best;
      from = nearer.isPresent() ? from : to + step;
    }
    best.ifPresent(value -> session.countModel());
    return best;
  }

  private OptionalLong solve(Solver z3, Term formula, Term variable) {
    z3.push();
    try {
      z3.declare(variable);
      z3.add(formula);
      return session.tryToDecide(z3) ? OptionalLong.of(z3.value(variable)) : OptionalLong.empty();
    } finally {
      z3.pop();
    }
  }

  private static Term within(Term prefix, Term variable, long a, long b) {
    return Logic.and(prefix, Logic.between(Math.min(a, b), variable, Math.max(a, b)));
  }

  private static Term prefix(Walk walk, int length) {
    List<Term> fixed = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      fixed.add(Logic.equal(walk.levels[i].var, walk.values[walk.levels[i].variable]));
    }
    return Logic.and(fixed);
  }
}
