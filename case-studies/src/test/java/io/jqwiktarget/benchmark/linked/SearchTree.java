package io.jqwiktarget.benchmark.linked;

import java.util.HashSet;
import java.util.Set;

/** A binary search tree that is not balanced. */
public final class SearchTree {
  static final class Node {
    int key;
    Node left;
    Node right;
  }

  Node root;
  int size;

  boolean isValid() {
    Set<Node> seen = new HashSet<>();
    return isTree(root, seen)
        && seen.size() == size
        && isOrdered(root, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  private static boolean isTree(Node node, Set<Node> seen) {
    return node == null || (seen.add(node) && isTree(node.left, seen) && isTree(node.right, seen));
  }

  private static boolean isOrdered(Node node, long above, long below) {
    return node == null
        || (above < node.key
            && node.key < below
            && isOrdered(node.left, above, node.key)
            && isOrdered(node.right, node.key, below));
  }
}
