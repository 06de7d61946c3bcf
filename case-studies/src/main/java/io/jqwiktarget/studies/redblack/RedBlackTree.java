package io.jqwiktarget.studies.redblack;

import static io.jqwiktarget.studies.redblack.Color.BLACK;

import java.util.Optional;

/**
 * An immutable sorted set. No red node has a red child, and every path from the root to a leaf
 * meets the same number of black nodes. The root may have either colour.
 */
public sealed interface RedBlackTree<K extends Comparable<K>> {
  /** The tree without keys. */
  record Leaf<K extends Comparable<K>>() implements RedBlackTree<K> {}

  /** A key, with the lesser keys to its left and the greater to its right. */
  record Node<K extends Comparable<K>>(
      Color color, K key, RedBlackTree<K> left, RedBlackTree<K> right) implements RedBlackTree<K> {}

  static <K extends Comparable<K>> RedBlackTree<K> empty() {
    return new Leaf<>();
  }

  default int size() {
    return this instanceof Node<K> node ? node.left().size() + 1 + node.right().size() : 0;
  }

  default boolean contains(K key) {
    if (!(this instanceof Node<K> node)) {
      return false;
    }
    int order = key.compareTo(node.key());
    if (order < 0) {
      return node.left().contains(key);
    }
    return order == 0 || node.right().contains(key);
  }

  /** The least key, unless the tree is empty. */
  default Optional<K> min() {
    if (!(this instanceof Node<K> node)) {
      return Optional.empty();
    }
    return node.left().min().or(() -> Optional.of(node.key()));
  }

  default RedBlackTree<K> add(K key) {
    return Rebalancing.paint(BLACK, Rebalancing.insert(this, key));
  }

  default RedBlackTree<K> remove(K key) {
    return Rebalancing.paint(BLACK, Rebalancing.delete(this, key));
  }

  /** This tree without its least key. The empty tree stays empty. */
  default RedBlackTree<K> deleteMin() {
    return Rebalancing.paint(BLACK, Rebalancing.deleteLeast(this));
  }
}
