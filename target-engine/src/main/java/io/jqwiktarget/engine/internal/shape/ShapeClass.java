package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import java.util.ArrayList;
import java.util.List;

/** Shapes that their surroundings cannot tell apart, so that any may stand in for another. */
final class ShapeClass {
  /** The shapes that start with some choices, and go on with a member of each of some classes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read on the hot path.
  record Production(int[] choices, int ownSize, ShapeClass[] parts, int minSize, int maxSize) {
    /** A template with a class in each slot. */
    static Production of(ShapeTemplate template, ShapeClass[] parts) {
      int min = template.size;
      int max = template.size;
      List<ShapeClass> all = new ArrayList<>(parts.length);
      for (int i = 0; i < parts.length; i++) {
        min = MaxSizes.add(min, parts[i].minSize);
        max = MaxSizes.add(max, parts[i].maxSize);
        all.add(parts[i]);
        if (template.after[i] != null) {
          all.add(template.after[i]);
        }
      }
      return new Production(
          template.choices, template.size, all.toArray(new ShapeClass[0]), min, max);
    }
  }

  final AttributeValues signature;
  final List<Production> productions = new ArrayList<>();
  int minSize = MaxSizes.HUGE;
  int maxSize;

  ShapeClass(AttributeValues signature) {
    this.signature = signature;
  }

  /** The class of one run of choices, which adds nothing to the size. */
  static ShapeClass of(int[] choices) {
    ShapeClass one = new ShapeClass(AttributeValues.unknown(0));
    one.add(new Production(choices, 0, new ShapeClass[0], 0, 0));
    return one;
  }

  void add(Production production) {
    productions.add(production);
    minSize = Math.min(minSize, production.minSize());
    maxSize = Math.max(maxSize, production.maxSize());
  }
}
