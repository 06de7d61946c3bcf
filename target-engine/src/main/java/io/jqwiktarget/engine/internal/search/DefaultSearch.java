package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.shape.ShapeIterator;
import io.jqwiktarget.engine.internal.shape.ShapeSpace;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Z3 finds the profiles of each size, which are widened into shapes, and each shape into values.
 */
public final class DefaultSearch implements Search {
  private final Goal goal;
  private final SolverSession session;
  private final boolean solvesProfiles;
  private final ShapeSpace space;
  private final EmptyShapeSkipper shortcuts;
  private final WalkContext walks;
  private final EmptyParameterShapes barrenParts;
  private @Nullable ShapeIterator pending;
  private @Nullable Skeleton skeleton;
  private @Nullable ShapeSolutions family;
  private long[] values = {};
  private int size;
  private int fertileSize = -1;
  private long shapes;
  private long unfolding;

  private DefaultSearch(Goal goal, SolverSession session, boolean solvesProfiles) {
    this.goal = goal;
    this.session = session;
    this.solvesProfiles = solvesProfiles;
    long before = session.elapsed();
    space = new ShapeSpace(goal, session);
    shortcuts = new EmptyShapeSkipper(goal, space, session);
    walks = new WalkContext(session);
    barrenParts = new EmptyParameterShapes(goal, session, walks);
    unfolding = session.elapsed() - before;
  }

  public static DefaultSearch of(Goal goal, SolverSession session) {
    return new DefaultSearch(goal, session, true);
  }

  /**
   * For one of many small searches, such as a function's answers. It starts Z3 only if it stalls.
   */
  public static DefaultSearch brief(Goal goal, SolverSession session) {
    return new DefaultSearch(goal, session, false);
  }

  @Override
  public boolean advance() {
    return (family != null && family.next()) || nextFamily(ShapeSolutions::next);
  }

  /** Counts the values, in place of going through them. */
  public BigInteger count() {
    BigInteger[] total = {BigInteger.ZERO};
    Predicate<ShapeSolutions> add =
        one -> {
          BigInteger count = one.count();
          total[0] = total[0].add(count);
          return count.signum() > 0;
        };
    while (nextFamily(add)) {
      session.tick();
    }
    return total[0];
  }

  @Override
  public Skeleton skeleton() {
    return Objects.requireNonNull(skeleton);
  }

  @Override
  public long[] values() {
    return values;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long shapes() {
    return shapes;
  }

  @Override
  public long unfolding() {
    return unfolding;
  }

  private boolean nextFamily(Predicate<ShapeSolutions> isFertile) {
    family = null;
    while (size <= shortcuts.maxSize()) {
      long start = session.elapsed();
      long solved = session.solving();
      ShapeIterator ofSize = pending == null ? startSize() : pending;
      int[] shape = ofSize.next();
      pending = shape == null ? null : ofSize;
      ShapeSolutions found = shape == null ? null : unfold(shape, ofSize);
      unfolding += session.elapsed() - start - (session.solving() - solved);
      if (found != null && isFertile.test(found)) {
        family = found;
        values = found.values();
        fertileSize = size;
        return true;
      }
      if (found != null) {
        barrenParts.blame(skeleton());
      }
      session.tick();
      // Size zero pays for loading Z3 and the classes, which is no sign of barren sizes.
      long wasted = session.elapsed() - start;
      if (size > 0 && (fertileSize < size || shape != null)) {
        shortcuts.timeIsWasted(size, wasted);
      }
      if (shape != null) {
        shortcuts.shapeIsBarren(size, ofSize, wasted);
      } else if (++size > SearchLimits.MAX_SIZE) {
        shortcuts.proveWhatIsLeft();
      }
    }
    return false;
  }

  private ShapeIterator startSize() {
    SearchLimits.checkSize(size);
    return solvesProfiles ? space.solve(size) : space.list(size);
  }

  private @Nullable ShapeSolutions unfold(int[] shape, ShapeIterator rest) {
    Skeleton next = new Skeleton(goal, shape);
    int doomed = barrenParts.doomedPrefix(next);
    if (doomed > 0) {
      rest.skip(doomed);
      return null;
    }
    shapes++;
    skeleton = next;
    return new ShapeSolutions(SearchLimits.withStackFor(next.nesting(), next::constrain), walks);
  }
}
