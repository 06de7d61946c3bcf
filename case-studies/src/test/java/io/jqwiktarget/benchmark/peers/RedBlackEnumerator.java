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

/** Hand-written enumerators of red-black trees. Neither ever builds a tree that is not valid. */
final class RedBlackEnumerator {
  private static final RedBlackTree<Integer> LEAF = new Leaf<>();

  /** A tree whose keys are left open. A leaf is null. */
  private record Shape(Color color, int rank, Shape left, Shape right) {
    static Shape of(RedBlackTree<Integer> ranks) {
      return ranks instanceof Node<Integer> node
          ? new Shape(node.color(), node.key(), of(node.left()), of(node.right()))
          : null;
    }

    RedBlackTree<Integer> build(Integer[] keys) {
      return new Node<>(
          color,
          keys[rank],
          left == null ? LEAF : left.build(keys),
          right == null ? LEAF : right.build(keys));
    }
  }

  /** Trees with keys from low to high, which have all of those keys where they are dense. */
  private record Family(
      int depth, int low, int high, int blackHeight, boolean mayBeRed, boolean isDense) {
    Family child(int from, int to, Color parent) {
      boolean isBlack = parent == Color.BLACK;
      return new Family(depth - 1, from, to, blackHeight - (isBlack ? 1 : 0), isBlack, isDense);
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

  /** Lists the shapes of each size, and builds each of them on every choice of keys. */
  void afresh(Consumer<RedBlackTree<Integer>> sink) {
    sink.accept(LEAF);
    for (int size = 1; size < 1 << depth && size <= max - min + 1; size++) {
      List<Shape> shapes = new ArrayList<>();
      for (int height = 0; height <= depth; height++) {
        each(new Family(depth, 0, size - 1, height, true, true), t -> shapes.add(Shape.of(t)));
      }
      for (Shape shape : shapes) {
        chooseKeys(shape, new Integer[size], 0, min, sink);
      }
    }
  }

  private void chooseKeys(
      Shape shape, Integer[] keys, int chosen, int least, Consumer<RedBlackTree<Integer>> sink) {
    int later = keys.length - chosen - 1;
    for (int key = least; key <= max - later; key++) {
      keys[chosen] = key;
      if (later == 0) {
        sink.accept(shape.build(keys));
      } else {
        chooseKeys(shape, keys, chosen + 1, key + 1, sink);
      }
    }
  }

  /** Keeps every subtree, so that an input costs one new node. */
  void sharing(Consumer<RedBlackTree<Integer>> sink) {
    for (int height = 0; height <= depth; height++) {
      each(new Family(depth, min, max, height, true, false), sink);
    }
  }

  private void each(Family family, Consumer<RedBlackTree<Integer>> sink) {
    if (family.blackHeight() == 0 && (!family.isDense() || family.low() > family.high())) {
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
