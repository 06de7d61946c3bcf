package io.jqwiktarget.benchmark.linked;

import java.util.HashSet;
import java.util.Set;

/** A red-black tree with parent pointers, whose root may have either colour. */
public final class ParentedTree {
  static final class Node {
    int key;
    boolean red;
    Node left;
    Node right;
    Node parent;
  }

  Node root;
  int size;

  boolean isValid() {
    Set<Node> seen = new HashSet<>();
    return isLinked(root, null, seen)
        && seen.size() == size
        && blackHeight(root) >= 0
        && isOrdered(root, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private static boolean isLinked(Node node, Node parent, Set<Node> seen) {
    return node == null
        || (seen.add(node)
            && node.parent == parent
            && isLinked(node.left, node, seen)
            && isLinked(node.right, node, seen));
  }

  /** Negative where the colours are wrong. */
  private static int blackHeight(Node node) {
    if (node == null) {
      return 0;
    }
    int height = blackHeight(node.left);
    if (height < 0 || height != blackHeight(node.right)) {
      return -1;
    }
    if (node.red && (isRed(node.left) || isRed(node.right))) {
      return -1;
    }
    return node.red ? height : height + 1;
  }

  private static boolean isRed(Node node) {
    return node != null && node.red;
  }

  private static boolean isOrdered(Node node, long above, long below) {
    return node == null
        || (above < node.key
            && node.key < below
            && isOrdered(node.left, above, node.key)
            && isOrdered(node.right, node.key, below));
  }
}
