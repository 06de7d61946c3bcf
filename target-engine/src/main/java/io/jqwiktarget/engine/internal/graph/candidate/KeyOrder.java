package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.ContainerType;

/**
 * Gives each set and map one form: its keys ascend, as they do in trees. Objects have no order, so
 * keys that hold them need only differ, and {@link CanonicalForm} picks one order of those.
 */
final class KeyOrder {
  private KeyOrder() {}

  static void require(Candidate candidate, Vertex container) {
    GraphSlot keySlot = container.layout.keySlot();
    for (int i = 1; keySlot != null && i < container.size(); i++) {
      Object key = key(candidate, container, i);
      for (int before = keySlot.holdsObjects ? 0 : i - 1; before < i; before++) {
        int order = compare(candidate, key(candidate, container, before), key);
        if (order == 0 || (order > 0 && !keySlot.holdsObjects)) {
          throw Rejection.INSTANCE;
        }
      }
    }
  }

  private static Object key(Candidate candidate, Vertex container, int index) {
    Object element = candidate.part(container, index);
    ContainerType type = container.layout.container;
    return type != null && type.kind() == ContainerType.Kind.MAP
        ? candidate.part((Vertex) element, 0)
        : element;
  }

  private static int compare(Candidate candidate, Object left, Object right) {
    if (left instanceof Difference a && right instanceof Difference b) {
      CandidateNumbers numbers = candidate.numbers();
      return numbers.isAtMost(b, a) ? (numbers.isAtMost(a, b) ? 0 : 1) : -1;
    }
    if (!(left instanceof Vertex a && right instanceof Vertex b)) {
      // One is null, which comes first.
      return left == right ? 0 : left instanceof Vertex || left instanceof Difference ? 1 : -1;
    }
    if (a.layout.objectClass != null || b.layout.objectClass != null) {
      return Integer.compare(a.index, b.index);
    }
    int order =
        a.layout == b.layout ? 0 : a.layout.constructor().index() - b.layout.constructor().index();
    for (int i = 0; order == 0 && i < Math.min(a.size(), b.size()); i++) {
      order = compare(candidate, candidate.part(a, i), candidate.part(b, i));
    }
    return order != 0 ? order : Integer.compare(a.size(), b.size());
  }
}
