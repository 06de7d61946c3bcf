package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.Capacity;
import java.util.ArrayList;
import java.util.List;

/** Shapes that their surroundings cannot tell apart, so that any may stand in for another. */
final class ShapeClass {
  /** The shapes made of a template with a member of a class in each slot. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read on the hot path.
  record Production(Template template, ShapeClass[] parts, int minSize, int maxSize) {
    static Production of(Template template, ShapeClass[] parts) {
      int min = template.size;
      int max = template.size;
      for (ShapeClass part : parts) {
        min = Capacity.add(min, part.minSize);
        max = Capacity.add(max, part.maxSize);
      }
      return new Production(template, parts.clone(), min, max);
    }
  }

  final Signature signature;
  final List<Production> productions = new ArrayList<>();
  int minSize = Capacity.HUGE;
  int maxSize;

  ShapeClass(Signature signature) {
    this.signature = signature;
  }

  void add(Production production) {
    productions.add(production);
    minSize = Math.min(minSize, production.minSize());
    maxSize = Math.max(maxSize, production.maxSize());
  }
}
