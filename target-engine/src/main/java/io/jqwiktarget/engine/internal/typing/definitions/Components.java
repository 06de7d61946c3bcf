package io.jqwiktarget.engine.internal.typing.definitions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The strongly connected components of a graph, by Kosaraju's two searches and no recursion. */
final class Components {
  private Components() {}

  /**
   * For each node, a number that it shares with the nodes that it both reaches and is reached by.
   */
  static int[] of(List<List<Integer>> successors) {
    int count = successors.size();
    List<List<Integer>> predecessors = new ArrayList<>();
    for (int node = 0; node < count; node++) {
      predecessors.add(new ArrayList<>());
    }
    for (int node = 0; node < count; node++) {
      for (int next : successors.get(node)) {
        predecessors.get(next).add(node);
      }
    }
    List<Integer> finished = new ArrayList<>();
    boolean[] seen = new boolean[count];
    for (int node = 0; node < count; node++) {
      search(node, successors, seen, finished);
    }
    int[] components = new int[count];
    Arrays.fill(seen, false);
    for (int i = count - 1; i >= 0; i--) {
      List<Integer> members = new ArrayList<>();
      search(finished.get(i), predecessors, seen, members);
      for (int member : members) {
        components[member] = i;
      }
    }
    return components;
  }

  /** Adds each unseen node that the root reaches, after all that this node reaches. */
  private static void search(
      int root, List<List<Integer>> edges, boolean[] seen, List<Integer> finished) {
    if (seen[root]) {
      return;
    }
    seen[root] = true;
    Deque<int[]> nodeAndEdge = new ArrayDeque<>();
    nodeAndEdge.push(new int[] {root, 0});
    while (!nodeAndEdge.isEmpty()) {
      int[] top = nodeAndEdge.element();
      List<Integer> out = edges.get(top[0]);
      if (top[1] == out.size()) {
        finished.add(nodeAndEdge.pop()[0]);
        continue;
      }
      int next = out.get(top[1]++);
      if (!seen[next]) {
        seen[next] = true;
        nodeAndEdge.push(new int[] {next, 0});
      }
    }
  }
}
