package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.search.SearchLimits;
import io.jqwiktarget.engine.internal.shape.RandomShapes;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import io.jqwiktarget.engine.internal.walk.diagram.DiagramCompiler;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Random values of a goal, spread over sizes and shapes. It is immutable, and holds no solver. */
public final class RandomSampler {
  private static final int ATTEMPTS = 64;
  private static final int TRIAL_DRAWS = 8;

  final Goal goal;
  final ListedSamples listing;

  private final Supplier<SolverSession> sessions;
  private final DiagramCompiler diagrams = new DiagramCompiler();
  private final @Nullable RandomShapes shapes;
  private final int minSize;

  /** Whether a walk finds values by itself. If not, as in sparse arithmetic, it needs Z3's help. */
  private final boolean dense;

  private RandomSampler(
      Goal goal,
      ListedSamples listing,
      @Nullable RandomShapes shapes,
      Supplier<SolverSession> sessions) {
    this.goal = goal;
    this.listing = listing;
    this.shapes = shapes;
    this.sessions = sessions;
    minSize = listing.get(0).skeleton().size();
    dense = shapes != null && isDense(listing.get(listing.count() - 1).skeleton().shape());
  }

  /** Null if the goal has no value. */
  public static @Nullable RandomSampler of(Goal goal, Supplier<SolverSession> sessions) {
    try (SolverSession session = sessions.get()) {
      ListedSamples listing = ListedSamples.of(goal, session);
      if (listing == null) {
        return null;
      }
      int minSize = listing.get(0).skeleton().size();
      RandomShapes shapes =
          listing.isComplete()
              ? null
              : SearchLimits.withStackFor(
                  4 * minSize, () -> new RandomShapes(goal, minSize, session));
      return new RandomSampler(goal, listing, shapes, sessions);
    }
  }

  public Sample draw(SplittableRandom random) {
    Sample drawn = shapes == null ? null : draw(random, shapes.maxSize(), ATTEMPTS);
    return drawn == null ? listing.draw(random) : drawn;
  }

  /** A value of about some size at most, or null if the attempts all drew shapes that have none. */
  @Nullable Sample draw(SplittableRandom random, int maxSize, int attempts) {
    int most = maxSize;
    for (int attempt = 1; shapes != null && minSize <= most && attempt <= attempts; attempt++) {
      int size = random.nextInt(minSize, most + 1);
      long seed = random.nextLong();
      Skeleton skeleton = new Skeleton(goal, shapes.draw(size, random));
      Sample drawn =
          solve(
              skeleton,
              family -> family.draw(seed, dense && skeleton.size() > minSize),
              SolverSession.NEVER);
      if (drawn != null) {
        return drawn;
      }
      // Large shapes are the ones that a narrow window cannot fill.
      most = attempt % 2 == 0 ? size : most;
    }
    return null;
  }

  private boolean isDense(int[] shape) {
    return LongStream.range(0, TRIAL_DRAWS)
        .anyMatch(
            seed ->
                solve(
                        new Skeleton(goal, shape),
                        family -> family.draw(seed, true),
                        SolverSession.NEVER)
                    != null);
  }

  /**
   * The value of a shape that a picker moves its family to, if there is one and time to find it.
   */
  @Nullable Sample solve(Skeleton skeleton, Predicate<ShapeSolutions> picker, long nanos) {
    try (SolverSession session = sessions.get()) {
      ShapeSolutions family =
          new ShapeSolutions(
              SearchLimits.withStackFor(skeleton.nesting(), skeleton::constrain),
              new WalkContext(session, diagrams));
      return session.attempt(
          nanos, () -> picker.test(family) ? new Sample(skeleton, family.values()) : null);
    }
  }
}
