package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the cycles among products, by Tarjan's algorithm, and gives each a way to end. */
final class Recursion {
  private final Map<ConstructorVertex, Integer> positions = new HashMap<>();
  private final List<ConstructorVertex> stack = new ArrayList<>();

  private Recursion() {}

  static void settle(ConstructorVertex product) {
    if (!product.settled) {
      new Recursion().visit(product);
    }
  }

  /** The lowest position on the stack that the product reaches. */
  private int visit(ConstructorVertex product) {
    int position = stack.size();
    positions.put(product, position);
    stack.add(product);
    int lowest = Integer.MAX_VALUE;
    for (JavaType type : product.fieldTypes) {
      for (ConstructorVertex next : productsIn(type)) {
        if (!next.settled) {
          Integer known = positions.get(next);
          lowest = Math.min(lowest, known != null ? known : visit(next));
        }
      }
    }
    if (lowest < position) {
      return lowest;
    }
    List<ConstructorVertex> component = stack.subList(position, stack.size());
    if (lowest == position) {
      endInNull(component);
    }
    for (ConstructorVertex member : component) {
      member.group = lowest == position ? product : null;
      member.settled = true;
    }
    component.clear();
    return Integer.MAX_VALUE;
  }

  private static List<ConstructorVertex> productsIn(JavaType type) {
    if (type instanceof ContainerType container) {
      return productsIn(container.element());
    }
    return type instanceof DerivedData data ? data.products() : List.of();
  }

  /** Lets those fields be null whose types have no finite value otherwise. */
  private static void endInNull(List<ConstructorVertex> cycle) {
    Set<ConstructorVertex> endless = new HashSet<>(cycle);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (ConstructorVertex product : cycle) {
        if (endless.contains(product) && endlessFields(product, endless).isEmpty()) {
          changed |= endless.remove(product);
        }
      }
    }
    for (ConstructorVertex product : cycle) {
      for (int field : endlessFields(product, endless)) {
        product.nullable[field] = true;
      }
    }
  }

  private static List<Integer> endlessFields(
      ConstructorVertex product, Set<ConstructorVertex> endless) {
    List<Integer> fields = new ArrayList<>();
    for (int i = 0; i < product.nullable.length; i++) {
      if (!product.nullable[i]
          && product.fieldTypes.get(i) instanceof DerivedData data
          && endless.containsAll(data.products())) {
        fields.add(i);
      }
    }
    return fields;
  }
}
