package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.HashSet;
import java.util.Set;

/** Linked structures with their own invariants. */
final class Linked {
  private Linked() {}

  static Target scope(int objects, int min, int max) {
    return Target.create().bounds(Bounds.DEFAULT.withObjects(objects).withWindow(min, max));
  }

  static final class Pair {
    Pair left;
    Pair right;

    boolean isTreeOf(int nodes) {
      Set<Pair> seen = new HashSet<>();
      return isTree(this, seen) && seen.size() == nodes;
    }

    private static boolean isTree(Pair pair, Set<Pair> seen) {
      return pair == null
          || (seen.add(pair) && isTree(pair.left, seen) && isTree(pair.right, seen));
    }
  }

  static final class Node {
    int key;
    boolean red;
    Node left;
    Node right;
    Node parent;
  }

  static final class RedBlack {
    Node root;
    int size;

    boolean isValid() {
      Set<Node> seen = new HashSet<>();
      return isLinked(root, null, seen)
          && seen.size() == size
          && blackHeight(root) >= 0
          && isOrdered(root, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    boolean contains(int key) {
      Node at = root;
      while (at != null && at.key != key) {
        at = key < at.key ? at.left : at.right;
      }
      return at != null;
    }

    private static boolean isLinked(Node node, Node parent, Set<Node> seen) {
      return node == null
          || (seen.add(node)
              && node.parent == parent
              && isLinked(node.left, node, seen)
              && isLinked(node.right, node, seen));
    }

    private static int blackHeight(Node node) {
      if (node == null) {
        return 0;
      }
      int height = blackHeight(node.left);
      boolean redRed = node.red && node.parent != null && node.parent.red;
      return height < 0 || redRed || height != blackHeight(node.right)
          ? -1
          : height + (node.red ? 0 : 1);
    }

    private static boolean isOrdered(Node node, long above, long below) {
      return node == null
          || (above < node.key
              && node.key < below
              && isOrdered(node.left, above, node.key)
              && isOrdered(node.right, node.key, below));
    }
  }

  static final class Cell {
    int value;
    Cell next;

    boolean ends() {
      Set<Cell> seen = new HashSet<>();
      Cell at = this;
      while (at != null && seen.add(at)) {
        at = at.next;
      }
      return at == null;
    }

    int length() {
      return next == null ? 1 : 1 + next.length();
    }
  }
}
