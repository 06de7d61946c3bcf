package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** Search trees with the keys from 1 to {@code n}. */
record SearchTrees(int n) implements Enumerable<SearchTrees.Tree> {
  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Tree left, int key, Tree right) implements Tree {}

  private static final Tree LEAF = new Leaf();
  private static final String SPECS =
      """
      type Bst<A> = Leaf | Node(left: Bst<{v: A | v < key}>, key: A, right: Bst<{v: A | key < v}>)
      measure nodes(Leaf)          = 0
      measure nodes(Node(l, _, r)) = 1 + nodes(l) + nodes(r)
      """;

  @Override
  public RefinedType<Tree> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(1, n))
        .type("{v: Bst | nodes(v) == " + n + "}", Tree.class);
  }

  @Override
  public void byHand(Consumer<Tree> sink) {
    trees(1, n, sink);
  }

  private static void trees(int low, int high, Consumer<Tree> sink) {
    if (low > high) {
      sink.accept(LEAF);
    }
    for (int root = low; root <= high; root++) {
      int key = root;
      trees(
          low,
          key - 1,
          left -> trees(key + 1, high, right -> sink.accept(new Node(left, key, right))));
    }
  }
}
