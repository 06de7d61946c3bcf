package io.jqwiktarget.benchmark.linked;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** A binary tree without keys. */
public final class BinaryTree {
  static final class Node {
    Node left;
    Node right;
  }

  Node root;
  int size;

  boolean isValid() {
    Set<Node> seen = new HashSet<>();
    Deque<Node> pending = new ArrayDeque<>();
    if (root != null) {
      seen.add(root);
      pending.add(root);
    }
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (!meet(node.left, seen, pending) || !meet(node.right, seen, pending)) {
        return false;
      }
    }
    return seen.size() == size;
  }

  private static boolean meet(Node child, Set<Node> seen, Deque<Node> pending) {
    return child == null || (seen.add(child) && pending.add(child));
  }
}
