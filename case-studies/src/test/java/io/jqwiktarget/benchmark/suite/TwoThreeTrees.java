package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** 2-3 trees with the keys from 1 to {@code n}: all leaves are at one depth. */
record TwoThreeTrees(int n) implements Enumerable<TwoThreeTrees.Tree> {
  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Two(Tree left, int key, Tree right) implements Tree {}

  record Three(Tree left, int low, Tree middle, int high, Tree right) implements Tree {}

  private static final Tree LEAF = new Leaf();
  private static final String SPECS =
      """
      type Ordered<A> = Leaf
        | Two(Ordered<{v: A | v < key}>, key: A, Ordered<{v: A | key < v}>)
        | Three(Ordered<{v: A | v < low}>, low: A, Ordered<{v: A | low < v < high}>,
                high: {v: A | low < v}, Ordered<{v: A | high < v}>)
      measure size(Leaf)                 = 0
      measure size(Two(l, _, r))         = 1 + size(l) + size(r)
      measure size(Three(l, _, m, _, r)) = 2 + size(l) + size(m) + size(r)
      measure height(Leaf)                 = 0
      measure height(Two(l, _, _))         = 1 + height(l)
      measure height(Three(l, _, _, _, _)) = 1 + height(l)
      measure level(Leaf)                 = true
      measure level(Two(l, _, r))         = height(l) == height(r) && level(l) && level(r)
      measure level(Three(l, _, m, _, r)) =
        height(l) == height(m) && height(m) == height(r) && level(l) && level(m) && level(r)
      """;

  @Override
  public RefinedType<Tree> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(5).withWindow(1, n))
        .type("{v: Ordered | level(v) && size(v) == " + n + "}", Tree.class);
  }

  @Override
  public void byHand(Consumer<Tree> sink) {
    for (int height = 0; height <= 5; height++) {
      trees(1, n, height, sink);
    }
  }

  private static void trees(int from, int to, int height, Consumer<Tree> sink) {
    if (height == 0) {
      if (from > to) {
        sink.accept(LEAF);
      }
      return;
    }
    int below = height - 1;
    for (int first = from; first <= to; first++) {
      int low = first;
      if (!fits(low - from, below)) {
        continue;
      }
      if (fits(to - low, below)) {
        trees(
            from,
            low - 1,
            below,
            l -> trees(low + 1, to, below, r -> sink.accept(new Two(l, low, r))));
      }
      for (int second = low + 1; second <= to; second++) {
        int high = second;
        if (fits(high - low - 1, below) && fits(to - high, below)) {
          trees(
              from,
              low - 1,
              below,
              l ->
                  trees(
                      low + 1,
                      high - 1,
                      below,
                      m ->
                          trees(
                              high + 1,
                              to,
                              below,
                              r -> sink.accept(new Three(l, low, m, high, r)))));
        }
      }
    }
  }

  private static boolean fits(int keys, int height) {
    int most = 1;
    for (int i = 0; i < height; i++) {
      most *= 3;
    }
    return (1 << height) - 1 <= keys && keys < most;
  }
}
