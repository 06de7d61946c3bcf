package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.Search;
import io.jqwiktarget.engine.internal.search.SearchLimits;
import io.jqwiktarget.engine.internal.shape.RandomShapes;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import io.jqwiktarget.engine.internal.walk.diagram.DiagramCompiler;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds numbers for single shapes of a goal. It is thread-safe, and holds no solver. */
final class ShapeSolver {
  final Goal goal;

  private final Supplier<SolverSession> sessions;
  private final DiagramCompiler diagrams = new DiagramCompiler();

  ShapeSolver(Goal goal, Supplier<SolverSession> sessions) {
    this.goal = goal;
    this.sessions = sessions;
  }

  /** What some work on the values of a shape gives, if there is time for it. */
  <T> @Nullable T solve(
      int[] shape, long nanos, BiFunction<Skeleton, ShapeSolutions, @Nullable T> work) {
    Skeleton skeleton = new Skeleton(goal, shape);
    Query query;
    try {
      query = SearchLimits.withStackFor(skeleton.nesting(), skeleton::constrain);
    } catch (TargetException failure) {
      // A draw may be far larger than any input that a search would get to.
      if (skeleton.query().isOverloaded()) {
        return null;
      }
      throw failure;
    }
    try (SolverSession session = sessions.get()) {
      ShapeSolutions solutions = new ShapeSolutions(query, new WalkContext(session, diagrams));
      return session.attempt(nanos, () -> work.apply(skeleton, solutions));
    }
  }

  /** The first values in the order of the search, as far as the time reaches. */
  List<Sample> smallest(int count, long nanos) {
    List<Sample> found = new ArrayList<>();
    try (SolverSession session = sessions.get()) {
      session.attempt(
          nanos,
          () -> {
            Search search = DefaultSearch.shapeByShape(goal, session);
            while (found.size() < count && search.advance()) {
              found.add(new Sample(search.skeleton(), search.values().clone()));
            }
            return found;
          });
    }
    return found;
  }

  RandomShapes shapes(int minSize) {
    try (SolverSession session = sessions.get()) {
      return SearchLimits.withStackFor(4 * minSize, () -> RandomShapes.of(goal, minSize, session));
    }
  }
}
