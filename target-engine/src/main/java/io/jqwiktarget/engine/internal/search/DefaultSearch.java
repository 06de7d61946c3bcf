package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.shape.ShapeClass;
import io.jqwiktarget.engine.internal.shape.ShapeIterator;
import io.jqwiktarget.engine.internal.shape.ShapeSpace;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.shape.ValueTable;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the sizes. Z3 finds the profiles of each, which are widened into shapes. Where those
 * are few, each is walked by itself. Where they are many, a table of values stands for them all, if
 * there can be one.
 */
public final class DefaultSearch implements Search {
  private final Goal goal;
  private final SolverSession session;
  private final SearchThresholds thresholds;
  private final boolean solvesProfiles;
  private final ShapeSpace space;
  private final EmptyShapeSkipper skipper;
  private final Share share;
  private final ShapeSearch byShape;
  private final @Nullable ValueTable table;
  private @Nullable SizeSearch present;
  private int size;
  private long tabulatedShapes;
  private long unfolding;

  private DefaultSearch(
      Goal goal,
      SolverSession session,
      SearchThresholds thresholds,
      boolean solvesProfiles,
      boolean tabulates) {
    this.goal = goal;
    this.session = session;
    this.thresholds = thresholds;
    this.solvesProfiles = solvesProfiles;
    long before = session.elapsed();
    space = new ShapeSpace(goal, session);
    skipper = new EmptyShapeSkipper(goal, space, session);
    share = new Share(thresholds.singleValues());
    byShape = new ShapeSearch(goal, session, share, skipper);
    table = tabulates ? new ValueTable(goal, skipper.maxSize(), session) : null;
    unfolding = session.elapsed() - before;
  }

  public static DefaultSearch of(Goal goal, SolverSession session) {
    return of(goal, session, SearchThresholds.USUAL);
  }

  public static DefaultSearch of(Goal goal, SolverSession session, SearchThresholds thresholds) {
    return new DefaultSearch(goal, session, thresholds, true, true);
  }

  /** For a caller that reads the skeleton of each value. Those of one shape come together. */
  public static DefaultSearch shapeByShape(Goal goal, SolverSession session) {
    return new DefaultSearch(goal, session, SearchThresholds.USUAL, true, false);
  }

  /**
   * For one of many small searches, such as a function's answers. It starts Z3 only if it stalls.
   */
  public static DefaultSearch brief(Goal goal, SolverSession session) {
    return new DefaultSearch(goal, session, SearchThresholds.USUAL, false, false);
  }

  @Override
  public void keepShare(int index, int count) {
    share.keep(index, count);
  }

  @Override
  public boolean advance() {
    return (present != null && present.advance()) || nextSize(SizeSearch::advance);
  }

  /** Counts the values, in place of going through them. */
  public BigInteger count() {
    BigInteger[] total = {BigInteger.ZERO};
    Predicate<SizeSearch> add =
        one -> {
          BigInteger count = one.count();
          total[0] = total[0].add(count);
          return count.signum() > 0;
        };
    while (nextSize(add)) {
      session.tick();
    }
    return total[0];
  }

  @Override
  public @Nullable Object build(int root, Decoding decoding) {
    return Objects.requireNonNull(present).build(root, decoding);
  }

  @Override
  public Skeleton skeleton() {
    return Objects.requireNonNull(present).skeleton();
  }

  @Override
  public long[] values() {
    return Objects.requireNonNull(present).values();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long part() {
    return share.part();
  }

  @Override
  public long shapes() {
    return tabulatedShapes + byShape.shapes();
  }

  @Override
  public long unfolding() {
    return unfolding + byShape.unfolding();
  }

  /** Leaves the present size, if any, for the next that has a value. */
  private boolean nextSize(Predicate<SizeSearch> isFertile) {
    if (present != null) {
      leaveSize();
    }
    while (size <= skipper.maxSize()) {
      long start = session.elapsed();
      long solved = session.solving();
      SizeSearch ofSize = startSize();
      long spent = session.elapsed() - start;
      unfolding += spent - (session.solving() - solved);
      if (isFertile.test(ofSize)) {
        skipper.sizeHasValues();
        present = ofSize;
        return true;
      }
      session.tick();
      skipper.timeIsWasted(size, spent);
      leaveSize();
    }
    return false;
  }

  private void leaveSize() {
    present = null;
    if (++size > SearchLimits.MAX_SIZE) {
      skipper.proveWhatIsLeft();
    }
  }

  private SizeSearch startSize() {
    SearchLimits.checkSize(size);
    ShapeIterator shapes = solvesProfiles ? space.solve(size) : space.list(size);
    boolean many = shapes.count() >= thresholds.manyShapes();
    ShapeClass tuples = many && table != null ? table.tuples(size, shapes.count()) : null;
    if (table == null || tuples == null) {
      return byShape.start(size, shapes, many);
    }
    skipper.noneIsLargerThan(table.maxSize());
    tabulatedShapes += shapes.count();
    return new TableSearch(goal, tuples, share);
  }
}
