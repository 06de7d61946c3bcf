package io.jqwiktarget.studies.map;

import static io.jqwiktarget.studies.map.Balancing.balance;
import static io.jqwiktarget.studies.map.Balancing.bin;
import static io.jqwiktarget.studies.map.Balancing.outweighs;
import static io.jqwiktarget.studies.map.Balancing.singleLeft;

import io.jqwiktarget.studies.map.BalancedMap.Bin;
import io.jqwiktarget.studies.map.BalancedMap.Split;

/** Copies of the map's operations, each with one slip. */
final class PlantedBugs {
  private PlantedBugs() {}

  /** Pulls up the deleted key's successor, and does not rebalance where it did so. */
  static <V> BalancedMap<Integer, V> deleteSkipsARebalance(BalancedMap<Integer, V> map, int key) {
    if (!(map instanceof Bin<Integer, V> bin)) {
      return map;
    }
    if (key < bin.key()) {
      return balance(bin.key(), bin.value(), deleteSkipsARebalance(bin.left(), key), bin.right());
    }
    if (key > bin.key()) {
      return balance(bin.key(), bin.value(), bin.left(), deleteSkipsARebalance(bin.right(), key));
    }
    return bin.right()
        .min()
        .map(next -> bin(next.key(), next.value(), bin.left(), bin.right().deleteMin()))
        .orElse(bin.left());
  }

  /** Joins with {@code balance}, which rotates once, where the sides need {@code link}. */
  static <V> BalancedMap<Integer, V> unionRotatesOnlyOnce(
      BalancedMap<Integer, V> map, BalancedMap<Integer, V> other) {
    if (!(map instanceof Bin<Integer, V> bin)) {
      return other;
    }
    Split<Integer, V> theirs = other.split(bin.key());
    return balance(
        bin.key(),
        bin.value(),
        unionRotatesOnlyOnce(bin.left(), theirs.below()),
        unionRotatesOnlyOnce(bin.right(), theirs.above()));
  }

  /** Chooses a single rotation on {@code <=}, where it must be {@code <}. */
  static <V> BalancedMap<Integer, V> deleteMinIsOffByOne(BalancedMap<Integer, V> map) {
    if (!(map instanceof Bin<Integer, V> bin) || bin.left().isEmpty()) {
      return map.deleteMin();
    }
    BalancedMap<Integer, V> left = deleteMinIsOffByOne(bin.left());
    return bin.right() instanceof Bin<Integer, V> heavy
            && outweighs(heavy, left)
            && heavy.left().size() <= 2 * heavy.right().size()
        ? singleLeft(bin.key(), bin.value(), left, heavy)
        : balance(bin.key(), bin.value(), left, bin.right());
  }
}
