package io.jqwiktarget.studies.redblack;

import static io.jqwiktarget.studies.redblack.Color.BLACK;
import static io.jqwiktarget.studies.redblack.Color.RED;

import io.jqwiktarget.studies.redblack.RedBlackTree.Node;

/**
 * The steps of insertion and deletion. They pass around trees that are <em>almost</em> red-black:
 * sound but for a red root, which may have a red child.
 */
final class Rebalancing {
  private Rebalancing() {}

  /** Adds a key at the same black height. A red tree may come back almost red-black. */
  static <K extends Comparable<K>> RedBlackTree<K> insert(RedBlackTree<K> tree, K key) {
    if (!(tree instanceof Node<K> node)) {
      return red(key, tree, tree);
    }
    int order = key.compareTo(node.key());
    if (order < 0) {
      RedBlackTree<K> left = insert(node.left(), key);
      return isRed(node)
          ? red(node.key(), left, node.right())
          : balanceLeft(node.key(), left, node.right());
    }
    if (order > 0) {
      RedBlackTree<K> right = insert(node.right(), key);
      return isRed(node)
          ? red(node.key(), node.left(), right)
          : balanceRight(node.key(), node.left(), right);
    }
    return node;
  }

  /** Removes a key. A black node comes back one lower, and may be almost red-black. */
  static <K extends Comparable<K>> RedBlackTree<K> delete(RedBlackTree<K> tree, K key) {
    if (!(tree instanceof Node<K> node)) {
      return tree;
    }
    int order = key.compareTo(node.key());
    if (order < 0) {
      return replaceLeft(node, delete(node.left(), key));
    }
    if (order > 0) {
      return replaceRight(node, node.key(), delete(node.right(), key));
    }
    return node.right()
        .min()
        .map(successor -> replaceRight(node, successor, deleteLeast(node.right())))
        .orElse(node.left());
  }

  /** Removes the least key, with the same effect on height as {@link #delete}. */
  static <K extends Comparable<K>> RedBlackTree<K> deleteLeast(RedBlackTree<K> tree) {
    if (!(tree instanceof Node<K> node)) {
      return tree;
    }
    return node.left() instanceof Node ? replaceLeft(node, deleteLeast(node.left())) : node.right();
  }

  /** Joins two trees of one height into a higher one. The left may be almost red-black. */
  static <K extends Comparable<K>> RedBlackTree<K> balanceLeft(
      K key, RedBlackTree<K> left, RedBlackTree<K> right) {
    if (left instanceof Node<K> child && isRed(child)) {
      if (isRed(child.left())) {
        return red(child.key(), paint(BLACK, child.left()), black(key, child.right(), right));
      }
      if (child.right() instanceof Node<K> inner && isRed(inner)) {
        return red(
            inner.key(),
            black(child.key(), child.left(), inner.left()),
            black(key, inner.right(), right));
      }
    }
    return black(key, left, right);
  }

  /** The mirror image of {@link #balanceLeft}. */
  static <K extends Comparable<K>> RedBlackTree<K> balanceRight(
      K key, RedBlackTree<K> left, RedBlackTree<K> right) {
    if (right instanceof Node<K> child && isRed(child)) {
      if (isRed(child.right())) {
        return red(child.key(), black(key, left, child.left()), paint(BLACK, child.right()));
      }
      if (child.left() instanceof Node<K> inner && isRed(inner)) {
        return red(
            inner.key(),
            black(key, left, inner.left()),
            black(child.key(), inner.right(), child.right()));
      }
    }
    return black(key, left, right);
  }

  /** Joins two trees, of which the left is one lower, into a tree as high as the right. */
  static <K extends Comparable<K>> RedBlackTree<K> repairLeft(
      K key, RedBlackTree<K> left, RedBlackTree<K> right) {
    if (isRed(left)) {
      return red(key, paint(BLACK, left), right);
    }
    if (!isRed(right)) {
      return balanceRight(key, left, paint(RED, right));
    }
    // The sibling is red and the higher of the two, so both of its children are black nodes.
    Node<K> sibling = (Node<K>) right;
    Node<K> inner = (Node<K>) sibling.left();
    return red(
        inner.key(),
        black(key, left, inner.left()),
        balanceRight(sibling.key(), inner.right(), paint(RED, sibling.right())));
  }

  /** The mirror image of {@link #repairLeft}. */
  static <K extends Comparable<K>> RedBlackTree<K> repairRight(
      K key, RedBlackTree<K> left, RedBlackTree<K> right) {
    if (isRed(right)) {
      return red(key, left, paint(BLACK, right));
    }
    if (!isRed(left)) {
      return balanceLeft(key, paint(RED, left), right);
    }
    Node<K> sibling = (Node<K>) left;
    Node<K> inner = (Node<K>) sibling.right();
    return red(
        inner.key(),
        balanceLeft(sibling.key(), paint(RED, sibling.left()), inner.left()),
        black(key, inner.right(), right));
  }

  /** The tree with its root in a colour. A leaf stays as it is. */
  static <K extends Comparable<K>> RedBlackTree<K> paint(Color color, RedBlackTree<K> tree) {
    return tree instanceof Node<K> node
        ? new Node<>(color, node.key(), node.left(), node.right())
        : tree;
  }

  /** Puts back a node's left side after a deletion, which lowered it if it was a black node. */
  static <K extends Comparable<K>> RedBlackTree<K> replaceLeft(Node<K> node, RedBlackTree<K> left) {
    return isBlackNode(node.left())
        ? repairLeft(node.key(), left, node.right())
        : red(node.key(), left, node.right());
  }

  /** The mirror image of {@link #replaceLeft}, which may change the node's key too. */
  static <K extends Comparable<K>> RedBlackTree<K> replaceRight(
      Node<K> node, K key, RedBlackTree<K> right) {
    return isBlackNode(node.right())
        ? repairRight(key, node.left(), right)
        : red(key, node.left(), right);
  }

  static boolean isRed(RedBlackTree<?> tree) {
    return tree instanceof Node<?> node && node.color() == RED;
  }

  static boolean isBlackNode(RedBlackTree<?> tree) {
    return tree instanceof Node<?> node && node.color() == BLACK;
  }

  static <K extends Comparable<K>> RedBlackTree<K> red(
      K key, RedBlackTree<K> left, RedBlackTree<K> right) {
    return new Node<>(RED, key, left, right);
  }

  static <K extends Comparable<K>> RedBlackTree<K> black(
      K key, RedBlackTree<K> left, RedBlackTree<K> right) {
    return new Node<>(BLACK, key, left, right);
  }
}
