package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** Binary trees of {@code n} nodes, without keys. */
record BinaryTrees(int n) implements Enumerable<BinaryTrees.Tree> {
  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Tree left, Tree right) implements Tree {}

  private static final Tree LEAF = new Leaf();
  private static final String SPECS =
      """
      measure nodes(Leaf)       = 0
      measure nodes(Node(l, r)) = 1 + nodes(l) + nodes(r)
      """;

  @Override
  public RefinedType<Tree> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n))
        .type("nodes(v) == " + n, Tree.class);
  }

  @Override
  public void byHand(Consumer<Tree> sink) {
    trees(n, sink);
  }

  private static void trees(int nodes, Consumer<Tree> sink) {
    if (nodes == 0) {
      sink.accept(LEAF);
    }
    for (int onLeft = 0; onLeft < nodes; onLeft++) {
      int onRight = nodes - 1 - onLeft;
      trees(onLeft, left -> trees(onRight, right -> sink.accept(new Node(left, right))));
    }
  }
}
