package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.shape.ShapeCensus;
import io.jqwiktarget.engine.internal.shape.SizeBounds;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Estimates how many values a goal has: for each size, its shapes times the mean count of some that
 * are drawn. It errs on the low side, since a run may be cut short on its word.
 */
public final class ScopeEstimator {
  private static final int FIRST_DRAWS = 3;
  private static final int MAX_DRAWS = 256;
  private static final int POINTS = 32;

  /** Past this, more would tell nobody anything, and would soon overflow. */
  private static final double PLENTY = 1e200;

  private final Goal goal;
  private final SolverSession session;
  private final long nanos;
  private final WalkContext walks;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Stratum> strata = new ArrayList<>();
  private boolean hasEverySize;

  /** The shapes of one size, and the counts of those that were drawn. */
  private static final class Stratum {
    final int size;
    final double shapes;
    int draws;
    double sum;
    double largest;

    Stratum(int size, double shapes) {
      this.size = size;
      this.shapes = shapes;
    }

    /** Without the largest count, which may be one lucky draw among shapes that have no value. */
    double values() {
      return shapes == 1 ? sum : draws < 2 ? 0 : shapes * (sum - largest) / (draws - 1);
    }
  }

  private ScopeEstimator(Goal goal, SolverSession session, long nanos) {
    this.goal = goal;
    this.session = session;
    this.nanos = nanos;
    this.walks = new WalkContext(session);
  }

  /** A lower bound, where the time does not reach to the largest size. */
  public static ScopeSize estimate(Goal goal, SolverSession session, Duration time) {
    ScopeEstimator estimator = new ScopeEstimator(goal, session, time.toNanos());
    session.attempt(time.toNanos(), estimator::sample);
    return new ScopeSize(
        BigDecimal.valueOf(Math.min(PLENTY, estimator.total())).toBigInteger(),
        estimator.hasEverySize ? ScopeSize.Precision.ESTIMATE : ScopeSize.Precision.LOWER_BOUND);
  }

  private double total() {
    return strata.stream().mapToDouble(Stratum::values).sum();
  }

  private boolean sample() {
    try {
      ShapeCensus census = new ShapeCensus(goal, session);
      hasEverySize = Boolean.TRUE.equals(session.attempt(nanos * 3 / 4, () -> addSizes(census)));
      for (int round = FIRST_DRAWS; round < MAX_DRAWS; round++) {
        strata.forEach(stratum -> draw(census, stratum));
      }
    } catch (TargetException pastALimit) {
      // A size that no run can unfold is not counted. A run that gets there reports it.
      session.tick();
    }
    return true;
  }

  private boolean addSizes(ShapeCensus census) {
    int largest = SizeBounds.byScope(goal);
    for (int size = 0; size <= largest; size++) {
      double shapes = census.count(size);
      if (size > SearchLimits.MAX_SIZE || shapes > PLENTY || total() > PLENTY) {
        return false;
      } else if (shapes > 0) {
        Stratum stratum = new Stratum(size, shapes);
        strata.add(stratum);
        for (int i = 0; i < FIRST_DRAWS; i++) {
          draw(census, stratum);
        }
      }
      session.tick();
    }
    return true;
  }

  private void draw(ShapeCensus census, Stratum stratum) {
    if (stratum.shapes == 1 && stratum.draws > 0) {
      return;
    }
    session.tick();
    Skeleton skeleton = new Skeleton(goal, census.draw(stratum.size, random));
    Query query = SearchLimits.withStackFor(skeleton.nesting(), skeleton::constrain);
    BigInteger exact = session.attempt(nanos / 8, new ShapeSolutions(query, walks)::count);
    double values = Math.min(PLENTY, exact != null ? exact.doubleValue() : guess(query));
    stratum.draws++;
    stratum.sum += values;
    stratum.largest = Math.max(stratum.largest, values);
  }

  /** For a shape that is slow to count: by the share of random points that are solutions. */
  private double guess(Query query) {
    List<Var> variables = query.variables();
    ShapeSolutions solutions = new ShapeSolutions(query, walks);
    int[] tried = {0};
    int[] hits = {0};
    session.attempt(
        nanos / 8,
        () -> {
          for (; tried[0] < POINTS; tried[0]++) {
            long[] point = variables.stream().mapToLong(each -> anyOf(each.domain())).toArray();
            hits[0] +=
                solutions.approach(point) && Arrays.equals(point, solutions.values()) ? 1 : 0;
          }
          return true;
        });
    if (hits[0] < 2) {
      return walked(query);
    }
    double points = 1;
    for (Var variable : variables) {
      points *= (double) variable.domain().size();
    }
    return points * (hits[0] - 1) / tried[0];
  }

  private long anyOf(Domain domain) {
    int range = random.nextInt(domain.ranges());
    long from = domain.from(range);
    return from == domain.to(range) ? from : random.nextLong(from, domain.to(range));
  }

  /** Where solutions are sparse, all that is known is how many a short walk finds. */
  private long walked(Query query) {
    ShapeSolutions solutions = new ShapeSolutions(query, walks);
    long[] found = {0};
    session.attempt(
        nanos / 8,
        () -> {
          while (solutions.next()) {
            if (++found[0] % 1024 == 0) {
              session.tick();
            }
          }
          return true;
        });
    return found[0];
  }
}
