package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.shape.ValueTree;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Grows a shape that has values towards one that has none, a part at a time, and keeps each step
 * after which there are values still. It reaches large shapes that only their numbers constrain, as
 * in a graph whose last node can have no successor.
 */
final class ShapeGrowth {
  private static final int MAX_STEPS = 48;

  /** Puts a part into the rest of a tuple. */
  private interface Surroundings extends Function<ValueTree, List<ValueTree>> {}

  private final Goal goal;
  private final Predicate<int[]> hasValues;
  private int steps;

  /** The last shape that the test accepts is the result. */
  ShapeGrowth(Goal goal, Predicate<int[]> hasValues) {
    this.goal = goal;
    this.hasValues = hasValues;
  }

  void grow(int[] from, int[] towards) {
    growParts(trees(from), trees(towards), roots -> roots);
  }

  private List<ValueTree> growParts(
      List<ValueTree> parts, List<ValueTree> wanted, UnaryOperator<List<ValueTree>> around) {
    List<ValueTree> grown = new ArrayList<>(parts);
    for (int i = 0; i < Math.min(parts.size(), wanted.size()); i++) {
      int at = i;
      Surroundings siblings =
          part -> {
            List<ValueTree> all = new ArrayList<>(grown);
            all.set(at, part);
            return around.apply(all);
          };
      grown.set(at, growPart(grown.get(at), wanted.get(at), siblings));
    }
    return grown;
  }

  private ValueTree growPart(ValueTree part, ValueTree wanted, Surroundings around) {
    if (steps >= MAX_STEPS || part.equals(wanted)) {
      return part;
    } else if (fits(wanted, around)) {
      return wanted;
    }
    ValueTree start = part;
    if (part.alternative() != wanted.alternative()) {
      start = emptied(wanted);
      if (!fits(start, around)) {
        return part;
      }
    }
    ValueTree outer = start.isContainer() ? lengthened(start, wanted, around) : start;
    return with(
        outer, growParts(outer.parts(), wanted.parts(), parts -> around.apply(with(outer, parts))));
  }

  private ValueTree lengthened(ValueTree container, ValueTree wanted, Surroundings around) {
    int length = container.parts().size();
    for (int more = wanted.parts().size() - length; more > 0; more /= 2) {
      List<ValueTree> elements = new ArrayList<>(container.parts());
      wanted.parts().subList(length, length + more).forEach(one -> elements.add(emptied(one)));
      if (!elements.equals(wanted.parts()) && fits(with(container, elements), around)) {
        return with(container, elements);
      }
    }
    return container;
  }

  /** The same constructors, with each container as short as it may be. */
  private static ValueTree emptied(ValueTree part) {
    long kept =
        part.isContainer() && !part.site().lengths().isEmpty()
            ? part.site().lengths().min()
            : Long.MAX_VALUE;
    return with(part, part.parts().stream().limit(kept).map(ShapeGrowth::emptied).toList());
  }

  private boolean fits(ValueTree part, Surroundings around) {
    if (++steps > MAX_STEPS) {
      return false;
    }
    IntArrayList shape = new IntArrayList();
    around.apply(part).forEach(root -> root.write(shape, new LongArrayList()));
    return hasValues.test(shape.toArray());
  }

  private List<ValueTree> trees(int[] shape) {
    Skeleton skeleton = new Skeleton(goal, shape);
    return ValueTree.of(skeleton, new long[skeleton.query().variables().size()]);
  }

  private static ValueTree with(ValueTree part, List<ValueTree> parts) {
    return new ValueTree(part.site(), part.alternative(), part.number(), parts);
  }
}
