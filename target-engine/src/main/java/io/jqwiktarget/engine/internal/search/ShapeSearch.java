package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.shape.ShapeIterator;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes the shapes of a size one by one, evaluates the goal on each, and walks its scalars. */
final class ShapeSearch implements SizeSearch {
  /** A shape whose scalars combine in more ways may be too long a walk for each share to make. */
  private static final double LONG_WALK = 1 << 24;

  /** How many parts the first shape of a size is cut into, and the fewest for any later one. */
  private static final int MOST_PARTS = 256;

  private static final int FEWEST_PARTS = 16;

  private final Goal goal;
  private final SolverSession session;
  private final Share share;
  private final EmptyShapeSkipper skipper;
  private final WalkContext walks;
  private final EmptyParameterShapes emptyParameters;
  private @Nullable ShapeIterator pending;
  private int size;

  /** Where each shape is a part, the number of the first. Else -1. */
  private long firstPart;

  private int fertileShapes;
  private @Nullable Skeleton skeleton;
  private @Nullable ShapeSolutions solutions;
  private long[] values = {};
  private boolean singly;
  private @Nullable Decoder decoder;
  private long shapes;
  private long unfolding;

  ShapeSearch(Goal goal, SolverSession session, Share share, EmptyShapeSkipper skipper) {
    this.goal = goal;
    this.session = session;
    this.share = share;
    this.skipper = skipper;
    walks = new WalkContext(session);
    emptyParameters = new EmptyParameterShapes(goal, session, walks);
  }

  /**
   * Starts on a size.
   *
   * @param byShape whether to share out whole shapes, and not the parts of each
   */
  ShapeSearch start(int newSize, ShapeIterator ofSize, boolean byShape) {
    size = newSize;
    pending = ofSize;
    firstPart = byShape ? share.part() + 1 : -1;
    fertileShapes = 0;
    return this;
  }

  @Override
  public boolean advance() {
    return (solutions != null && !singly && solutions.nextInPart()) || nextPart();
  }

  private boolean nextPart() {
    do {
      if ((solutions == null || !movesOn(solutions)) && !nextShape(this::begin)) {
        return false;
      }
    } while (firstPart < 0 && !(singly ? share.takeSingle() : share.takeNext()));
    return true;
  }

  /** Moves to the first value of the shape's next part. */
  private boolean movesOn(ShapeSolutions walk) {
    if (singly && walk.nextInPart()) {
      return true;
    }
    singly &= share.wantsSingles();
    return walk.nextPart();
  }

  private boolean begin(ShapeSolutions walk) {
    singly = firstPart < 0 && share.wantsSingles() && combinations(skeleton().query()) < LONG_WALK;
    if (firstPart < 0) {
      walk.cut(Math.max(FEWEST_PARTS, MOST_PARTS / (1 + fertileShapes)));
    }
    return walk.nextPart();
  }

  private static double combinations(Query query) {
    double ways = 1;
    for (Var variable : query.variables()) {
      ways *= query.computedFrom().containsKey(variable) ? 1 : (double) variable.domain().size();
    }
    return ways;
  }

  @Override
  public BigInteger count() {
    BigInteger[] total = {BigInteger.ZERO};
    Predicate<ShapeSolutions> add =
        one -> {
          BigInteger count = one.count();
          total[0] = total[0].add(count);
          return count.signum() > 0;
        };
    while (nextShape(add)) {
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
  public @Nullable Object build(int root, Decoding decoding) {
    Decoder present = decoder == null ? new Decoder(skeleton()) : decoder;
    decoder = present;
    return present.decodeNext(root, values, decoding);
  }

  long shapes() {
    return shapes;
  }

  long unfolding() {
    return unfolding;
  }

  private boolean nextShape(Predicate<ShapeSolutions> isFertile) {
    solutions = null;
    decoder = null;
    ShapeIterator ofSize = Objects.requireNonNull(pending);
    while (size <= skipper.maxSize()) {
      long start = session.elapsed();
      int[] shape = nextOfShare(ofSize);
      if (shape == null) {
        break;
      }
      ShapeSolutions found = unfold(shape, ofSize);
      unfolding += session.elapsed() - start;
      if (found != null && isFertile.test(found)) {
        solutions = found;
        values = found.values();
        fertileShapes++;
        return true;
      }
      if (found != null) {
        emptyParameters.blame(skeleton());
      }
      session.tick();
      skipper.shapeIsEmpty(size, ofSize, session.elapsed() - start);
    }
    if (firstPart >= 0) {
      share.take(firstPart + ofSize.count());
    }
    return false;
  }

  /** Shapes go by their rank, which does not depend on those that a shortcut has skipped. */
  private int @Nullable [] nextOfShare(ShapeIterator ofSize) {
    int[] shape = ofSize.next();
    while (shape != null && firstPart >= 0 && !share.take(firstPart + ofSize.rank())) {
      shape = ofSize.next();
    }
    return shape;
  }

  private @Nullable ShapeSolutions unfold(int[] shape, ShapeIterator rest) {
    Skeleton next = new Skeleton(goal, shape);
    int doomed = emptyParameters.doomedPrefix(next);
    if (doomed > 0) {
      rest.skip(doomed);
      return null;
    }
    shapes++;
    skeleton = next;
    return new ShapeSolutions(SearchLimits.withStackFor(next.nesting(), next::constrain), walks);
  }
}
