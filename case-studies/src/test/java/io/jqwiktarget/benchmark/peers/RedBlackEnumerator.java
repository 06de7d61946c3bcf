package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.studies.redblack.Color;
import io.jqwiktarget.studies.redblack.RedBlackTree;
import io.jqwiktarget.studies.redblack.RedBlackTree.Leaf;
import io.jqwiktarget.studies.redblack.RedBlackTree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A hand-written enumerator of red-black trees, which never builds one that is not valid. */
final class RedBlackEnumerator {
  private static final RedBlackTree<Integer> LEAF = new Leaf<>();

  /** Trees with keys from low to high. */
  private record Family(int depth, int low, int high, int blackHeight, boolean mayBeRed) {
    Family child(int from, int to, Color parent) {
      boolean isBlack = parent == Color.BLACK;
      return new Family(depth - 1, from, to, blackHeight - (isBlack ? 1 : 0), isBlack);
    }
  }

  private final Map<Family, List<RedBlackTree<Integer>>> known = new HashMap<>();
  private final int depth;
  private final int min;
  private final int max;

  RedBlackEnumerator(int depth, int min, int max) {
    this.depth = depth;
    this.min = min;
    this.max = max;
  }

  /** Keeps every subtree, so that an input costs one new node. */
  void enumerate(Consumer<RedBlackTree<Integer>> sink) {
    for (int height = 0; height <= depth; height++) {
      each(new Family(depth, min, max, height, true), sink);
    }
  }

  private void each(Family family, Consumer<RedBlackTree<Integer>> sink) {
    if (family.blackHeight() == 0) {
      sink.accept(LEAF);
    }
    if (family.depth() == 0) {
      return;
    }
    for (int key = family.low(); key <= family.high(); key++) {
      if (family.mayBeRed()) {
        join(family, Color.RED, key, sink);
      }
      if (family.blackHeight() > 0) {
        join(family, Color.BLACK, key, sink);
      }
    }
  }

  private void join(Family family, Color color, Integer key, Consumer<RedBlackTree<Integer>> sink) {
    List<RedBlackTree<Integer>> rights = all(family.child(key + 1, family.high(), color));
    for (RedBlackTree<Integer> left : all(family.child(family.low(), key - 1, color))) {
      for (int i = 0; i < rights.size(); i++) {
        sink.accept(new Node<>(color, key, left, rights.get(i)));
      }
    }
  }

  private List<RedBlackTree<Integer>> all(Family family) {
    List<RedBlackTree<Integer>> trees = known.get(family);
    if (trees == null) {
      trees = new ArrayList<>();
      each(family, trees::add);
      known.put(family, trees);
    }
    return trees;
  }
}
