package io.jqwiktarget.studies.map;

import static io.jqwiktarget.studies.map.Balancing.balance;
import static io.jqwiktarget.studies.map.Balancing.bin;
import static io.jqwiktarget.studies.map.Balancing.concat;
import static io.jqwiktarget.studies.map.Balancing.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An immutable sorted map. It is a search tree in which neither side of a node is more than three
 * times the size of the other. Keys and values are never null.
 */
public sealed interface BalancedMap<K extends Comparable<K>, V> {
  /** The map without entries. */
  record Tip<K extends Comparable<K>, V>() implements BalancedMap<K, V> {
    @Override
    public int size() {
      return 0;
    }
  }

  /** An entry between the lesser and the greater keys, with the number of entries in all. */
  record Bin<K extends Comparable<K>, V>(
      int size, K key, V value, BalancedMap<K, V> left, BalancedMap<K, V> right)
      implements BalancedMap<K, V> {}

  /** A map cut at a key: the lesser keys, the key's own value if any, and the greater keys. */
  record Split<K extends Comparable<K>, V>(
      BalancedMap<K, V> below, Optional<V> value, BalancedMap<K, V> above) {}

  /** The entries that pass a test, and those that fail it. */
  record Partition<K extends Comparable<K>, V>(
      BalancedMap<K, V> accepted, BalancedMap<K, V> rejected) {}

  // Building

  static <K extends Comparable<K>, V> BalancedMap<K, V> empty() {
    return new Tip<>();
  }

  static <K extends Comparable<K>, V> BalancedMap<K, V> singleton(K key, V value) {
    return bin(key, value, empty(), empty());
  }

  /** The map of some entries. Of those with equal keys, the last wins. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> fromList(List<Entry<K, V>> entries) {
    return fromListWith(entries, (earlier, later) -> later);
  }

  /** The map of some entries. Values with equal keys are combined, the earlier one first. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> fromListWith(
      List<Entry<K, V>> entries, BinaryOperator<V> combine) {
    BalancedMap<K, V> map = empty();
    for (Entry<K, V> entry : entries) {
      map = map.insertWith(entry.key(), entry.value(), combine);
    }
    return map;
  }

  /** The map of entries whose keys strictly increase, built in linear time. */
  static <K extends Comparable<K>, V> BalancedMap<K, V> fromAscending(List<Entry<K, V>> entries) {
    if (entries.isEmpty()) {
      return empty();
    }
    int middle = entries.size() / 2;
    return bin(
        entries.get(middle).key(),
        entries.get(middle).value(),
        fromAscending(entries.subList(0, middle)),
        fromAscending(entries.subList(middle + 1, entries.size())));
  }

  // Lookups and neighbours

  int size();

  default boolean isEmpty() {
    return size() == 0;
  }

  default boolean containsKey(K key) {
    return get(key).isPresent();
  }

  default Optional<V> get(K key) {
    if (!(this instanceof Bin<K, V> bin)) {
      return Optional.empty();
    }
    int order = key.compareTo(bin.key());
    if (order < 0) {
      return bin.left().get(key);
    }
    return order > 0 ? bin.right().get(key) : Optional.of(bin.value());
  }

  /** The entry with the greatest key below this one. */
  default Optional<Entry<K, V>> lower(K key) {
    if (!(this instanceof Bin<K, V> bin)) {
      return Optional.empty();
    }
    return bin.key().compareTo(key) < 0
        ? bin.right().lower(key).or(() -> Optional.of(rootOf(bin)))
        : bin.left().lower(key);
  }

  /** The entry with the least key above this one. */
  default Optional<Entry<K, V>> higher(K key) {
    if (!(this instanceof Bin<K, V> bin)) {
      return Optional.empty();
    }
    return bin.key().compareTo(key) > 0
        ? bin.left().higher(key).or(() -> Optional.of(rootOf(bin)))
        : bin.right().higher(key);
  }

  /** The entry with this key, or else the next lower. */
  default Optional<Entry<K, V>> floor(K key) {
    return get(key).map(value -> new Entry<>(key, value)).or(() -> lower(key));
  }

  /** The entry with this key, or else the next higher. */
  default Optional<Entry<K, V>> ceiling(K key) {
    return get(key).map(value -> new Entry<>(key, value)).or(() -> higher(key));
  }

  // Changing one key

  /** Binds a key to a value, in place of any that it had. */
  default BalancedMap<K, V> insert(K key, V value) {
    return alter(key, old -> Optional.of(value));
  }

  /** Binds a key to a value, or to {@code combine(old, value)} where it had one. */
  default BalancedMap<K, V> insertWith(K key, V value, BinaryOperator<V> combine) {
    return alter(key, old -> Optional.of(old.map(it -> combine.apply(it, value)).orElse(value)));
  }

