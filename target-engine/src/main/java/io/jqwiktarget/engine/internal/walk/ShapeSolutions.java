package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Domain;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * All values of one shape: the solutions of its query, small numbers first. Use an instance for one
 * of walking, counting and drawing.
 */
public final class ShapeSolutions {
  private static final int PATIENCE = 1 << 11;

  private final ScalarConstraints constraints;
  private final WalkContext context;
  private final long[] values;
  private @Nullable Walk walk;
  private @Nullable DomainShell shell;
  private @Nullable RandomStarts starts;
  private boolean started;
  private int parts = 1;

  /** How many of the present walk's first levels have the same values all through a part. */
  private int partDepth;

  public ShapeSolutions(Query query, WalkContext context) {
    this.constraints = new ScalarConstraints(query, context);
    this.context = context;
    values = new long[query.variables().size()];
  }

  /** The present solution, by variable. It changes in place. */
  public long[] values() {
    return values;
  }

  /** Moves to the next solution. False if there is none. */
  public boolean next() {
    return (walk != null && walk.next(0)) || nextWalk();
  }

  /**
   * Cuts the solutions into parts by their first choices, for {@link #nextPart} and {@link
   * #nextInPart}. No part is empty, the parts in turn are the whole walk in its order, and they are
   * the same on every run.
   *
   * @param wanted how many parts there would be at least, if no constraint ruled out any choices
   */
  public void cut(int wanted) {
    parts = wanted;
  }

  /** Moves to the first solution of the next part, past what is left of this one. */
  public boolean nextPart() {
    if (walk != null) {
      walk.retreatTo(partDepth - 1);
    }
    return next();
  }

  /** Moves to the next solution of this part. False if there is none. */
  public boolean nextInPart() {
    return walk != null && walk.next(partDepth);
  }

  public BigInteger count() {
    WalkPlan plan = plan(constraints.domains, context, true);
    if (plan == null) {
      return BigInteger.ZERO;
    }
    long count = 0;
    // A walk may pay for the diagrams that counting needs, and then need not go on.
    for (Walk all = new Walk(plan, null, null); !SolutionCounter.suits(plan); count++) {
      if (!all.next(0)) {
        return BigInteger.valueOf(count);
      } else if (count % 4096 == 4095) {
        context.session.tick();
      }
    }
    return SolutionCounter.count(plan);
  }

  /**
   * Moves to a solution that depends on the seed alone. False if there is none.
   *
   * @param mayGiveUp whether it may also say so after a bad start, as early values that leave no
   *     room for later ones cost far more to undo than another draw does
   */
  public boolean draw(long seed, boolean mayGiveUp) {
    // Which diagrams a shared budget has paid for depends on earlier draws. So the first attempt
    // has only those of automata, and the second has a compiler and a budget of its own.
    WalkPlan plan = planForDraws();
    if (plan != null && plan.checks != null && plan.checks.provisional) {
      Walk first = randomWalk(plan, seed).givingUpAfter(PATIENCE);
      if (first.next(0) || first.isFinished()) {
        return !first.isFinished();
      }
      plan = plan(constraints.domains, new WalkContext(context.session), true);
    }
    if (plan == null) {
      return false;
    }
    Walk random = randomWalk(plan, seed);
    return (mayGiveUp ? random.givingUpAfter(PATIENCE) : random).next(0);
  }

  /** Whether solutions are so sparse that the last draw had to compile diagrams to find one. */
  public boolean wasDrawHard() {
    return walk != null && walk.plan.context != context;
  }

  /** The chance of the solution that was last drawn is about one in this. */
  public double oddsOfDraw() {
    return starts == null ? 1 : starts.odds();
  }

  /** Moves to a solution whose variables, from the first on, are as near as can be to some. */
  public boolean approach(long[] wanted) {
    WalkPlan plan = plan(constraints.domains, context, true);
    return plan != null && new Walk(plan, null, level -> wanted[level.variable]).next(0);
  }

  /** The last draw's plan, with its choices undone. Making one costs more than a draw does. */
  private @Nullable WalkPlan planForDraws() {
    if (walk == null || walk.plan.context != context) {
      return plan(constraints.domains, context, false);
    }
    walk.undoAll();
    return walk.plan;
  }

  private Walk randomWalk(WalkPlan plan, long seed) {
    starts = starts != null && walk != null && walk.plan == plan ? starts : new RandomStarts(plan);
    walk = new Walk(plan, null, starts.seeded(seed)).withoutImproving();
    return walk;
  }

  private @Nullable WalkPlan plan(Domain[] box, WalkContext its, boolean budgeted) {
    return constraints.isRefuted() ? null : WalkPlan.of(constraints, box, values, its, budgeted);
  }

  private boolean nextWalk() {
    walk = null;
    while (!constraints.isRefuted() && (!started || shell != null)) {
      shell = shell == null ? DomainShell.first(constraints) : shell.next();
      WalkPlan plan =
          shell != null ? planOf(shell) : started ? null : plan(constraints.domains, context, true);
      started = true;
      if (plan != null) {
        walk = new Walk(plan, shell, null);
        partDepth = plan.depthWithChoices(parts);
        if (walk.next(0)) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable WalkPlan planOf(DomainShell part) {
    Domain[] box = part.box();
    WalkPlan plan = constraints.narrow(box) ? plan(box, context, true) : null;
    if (plan != null) {
      part.follow(plan.levels);
    }
    return plan;
  }
}
