package io.jqwiktarget.engine.internal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mathematical set of values, for use by one thread.
 *
 * <p>A set is the first elements of a log that only grows. Adding to the newest set of a log takes
 * constant time and leaves the older ones as they were, so a measure that builds a set at every
 * node of a deep structure needs no more time and space than one set would.
 *
 * <p>Most sets in a small scope hold only integers near zero. Such a set is a bit for each, and has
 * no log.
 */
public final class ValueSet {
  public static final ValueSet EMPTY = new ValueSet(0);

  /** Up to this many elements are searched one by one. */
  private static final int SMALL = 12;

  /** The integer that the lowest bit stands for. */
  private static final int LEAST_BIT = -24;

  private final @Nullable Log log;
  private final int size;
  private final long bits;

  private ValueSet(Log log, int size) {
    this.log = log;
    this.size = size;
    this.bits = 0;
  }

  private ValueSet(long bits) {
    this.log = null;
    this.size = Long.bitCount(bits);
    this.bits = bits;
  }

  public static ValueSet of(Object element) {
    long bit = bit(element);
    return bit != 0 ? new ValueSet(bit) : new ValueSet(new Log(new Object[] {element}, 1), 1);
  }

  /** Zero for an element that has no bit. */
  private static long bit(Object element) {
    return element instanceof Long number && number >= LEAST_BIT && number < LEAST_BIT + Long.SIZE
        ? 1L << (number - LEAST_BIT)
        : 0;
  }

  public int size() {
    return size;
  }

  /** The elements are in no particular order. */
  public Object get(int index) {
    if (log != null) {
      return log.items[index];
    }
    long rest = bits;
    for (int i = 0; i < index; i++) {
      rest &= rest - 1;
    }
    return (long) Long.numberOfTrailingZeros(rest) + LEAST_BIT;
  }

  public boolean contains(Object element) {
    return log == null ? (bits & bit(element)) != 0 : log.holds(element, size);
  }

  public ValueSet with(Object element) {
    if (log == null && bit(element) != 0) {
      return new ValueSet(bits | bit(element));
    }
    if (contains(element)) {
      return this;
    }
    Log extended = log;
    if (extended == null
        || (size < extended.size && !Values.equal(extended.items[size], element))) {
      extended = new Log(toArray(size + 4), size);
    }
    if (extended.size == size) {
      extended.add(element);
    }
    return new ValueSet(extended, size + 1);
  }

  public ValueSet union(ValueSet other) {
    if (size == 0 || other.size == 0) {
      return size == 0 ? other : this;
    } else if (log == null && other.log == null) {
      return new ValueSet(bits | other.bits);
    }
    return other.size > size ? other.withAll(this) : withAll(other);
  }

  private ValueSet withAll(ValueSet other) {
    ValueSet all = this;
    for (int i = 0; other.log != log && i < other.size; i++) {
      all = all.with(other.get(i));
    }
    return all;
  }

  public ValueSet intersection(ValueSet other) {
    return other.size < size ? other.select(this, true) : select(other, true);
  }

  public ValueSet difference(ValueSet other) {
    return isDisjointFrom(other) ? this : select(other, false);
  }

  private ValueSet select(ValueSet other, boolean inside) {
    if (log == null && other.log == null) {
      return new ValueSet(bits & (inside ? other.bits : ~other.bits));
    }
    Log kept = new Log(new Object[size], 0);
    for (int i = 0; i < size; i++) {
      if (other.contains(get(i)) == inside) {
        kept.add(get(i));
      }
    }
    return new ValueSet(kept, kept.size);
  }

  public boolean isSubsetOf(ValueSet other) {
    if (log == null && other.log == null) {
      return (bits & ~other.bits) == 0;
    }
    if (size > other.size) {
      return false;
    }
    for (int i = 0; other.log != log && i < size; i++) {
      if (!other.contains(get(i))) {
        return false;
      }
    }
    return true;
  }

  public boolean isDisjointFrom(ValueSet other) {
    if (log == null && other.log == null) {
      return (bits & other.bits) == 0;
    }
    if (other.size < size) {
      return other.isDisjointFrom(this);
    }
    for (int i = 0; i < size; i++) {
      if (other.contains(get(i))) {
        return false;
      }
    }
    return true;
  }

  private Object[] toArray(int length) {
    Object[] items = new Object[length];
    for (int i = 0; i < size; i++) {
      items[i] = get(i);
    }
    return items;
  }

  /** The elements in canonical order. */
  public Seq ascending() {
    Object[] items = toArray(size);
    Arrays.sort(items, Values::compare);
    return new Seq(items);
  }

  /** Distinct values, with a hash table of their positions once there are many. */
  private static final class Log {
    private static final int[] NO_TABLE = {};

    private Object[] items;
    private int size;

    /** Open addressing. A cell holds a position plus one, or zero where it is free. */
    private int[] table = NO_TABLE;

    private int indexed;

    Log(Object[] items, int size) {
      this.items = items;
      this.size = size;
    }

    void add(Object element) {
      if (size == items.length) {
        items = Arrays.copyOf(items, 2 * size + 1);
      }
      items[size++] = element;
    }

    boolean holds(Object element, int amongFirst) {
      if (amongFirst <= SMALL) {
        for (int i = 0; i < amongFirst; i++) {
          if (Values.equal(items[i], element)) {
            return true;
          }
        }
        return false;
      }
      index();
      for (int at = start(element); table[at] != 0; at = (at + 1) & (table.length - 1)) {
        if (Values.equal(items[table[at] - 1], element)) {
          return table[at] <= amongFirst;
        }
      }
      return false;
    }

    private void index() {
      if (2 * size > table.length) {
        table = new int[4 * Integer.highestOneBit(size)];
        indexed = 0;
      }
      while (indexed < size) {
        int at = start(items[indexed]);
        while (table[at] != 0) {
          at = (at + 1) & (table.length - 1);
        }
        table[at] = ++indexed;
      }
    }

    private int start(Object element) {
      int mixed = Values.hash(element) * 0x9E3779B9;
      return mixed >>> (Integer.numberOfLeadingZeros(table.length) + 1);
    }
  }
}