  default BalancedMap<K, V> delete(K key) {
    return alter(key, old -> Optional.empty());
  }

  /** Changes the value of a key that is present. */
  default BalancedMap<K, V> adjust(K key, UnaryOperator<V> change) {
    return alter(key, old -> old.map(change));
  }

  /** Changes the value of a key that is present, or deletes the key on an empty answer. */
  default BalancedMap<K, V> update(K key, Function<V, Optional<V>> change) {
    return alter(key, old -> old.flatMap(change));
  }

  /** Inserts, changes or deletes a key, where an empty value stands for its absence. */
  default BalancedMap<K, V> alter(K key, UnaryOperator<Optional<V>> change) {
    if (!(this instanceof Bin<K, V> bin)) {
      return change.apply(Optional.empty()).map(value -> singleton(key, value)).orElse(this);
    }
    int order = key.compareTo(bin.key());
    if (order < 0) {
      return balance(bin.key(), bin.value(), bin.left().alter(key, change), bin.right());
    }
    if (order > 0) {
      return balance(bin.key(), bin.value(), bin.left(), bin.right().alter(key, change));
    }
    return join(key, change.apply(Optional.of(bin.value())), bin.left(), bin.right());
  }

  // Minimum and maximum

  default Optional<Entry<K, V>> min() {
    return this instanceof Bin<K, V> bin
        ? bin.left().min().or(() -> Optional.of(rootOf(bin)))
        : Optional.empty();
  }

  default Optional<Entry<K, V>> max() {
    return this instanceof Bin<K, V> bin
        ? bin.right().max().or(() -> Optional.of(rootOf(bin)))
        : Optional.empty();
  }

  /** This map without its least key. The empty map stays empty. */
  default BalancedMap<K, V> deleteMin() {
    if (!(this instanceof Bin<K, V> bin)) {
      return this;
    }
    return bin.left().isEmpty()
        ? bin.right()
        : balance(bin.key(), bin.value(), bin.left().deleteMin(), bin.right());
  }

  /** This map without its greatest key. The empty map stays empty. */
  default BalancedMap<K, V> deleteMax() {
    if (!(this instanceof Bin<K, V> bin)) {
      return this;
    }
    return bin.right().isEmpty()
        ? bin.left()
        : balance(bin.key(), bin.value(), bin.left(), bin.right().deleteMax());
  }

  // Indexing, from zero in the order of the keys

  default Optional<Integer> indexOf(K key) {
    if (!(this instanceof Bin<K, V> bin)) {
      return Optional.empty();
    }
    int order = key.compareTo(bin.key());
    int before = bin.left().size();
    if (order < 0) {
      return bin.left().indexOf(key);
    }
    return order > 0 ? bin.right().indexOf(key).map(i -> before + 1 + i) : Optional.of(before);
  }

  /** The entry at an index, unless that is out of range. */
  default Optional<Entry<K, V>> entryAt(int index) {
    if (!(this instanceof Bin<K, V> bin)) {
      return Optional.empty();
    }
    int before = bin.left().size();
    if (index < before) {
      return bin.left().entryAt(index);
    }
    return index > before ? bin.right().entryAt(index - before - 1) : Optional.of(rootOf(bin));
  }

  /** This map without the entry at an index. An index out of range changes nothing. */
  default BalancedMap<K, V> deleteAt(int index) {
    return entryAt(index).map(entry -> delete(entry.key())).orElse(this);
  }

  // Two maps

  /** The entries of both maps. Where they share a key, this map's value wins. */
  default BalancedMap<K, V> union(BalancedMap<K, V> other) {
    return unionWith(other, (mine, theirs) -> mine);
  }

  /** The entries of both maps, with {@code combine(mine, theirs)} where they share a key. */
  default BalancedMap<K, V> unionWith(BalancedMap<K, V> other, BinaryOperator<V> combine) {
    if (!(this instanceof Bin<K, V> bin)) {
      return other;
    }
    Split<K, V> theirs = other.split(bin.key());
    return link(
        bin.key(),
        theirs.value().map(value -> combine.apply(bin.value(), value)).orElse(bin.value()),
        bin.left().unionWith(theirs.below(), combine),
        bin.right().unionWith(theirs.above(), combine));
  }

  /** The entries whose keys the other map lacks. */
  default BalancedMap<K, V> difference(BalancedMap<K, V> other) {
    return differenceWith(other, (mine, theirs) -> Optional.empty());
  }

