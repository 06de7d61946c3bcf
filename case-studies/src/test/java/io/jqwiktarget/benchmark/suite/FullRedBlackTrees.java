package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** Red-black trees with the keys from 1 to {@code n}, and a root of either colour. */
record FullRedBlackTrees(int n) implements Enumerable<FullRedBlackTrees.Tree> {
  enum Color {
    RED,
    BLACK
  }

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Color color, Tree left, int key, Tree right) implements Tree {}

  private static final Tree LEAF = new Leaf();
  private static final String SPECS =
      """
      type Bst<A> = Leaf | Node(color, left: Bst<{v: A | v < key}>, key: A, right: Bst<{v: A | key < v}>)
      measure nodes(Leaf)             = 0
      measure nodes(Node(_, l, _, r)) = 1 + nodes(l) + nodes(r)
      measure blacks(Leaf)             = 0
      measure blacks(Node(c, l, _, _)) = blacks(l) + (c == BLACK ? 1 : 0)
      predicate isRed(t) = t instanceof Node && t.color == RED
      measure balanced(Leaf)             = true
      measure balanced(Node(c, l, _, r)) =
        blacks(l) == blacks(r) && (c == RED => !isRed(l) && !isRed(r)) && balanced(l) && balanced(r)
      """;

  @Override
  public RefinedType<Tree> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(1, n))
        .type("{v: Bst | balanced(v) && nodes(v) == " + n + "}", Tree.class);
  }

  @Override
  public void byHand(Consumer<Tree> sink) {
    for (int blacks = 0; 1 << blacks <= n + 1; blacks++) {
      trees(1, n, blacks, true, sink);
    }
  }

  private static void trees(int low, int high, int blacks, boolean mayBeRed, Consumer<Tree> sink) {
    if (low > high && blacks == 0) {
      sink.accept(LEAF);
    }
    for (int key = low; key <= high; key++) {
      if (mayBeRed) {
        rooted(Color.RED, low, key, high, blacks, sink);
      }
      if (blacks > 0) {
        rooted(Color.BLACK, low, key, high, blacks - 1, sink);
      }
    }
  }

  private static void rooted(
      Color color, int low, int key, int high, int below, Consumer<Tree> sink) {
    boolean black = color == Color.BLACK;
    if (fits(key - low, below, black) && fits(high - key, below, black)) {
      trees(
          low,
          key - 1,
          below,
          black,
          left ->
              trees(
                  key + 1,
                  high,
                  below,
                  black,
                  right -> sink.accept(new Node(color, left, key, right))));
    }
  }

  private static boolean fits(int nodes, int blacks, boolean mayBeRed) {
    return (1 << blacks) - 1 <= nodes && nodes < 1 << (2 * blacks + (mayBeRed ? 1 : 0));
  }
}
