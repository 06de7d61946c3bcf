package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.Search;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The smallest values of a goal, packed. For a small scope these are all, and draws can be even.
 */
final class ListedSamples {
  private static final int MAX_VALUES = 400_000;
  private static final int MAX_NUMBERS = 3_000_000;
  private static final int MAX_SHAPES = 25_000;
  private static final int MAX_SOLVER_CALLS = 2_000;
  private static final long MAX_NANOS = 10_000_000_000L;

  /** So many are kept of a scope that is too large to list. */
  private static final int FEW = 32;

  private final Goal goal;
  private final List<int[]> shapes = new ArrayList<>();

  /** For each shape, its first value and its first number. For each size, its first shape. */
  private final IntArrayList firstValues = new IntArrayList();

  private final IntArrayList firstNumbers = new IntArrayList();
  private final IntArrayList firstShapes = new IntArrayList();
  private LongArrayList numbers = new LongArrayList();
  private int count;
  private boolean complete;

  private ListedSamples(Goal goal) {
    this.goal = goal;
  }

  /** Null if the goal has no value. */
  static @Nullable ListedSamples of(Goal goal, SolverSession session) {
    Search search = DefaultSearch.shapeByShape(goal, session);
    if (!search.advance()) {
      return null;
    }
    ListedSamples listing = new ListedSamples(goal);
    listing.complete =
        Boolean.TRUE.equals(session.attempt(MAX_NANOS, () -> listing.fill(search, session)));
    if (!listing.complete && listing.count > FEW) {
      listing.count = FEW;
      int shape = listing.shapeOf(FEW);
      int end = listing.firstNumbers.get(shape) + FEW * listing.get(FEW).values().length;
      long[] kept = new long[Math.min(end, listing.numbers.size())];
      Arrays.setAll(kept, listing.numbers::get);
      listing.numbers = LongArrayList.newListWith(kept);
    }
    return listing;
  }

  boolean isComplete() {
    return complete;
  }

  int count() {
    return count;
  }

  Sample get(int index) {
    int shape = shapeOf(index);
    Skeleton skeleton = new Skeleton(goal, shapes.get(shape));
    long[] values = new long[skeleton.query().variables().size()];
    int start = firstNumbers.get(shape) + (index - firstValues.get(shape)) * values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers.get(start + i);
    }
    return new Sample(skeleton, values);
  }

  /** Half the draws are even over all values. The others are even over sizes, and then shapes. */
  Sample draw(SplittableRandom random) {
    if (!complete || random.nextBoolean()) {
      return get(random.nextInt(count));
    }
    int size = random.nextInt(firstShapes.size());
    int shape = between(firstShapes, size, shapes.size(), random);
    return get(between(firstValues, shape, count, random));
  }

  private boolean fill(Search search, SolverSession session) {
    Skeleton last = null;
    do {
      if (search.skeleton() != last) {
        if (last == null || last.size() != search.size()) {
          firstShapes.add(shapes.size());
        }
        last = search.skeleton();
        shapes.add(last.shape());
        firstValues.add(count);
        firstNumbers.add(numbers.size());
      }
      numbers.addAll(search.values());
      if (++count > MAX_VALUES
          || numbers.size() > MAX_NUMBERS
          || shapes.size() > MAX_SHAPES
          || session.calls() > MAX_SOLVER_CALLS) {
        return false;
      }
    } while (search.advance());
    return true;
  }

  private int shapeOf(int index) {
    int found = firstValues.binarySearch(index);
    return found >= 0 ? found : -found - 2;
  }

  private static int between(IntArrayList firsts, int at, int end, SplittableRandom random) {
    return random.nextInt(firsts.get(at), at + 1 < firsts.size() ? firsts.get(at + 1) : end);
  }
}
