package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.shape.DrawnShape;
import io.jqwiktarget.engine.internal.shape.RandomShapes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Random values of a goal: a random shape, and then random numbers for it. It is thread-safe, holds
 * no solver, and never asks the clock, so that a seed gives the same values on any machine.
 */
public final class RandomSampler {
  /** No draw is larger, unless the smallest value is. */
  private static final int MAX_SIZE = 10_000;

  private static final int PLAIN_ATTEMPTS = 3;
  private static final int SMALLER_ATTEMPTS = 12;
  private static final int TRIAL_DRAWS = 4;

  /** Where draws find values only with trouble, the search lists so many, which may be all. */
  private static final int LISTED = 256;

  /**
   * A value that is likelier than one in this is at times passed over. Small shapes have few
   * values, which would otherwise make up a good part of all draws.
   */
  private static final double RARE = 2_000;

  private static final int MAX_PASSED_OVER = 24;

  /** A shape is used again only while it has this many values for each that is drawn. */
  private static final int VALUES_PER_USE = 64;

  /** Values of one shape, each with the odds against drawing it. */
  private record Batch(List<Sample> samples, List<Double> odds, boolean hard) {
    int[] shape() {
      return samples.get(0).skeleton().shape();
    }
  }

  final ShapeSolver solver;

  private final RandomShapes shapes;

  /** Some values for when all else fails. */
  private final List<Sample> known = new ArrayList<>();

  private boolean knowsAll;

  private RandomSampler(ShapeSolver solver, int minSize) {
    this.solver = solver;
    shapes = solver.shapes(minSize);
  }

  /** Null if the goal has no value. */
  public static @Nullable RandomSampler of(Goal goal, Supplier<SolverSession> sessions) {
    ShapeSolver solver = new ShapeSolver(goal, sessions);
    RandomSampler sampler = new RandomSampler(solver, 0);
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < TRIAL_DRAWS; i++) {
      Batch batch = sampler.anySmaller(MAX_SIZE, SMALLER_ATTEMPTS, random);
      if (batch != null && !batch.hard()) {
        sampler.known.addAll(batch.samples());
      }
    }
    if (sampler.known.size() == TRIAL_DRAWS) {
      return sampler;
    }
    List<Sample> smallest = solver.smallest(LISTED + 1, SolverSession.NEVER);
    if (smallest.isEmpty()) {
      return null;
    }
    int minSize = smallest.get(0).skeleton().size();
    sampler = RandomShapes.reaches(minSize) ? sampler : new RandomSampler(solver, minSize);
    sampler.known.clear();
    sampler.known.addAll(smallest);
    sampler.knowsAll = smallest.size() <= LISTED;
    return sampler;
  }

  /**
   * One value or more, which all have one shape. A shape costs far more than a value does.
   *
   * @param most how many there may be
   */
  public List<Sample> draw(SplittableRandom random, int most) {
    if (knowsAll) {
      return List.of(known.get(random.nextInt(known.size())));
    }
    List<Sample> kept = new ArrayList<>();
    for (int passedOver = 0; kept.isEmpty(); passedOver++) {
      Batch batch = anySize(most, random);
      for (int i = 0; i < batch.samples().size(); i++) {
        double odds = batch.odds().get(i);
        if (odds >= RARE
            || passedOver == MAX_PASSED_OVER
            || random.nextDouble() < StrictMath.pow(odds / RARE, 0.4)) {
          kept.add(batch.samples().get(i));
        }
      }
    }
    return kept;
  }

  /** A value of about some size at most, or null if a few attempts find none. */
  @Nullable Sample drawSmaller(SplittableRandom random, int limit) {
    Batch batch = anySmaller(limit, 2, random);
    return batch == null ? null : batch.samples().get(0);
  }

  private Batch anySize(int most, SplittableRandom random) {
    DrawnShape empty = null;
    for (int attempt = 0; attempt < PLAIN_ATTEMPTS; attempt++) {
      DrawnShape shape = shapes.draw(MAX_SIZE, random);
      Batch batch =
          shape == null ? null : numbers(shape.choices(), shape.odds(), most, true, random);
      if (batch != null) {
        return batch;
      }
      empty = shape == null ? empty : shape;
    }
    Batch start = anySmaller(empty == null ? MAX_SIZE : empty.size(), SMALLER_ATTEMPTS, random);
    if (start == null) {
      int[] shape = known.get(random.nextInt(known.size())).skeleton().shape();
      start = Objects.requireNonNull(numbers(shape, 1, 1, false, random));
    }
    return empty == null ? start : grown(start, empty, most, random);
  }

  /** Large shapes are the ones that a narrow window cannot fill, so later attempts are smaller. */
  private @Nullable Batch anySmaller(int limit, int attempts, SplittableRandom random) {
    int most = limit;
    for (int attempt = 1; attempt <= attempts; attempt++) {
      DrawnShape shape = shapes.draw(most, random);
      if (shape != null) {
        Batch batch = numbers(shape.choices(), shape.odds(), 1, true, random);
        if (batch != null) {
          return batch;
        }
        most = attempt % 2 == 0 ? Math.min(most, shape.size()) * 2 / 3 : most;
      }
    }
    return null;
  }

  private Batch grown(Batch start, DrawnShape towards, int most, SplittableRandom random) {
    List<Batch> steps = new ArrayList<>(List.of(start));
    Predicate<int[]> hasValues =
        shape -> {
          Batch batch = numbers(shape, 1, 1, true, random);
          return batch != null && steps.add(batch);
        };
    new ShapeGrowth(solver.goal, hasValues).grow(start.shape(), towards.choices());
    Batch last = steps.get(steps.size() - 1);
    // Each step is about as good as a choice between a few shapes.
    Batch again = numbers(last.shape(), StrictMath.pow(4, steps.size()), most, true, random);
    return again == null ? last : again;
  }

  /** Null if the shape has no value, or if it may give up and the first numbers led nowhere. */
  private @Nullable Batch numbers(
      int[] shape, double shapeOdds, int most, boolean mayGiveUp, SplittableRandom random) {
    return solver.solve(
        shape,
        SolverSession.NEVER,
        (skeleton, solutions) -> {
          List<Sample> samples = new ArrayList<>();
          List<Double> odds = new ArrayList<>();
          double values = 0;
          for (int i = 0;
              i < most
                  && values >= (double) i * VALUES_PER_USE
                  && solutions.draw(random.nextLong(), mayGiveUp);
              i++) {
            values = Math.max(values, solutions.oddsOfDraw());
            samples.add(new Sample(skeleton, solutions.values().clone()));
            odds.add(shapeOdds * solutions.oddsOfDraw());
          }
          return samples.isEmpty() ? null : new Batch(samples, odds, solutions.wasDrawHard());
        });
  }
}
