package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** Binary trees of {@code n} nodes with priorities from 0 to 2, none below its parent's. */
record PriorityTrees(int n) implements Enumerable<PriorityTrees.Node> {
  record Node(int priority, Node left, Node right) {}

  private static final String SPECS =
      """
      type Heap(least) = null | Node(p: {v: int | least <= v}, Heap(p), Heap(p))
      measure size(null)          = 0
      measure size(Node(_, l, r)) = 1 + size(l) + size(r)
      """;

  @Override
  public RefinedType<Node> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(0, 2))
        .type("{v: Heap(0) | size(v) == " + n + "}", Node.class);
  }

  @Override
  public void byHand(Consumer<Node> sink) {
    trees(n, 0, sink);
  }

  private static void trees(int nodes, int least, Consumer<Node> sink) {
    if (nodes == 0) {
      sink.accept(null);
    }
    for (int onLeft = 0; onLeft < nodes; onLeft++) {
      int onRight = nodes - 1 - onLeft;
      for (int next = least; next <= 2; next++) {
        int priority = next;
        trees(
            onLeft,
            priority,
            l -> trees(onRight, priority, r -> sink.accept(new Node(priority, l, r))));
      }
    }
  }
}