  /** As {@link #difference}, but a shared key stays where {@code combine} gives it a value. */
  default BalancedMap<K, V> differenceWith(
      BalancedMap<K, V> other, BiFunction<V, V, Optional<V>> combine) {
    if (!(this instanceof Bin<K, V> bin)) {
      return this;
    }
    Split<K, V> theirs = other.split(bin.key());
    return join(
        bin.key(),
        theirs.value().isPresent()
            ? combine.apply(bin.value(), theirs.value().get())
            : Optional.of(bin.value()),
        bin.left().differenceWith(theirs.below(), combine),
        bin.right().differenceWith(theirs.above(), combine));
  }

  /** The entries whose keys the other map has too. */
  default BalancedMap<K, V> intersection(BalancedMap<K, V> other) {
    return intersectionWith(other, (mine, theirs) -> mine);
  }

  /** The keys that both maps have, each with {@code combine(mine, theirs)}. */
  default BalancedMap<K, V> intersectionWith(BalancedMap<K, V> other, BinaryOperator<V> combine) {
    if (!(this instanceof Bin<K, V> bin)) {
      return this;
    }
    Split<K, V> theirs = other.split(bin.key());
    return join(
        bin.key(),
        theirs.value().map(value -> combine.apply(bin.value(), value)),
        bin.left().intersectionWith(theirs.below(), combine),
        bin.right().intersectionWith(theirs.above(), combine));
  }

  /** Whether the other map has every entry of this one. */
  default boolean isSubmapOf(BalancedMap<K, V> other) {
    return isSubmapOfBy(other, Object::equals);
  }

  /** Whether the other map has every key of this one, and {@code matches(mine, theirs)} holds. */
  default boolean isSubmapOfBy(BalancedMap<K, V> other, BiPredicate<V, V> matches) {
    if (!(this instanceof Bin<K, V> bin)) {
      return true;
    }
    return other.get(bin.key()).filter(theirs -> matches.test(bin.value(), theirs)).isPresent()
        && bin.left().isSubmapOfBy(other, matches)
        && bin.right().isSubmapOfBy(other, matches);
  }

  // Filtering and splitting

  default BalancedMap<K, V> filter(BiPredicate<K, V> test) {
    if (!(this instanceof Bin<K, V> bin)) {
      return this;
    }
    return join(
        bin.key(),
        Optional.of(bin.value()).filter(value -> test.test(bin.key(), value)),
        bin.left().filter(test),
        bin.right().filter(test));
  }

  default Partition<K, V> partition(BiPredicate<K, V> test) {
    BalancedMap<K, V> accepted = filter(test);
    return new Partition<>(accepted, difference(accepted));
  }

  default Split<K, V> split(K key) {
    if (!(this instanceof Bin<K, V> bin)) {
      return new Split<>(this, Optional.empty(), this);
    }
    int order = key.compareTo(bin.key());
    if (order < 0) {
      Split<K, V> left = bin.left().split(key);
      return new Split<>(
          left.below(), left.value(), link(bin.key(), bin.value(), left.above(), bin.right()));
    }
    if (order > 0) {
      Split<K, V> right = bin.right().split(key);
      return new Split<>(
          link(bin.key(), bin.value(), bin.left(), right.below()), right.value(), right.above());
    }
    return new Split<>(bin.left(), Optional.of(bin.value()), bin.right());
  }

  // Mapping and folding

  /** The same keys, each with a new value. */
  default <W> BalancedMap<K, W> map(BiFunction<K, V, W> change) {
    if (!(this instanceof Bin<K, V> bin)) {
      return empty();
    }
    return bin(
        bin.key(),
        change.apply(bin.key(), bin.value()),
        bin.left().map(change),
        bin.right().map(change));
  }

  /** Takes a step for each entry, from the least key to the greatest. */
  default <R> R fold(R start, BiFunction<R, Entry<K, V>, R> step) {
    if (!(this instanceof Bin<K, V> bin)) {
      return start;
    }
    return bin.right().fold(step.apply(bin.left().fold(start, step), rootOf(bin)), step);
  }

  /** The entries in the order of their keys. */
  default List<Entry<K, V>> toList() {
    return fold(
        new ArrayList<>(size()),
        (entries, entry) -> {
          entries.add(entry);
          return entries;
        });
  }

  private static <K extends Comparable<K>, V> Entry<K, V> rootOf(Bin<K, V> bin) {
    return new Entry<>(bin.key(), bin.value());
  }

  /** Joins two maps, with the key between them if it has a value. */
  private static <K extends Comparable<K>, V> BalancedMap<K, V> join(
      K key, Optional<V> value, BalancedMap<K, V> left, BalancedMap<K, V> right) {
    return value.isPresent() ? link(key, value.get(), left, right) : concat(left, right);
  }
}
