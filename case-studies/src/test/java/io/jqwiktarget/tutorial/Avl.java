package io.jqwiktarget.tutorial;

/** The tutorial's search tree, in which the heights of siblings differ by one at most. */
sealed interface Avl {
  record Leaf() implements Avl {}

  record Node(int key, Avl left, Avl right, int height) implements Avl {}

  /** Makes a balanced tree of a key and two subtrees whose heights differ by two at most. */
  interface Balancer {
    Avl join(int key, Avl left, Avl right);
  }

  default int height() {
    return 0;
  }

  default Avl insert(int x, Balancer balancer) {
    if (!(this instanceof Node n)) {
      return node(x, this, this);
    }
    if (x < n.key) {
      return balancer.join(n.key, n.left.insert(x, balancer), n.right);
    }
    return x > n.key ? balancer.join(n.key, n.left, n.right.insert(x, balancer)) : this;
  }

  /** Not enough: it fails where the taller subtree leans inwards. */
  static Avl rotateOnce(int key, Avl left, Avl right) {
    if (left instanceof Node l && l.height > right.height() + 1) {
      return rotateRight(key, l, right);
    }
    if (right instanceof Node r && r.height > left.height() + 1) {
      return rotateLeft(key, left, r);
    }
    return node(key, left, right);
  }

  static Avl rebalance(int key, Avl left, Avl right) {
    if (left instanceof Node l && l.height > right.height() + 1 && lean(l) > 0) {
      return rotateRight(key, rotateLeft(l.key, l.left, (Node) l.right), right);
    }
    if (right instanceof Node r && r.height > left.height() + 1 && lean(r) < 0) {
      return rotateLeft(key, left, rotateRight(r.key, (Node) r.left, r.right));
    }
    return rotateOnce(key, left, right);
  }

  private static int lean(Node n) {
    return n.right.height() - n.left.height();
  }

  private static Node rotateRight(int key, Node left, Avl right) {
    return node(left.key, left.left, node(key, left.right, right));
  }

  private static Node rotateLeft(int key, Avl left, Node right) {
    return node(right.key, node(key, left, right.left), right.right);
  }

  private static Node node(int key, Avl left, Avl right) {
    return new Node(key, left, right, 1 + Math.max(left.height(), right.height()));
  }
}
