package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.shape.ShapeClass.Production;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Draws the shapes of a recursive type from its table, which keeps a balanced tree balanced. */
final class RandomTrees {
  private static final int USUAL_SIZE = 128;

  private final List<ShapeClass> classes;
  private final int minSize;
  private final int maxSize;

  /** From some classes, as far as their members are no larger than a size. */
  RandomTrees(List<ShapeClass> classes, int largest) {
    this.classes = classes;
    minSize = classes.stream().mapToInt(one -> one.minSize).min().orElse(0);
    maxSize = Math.min(largest, classes.stream().mapToInt(one -> one.maxSize).max().orElse(0));
  }

  /** The size up to which a table must go, where the smallest value has some size. */
  static int largest(int minSize) {
    return Math.max(USUAL_SIZE, Math.min(4 * minSize, minSize + 4 * USUAL_SIZE));
  }

  /** Null if there is no class. */
  RandomShapes.@Nullable Part draw(int usual, int limit, ShapeChoices choices) {
    if (classes.isEmpty()) {
      return null;
    }
    int size =
        minSize + choices.rank(Math.max(1, Math.min(maxSize, limit) - minSize + 1), 4 * usual);
    ShapeClass chosen = nearest(classes, one -> distance(one.minSize, one.maxSize, size), choices);
    IntArrayList shape = new IntArrayList();
    return new RandomShapes.Part(shape, draw(chosen, size, choices, shape), chosen.signature);
  }

  /** Adds a shape of a class, and gives its size. */
  private static int draw(ShapeClass from, int size, ShapeChoices choices, IntArrayList shape) {
    Production production =
        nearest(from.productions, one -> distance(one.minSize(), one.maxSize(), size), choices);
    shape.addAll(production.choices());
    int drawn = production.ownSize();
    long min = (long) production.minSize() - drawn;
    long max = 0;
    for (ShapeClass part : production.parts()) {
      max += part.maxSize;
    }
    for (ShapeClass part : production.parts()) {
      min -= part.minSize;
      max -= part.maxSize;
      long low = Math.min(part.maxSize, Math.max(part.minSize, size - drawn - max));
      long high = Math.max(low, Math.min(part.maxSize, size - drawn - min));
      drawn += draw(part, (int) low + choices.among((int) (high - low + 1)), choices, shape);
    }
    return drawn;
  }

  private static int distance(int min, int max, int size) {
    return Math.max(0, Math.max(min - size, size - max));
  }

  /** Any of the options at the least distance. */
  private static <T> T nearest(List<T> options, ToIntFunction<T> distance, ShapeChoices choices) {
    List<T> nearest = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (T option : options) {
      int its = distance.applyAsInt(option);
      if (its < least) {
        nearest.clear();
        least = its;
      }
      if (its == least) {
        nearest.add(option);
      }
    }
    return nearest.get(choices.among(nearest.size()));
  }
}
