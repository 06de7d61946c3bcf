package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.digraph.StrongComponents;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Link;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the cycles among constructors, and gives each a way to end. */
final class Recursion {
  private Recursion() {}

  static void settle(ConstructorVertex root) {
    if (root.settled) {
      return;
    }
    for (List<ConstructorVertex> component :
        StrongComponents.of(List.of(root), Recursion::held).values()) {
      ConstructorVertex first = component.get(0);
      if (!first.settled) {
        boolean cyclic = component.size() > 1 || held(first).contains(first);
        if (cyclic) {
          endInNull(component);
        }
        for (ConstructorVertex member : component) {
          member.group = cyclic ? first : null;
          member.settled = true;
        }
      }
    }
  }

  /** The constructors that its fields can hold, but for those that are settled. */
  private static List<ConstructorVertex> held(ConstructorVertex vertex) {
    List<ConstructorVertex> held = new ArrayList<>();
    for (int i = 0; i < vertex.links.length; i++) {
      held.addAll(vertex.links[i] == Link.NONE ? verticesIn(vertex.fieldTypes.get(i)) : List.of());
    }
    held.removeIf(each -> each.settled);
    return held;
  }

  private static List<ConstructorVertex> verticesIn(JavaType type) {
    if (type instanceof ContainerType container) {
      return verticesIn(container.element());
    }
    return type instanceof DerivedData data ? data.vertices() : List.of();
  }

  /** Lets those fields be null whose types have no finite value otherwise. */
  private static void endInNull(List<ConstructorVertex> cycle) {
    Set<ConstructorVertex> endless = new HashSet<>(cycle);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (ConstructorVertex vertex : cycle) {
        if (endless.contains(vertex) && endlessFields(vertex, endless).isEmpty()) {
          changed |= endless.remove(vertex);
        }
      }
    }
    for (ConstructorVertex vertex : cycle) {
      for (int field : endlessFields(vertex, endless)) {
        vertex.nullable[field] = true;
      }
    }
  }

  private static List<Integer> endlessFields(
      ConstructorVertex vertex, Set<ConstructorVertex> endless) {
    List<Integer> fields = new ArrayList<>();
    for (int i = 0; i < vertex.nullable.length; i++) {
      if (!vertex.nullable[i]
          && vertex.fieldTypes.get(i) instanceof DerivedData data
          && endless.containsAll(data.vertices())) {
        fields.add(i);
      }
    }
    return fields;
  }
}
