package io.jqwiktarget.studies.map;

import io.jqwiktarget.studies.map.BalancedMap.Bin;

/** Ways to join two balanced maps, where every key of the left is below every key of the right. */
final class Balancing {
  /** How many times the size of one side the other may have. */
  private static final int WEIGHT_RATIO = 3;

  /** An inner grandchild of this many times the outer one's size needs a double rotation. */
  private static final int ROTATION_RATIO = 2;

  private Balancing() {}

  /** Joins two sides that are in balance with each other. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> bin(
      K key, V value, BalancedMap<K, V> left, BalancedMap<K, V> right) {
    return new Bin<>(left.size() + 1 + right.size(), key, value, left, right);
  }

  /** Joins two sides that are nearly in balance, with one single or double rotation at most. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> balance(
      K key, V value, BalancedMap<K, V> left, BalancedMap<K, V> right) {
    if (outweighs(right, left)) {
      Bin<K, V> heavy = (Bin<K, V>) right;
      return heavy.left().size() < ROTATION_RATIO * heavy.right().size()
          ? singleLeft(key, value, left, heavy)
          : doubleLeft(key, value, left, heavy);
    }
    if (outweighs(left, right)) {
      Bin<K, V> heavy = (Bin<K, V>) left;
      return heavy.right().size() < ROTATION_RATIO * heavy.left().size()
          ? singleRight(key, value, heavy, right)
          : doubleRight(key, value, heavy, right);
    }
    return bin(key, value, left, right);
  }

  /** Joins two sides of any sizes, by sinking the lighter one into the heavier. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> link(
      K key, V value, BalancedMap<K, V> left, BalancedMap<K, V> right) {
    if (outweighs(right, left)) {
      Bin<K, V> heavy = (Bin<K, V>) right;
      return balance(
          heavy.key(), heavy.value(), link(key, value, left, heavy.left()), heavy.right());
    }
    if (outweighs(left, right)) {
      Bin<K, V> heavy = (Bin<K, V>) left;
      return balance(
          heavy.key(), heavy.value(), heavy.left(), link(key, value, heavy.right(), right));
    }
    return bin(key, value, left, right);
  }

  /** Joins two sides of any sizes, with no key between them. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> concat(
      BalancedMap<K, V> left, BalancedMap<K, V> right) {
    return right
        .min()
        .map(least -> link(least.key(), least.value(), left, right.deleteMin()))
        .orElse(left);
  }

  /** Whether one side is too heavy for the other. A lone entry may stand beside none. */
  static boolean outweighs(BalancedMap<?, ?> one, BalancedMap<?, ?> other) {
    return one.size() > Math.max(1, WEIGHT_RATIO * other.size());
  }

  static <K extends Comparable<K>, V> BalancedMap<K, V> singleLeft(
      K key, V value, BalancedMap<K, V> left, Bin<K, V> right) {
    return bin(right.key(), right.value(), bin(key, value, left, right.left()), right.right());
  }

  static <K extends Comparable<K>, V> BalancedMap<K, V> singleRight(
      K key, V value, Bin<K, V> left, BalancedMap<K, V> right) {
    return bin(left.key(), left.value(), left.left(), bin(key, value, left.right(), right));
  }

  static <K extends Comparable<K>, V> BalancedMap<K, V> doubleLeft(
      K key, V value, BalancedMap<K, V> left, Bin<K, V> right) {
    Bin<K, V> inner = (Bin<K, V>) right.left();
    return bin(
        inner.key(),
        inner.value(),
        bin(key, value, left, inner.left()),
        bin(right.key(), right.value(), inner.right(), right.right()));
  }

  static <K extends Comparable<K>, V> BalancedMap<K, V> doubleRight(
      K key, V value, Bin<K, V> left, BalancedMap<K, V> right) {
    Bin<K, V> inner = (Bin<K, V>) left.right();
    return bin(
        inner.key(),
        inner.value(),
        bin(left.key(), left.value(), left.left(), inner.left()),
        bin(key, value, inner.right(), right));
  }
}
