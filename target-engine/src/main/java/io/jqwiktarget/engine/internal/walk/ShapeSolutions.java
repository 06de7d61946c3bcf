package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Domain;
import java.math.BigInteger;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * All values of one shape: the solutions of its query, small numbers first. Use an instance for one
 * of walking, counting and drawing.
 */
public final class ShapeSolutions {
  private static final long PATIENCE = 1 << 11;

  private final ScalarConstraints constraints;
  private final SolverJump jump;
  private final long[] values;
  private @Nullable Walk walk;
  private @Nullable DomainShell shell;
  private boolean started;

  public ShapeSolutions(Query query, SolverJump jump) {
    this.constraints = new ScalarConstraints(query);
    this.jump = jump;
    values = new long[query.variables().size()];
  }

  /** The present solution, by variable. It changes in place. */
  public long[] values() {
    return values;
  }

  /** Moves to the next solution. False if there is none. */
  public boolean next() {
    return (walk != null && walk.next()) || nextWalk();
  }

  public BigInteger count() {
    WalkPlan plan = plan();
    if (plan == null) {
      return BigInteger.ZERO;
    } else if (SolutionCounter.suits(plan)) {
      return new SolutionCounter(plan, jump.session()).count(0);
    }
    long count = 0;
    for (Walk all = new Walk(constraints, plan, values, null, null, jump); all.next(); ) {
      if (++count % 4096 == 0) {
        jump.session().tick();
      }
    }
    return BigInteger.valueOf(count);
  }

  /**
   * Moves to a solution that depends on the seed alone. False if there is none.
   *
   * @param mayGiveUp whether it may also say so after a bad start, as early values that leave no
   *     room for later ones cost far more to undo than another draw does
   */
  public boolean draw(long seed, boolean mayGiveUp) {
    WalkPlan plan = plan();
    if (plan == null) {
      return false;
    }
    Walk random = walkFrom(plan, new RandomStarts(seed, plan.levels, values));
    return (mayGiveUp ? random.givingUpAfter(PATIENCE) : random).next();
  }

  /** Moves to a solution whose variables, from the first on, are as near as can be to some. */
  public boolean approach(long[] wanted) {
    WalkPlan plan = plan();
    return plan != null && walkFrom(plan, level -> wanted[level.variable]).next();
  }

  private Walk walkFrom(WalkPlan plan, ToLongFunction<Level> pivots) {
    return new Walk(constraints, plan, values, null, pivots, jump);
  }

  private @Nullable WalkPlan plan() {
    return constraints.isRefuted() ? null : WalkPlan.of(constraints, constraints.domains);
  }

  private boolean nextWalk() {
    walk = null;
    while (!constraints.isRefuted() && (!started || shell != null)) {
      shell = shell == null ? DomainShell.first(constraints) : shell.next();
      WalkPlan plan = shell != null ? planOf(shell) : started ? null : plan();
      started = true;
      if (plan != null) {
        walk = new Walk(constraints, plan, values, shell, null, jump);
        if (walk.next()) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable WalkPlan planOf(DomainShell part) {
    Domain[] box = part.box();
    WalkPlan plan = constraints.narrow(box) ? WalkPlan.of(constraints, box) : null;
    if (plan != null) {
      part.follow(plan.levels);
    }
    return plan;
  }
}
