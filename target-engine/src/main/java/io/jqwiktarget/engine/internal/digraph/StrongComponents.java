package io.jqwiktarget.engine.internal.digraph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The strongly connected components of a graph, by Tarjan's search without recursion. */
public final class StrongComponents<N> {
  private final Function<N, List<N>> successors;
  private final Map<N, Integer> positions = new HashMap<>();
  private final Map<N, List<N>> components = new LinkedHashMap<>();

  /** The nodes that are met and have no component yet. */
  private final List<N> open = new ArrayList<>();

  private StrongComponents(Function<N, List<N>> successors) {
    this.successors = successors;
  }

  /** For each node that the roots reach, its component. Those of one share the same list. */
  public static <N> Map<N, List<N>> of(Collection<N> roots, Function<N, List<N>> successors) {
    StrongComponents<N> search = new StrongComponents<>(successors);
    for (N root : roots) {
      if (!search.positions.containsKey(root)) {
        search.from(root);
      }
    }
    return search.components;
  }

  private void from(N root) {
    Deque<Visit> path = new ArrayDeque<>();
    path.push(new Visit(root));
    while (!path.isEmpty()) {
      Visit top = path.element();
      if (top.edges.hasNext()) {
        N next = top.edges.next();
        Integer position = positions.get(next);
        if (position == null) {
          path.push(new Visit(next));
        } else if (!components.containsKey(next)) {
          top.lowest = Math.min(top.lowest, position);
        }
      } else if (path.pop().lowest < top.position) {
        path.element().lowest = Math.min(path.element().lowest, top.lowest);
      } else {
        List<N> rest = open.subList(top.position, open.size());
        List<N> component = List.copyOf(rest);
        rest.clear();
        for (N member : component) {
          components.put(member, component);
        }
      }
    }
  }

  private final class Visit {
    private final Iterator<N> edges;
    private final int position = open.size();

    /** The lowest position among the open nodes that it reaches. */
    private int lowest = position;

    Visit(N node) {
      edges = successors.apply(node).iterator();
      positions.put(node, position);
      open.add(node);
    }
  }
}
