package io.jqwiktarget.engine.internal.term;

import java.util.Arrays;

/** An immutable set of longs, held as ascending ranges with gaps between them. */
public final class Domain {
  public static final Domain EMPTY = new Domain(new long[0]);
  public static final Domain BIT = range(0, 1);
  public static final Domain LONG = range(Long.MIN_VALUE, Long.MAX_VALUE);

  /** Gathers ranges, each of which must lie above those before it. */
  public static final class Builder {
    private long[] ends = new long[4];
    private int count;

    public void add(long min, long max) {
      if (count > 0 && ends[count - 1] == min - 1) {
        ends[count - 1] = max;
        return;
      }
      ends = count == ends.length ? Arrays.copyOf(ends, 2 * count) : ends;
      ends[count++] = min;
      ends[count++] = max;
    }

    public Domain build() {
      return new Domain(Arrays.copyOf(ends, count));
    }
  }

  private final long[] ends;

  private Domain(long[] ends) {
    this.ends = ends;
  }

  public static Domain range(long min, long max) {
    return min > max ? EMPTY : new Domain(new long[] {min, max});
  }

  public boolean isEmpty() {
    return ends.length == 0;
  }

  public long min() {
    return ends[0];
  }

  public long max() {
    return ends[ends.length - 1];
  }

  public int ranges() {
    return ends.length / 2;
  }

  public long from(int range) {
    return ends[2 * range];
  }

  public long to(int range) {
    return ends[2 * range + 1];
  }

  /** The number of values, or {@code Long.MAX_VALUE} if there are more. */
  public long size() {
    long size = 0;
    for (int i = 0; i < ranges(); i++) {
      long width = to(i) - from(i);
      size = width < 0 ? Long.MAX_VALUE : Intervals.addHigh(Intervals.addHigh(size, width), 1);
    }
    return size;
  }

  /** Whether its members fit in the bits of a long. It must have one. */
  public boolean isNarrow() {
    return Long.compareUnsigned(max() - min(), Long.SIZE) < 0;
  }

  /** A bit for each member, with the lowest for a base. All must lie within 64 from there. */
  public long bitsFrom(long base) {
    long bits = 0;
    for (int i = 0; i < ranges(); i++) {
      bits |= (-1L << (from(i) - base)) & (-1L >>> (Long.SIZE - 1 - (to(i) - base)));
    }
    return bits;
  }

  public boolean contains(long value) {
    return !isEmpty() && value <= max() && ceiling(value) == value;
  }

  /** The least member from a value up. The value must not be above {@link #max}. */
  public long ceiling(long value) {
    return Math.max(value, from(rangeFrom(value)));
  }

  /** The greatest member from a value down. The value must not be below {@link #min}. */
  public long floor(long value) {
    int range = rangeFrom(value);
    return from(range) > value ? to(range - 1) : Math.min(value, to(range));
  }

  /** The first range that does not end below a value, or else the last. */
  public int rangeFrom(long value) {
    int first = 0;
    for (int last = ranges() - 1; first < last; ) {
      int middle = (first + last) >>> 1;
      if (to(middle) < value) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    return first;
  }

  /** The member with so many below it. There must be one. */
  public long at(long rank) {
    long left = rank;
    int range = 0;
    for (; Long.compareUnsigned(left, to(range) - from(range)) > 0; range++) {
      left -= to(range) - from(range) + 1;
    }
    return from(range) + left;
  }

  public Domain within(long min, long max) {
    if (isEmpty() || (min <= min() && max() <= max)) {
      return this;
    }
    long[] kept = new long[ends.length];
    int count = 0;
    for (int i = 0; i < ranges(); i++) {
      if (Math.max(from(i), min) <= Math.min(to(i), max)) {
        kept[count++] = Math.max(from(i), min);
        kept[count++] = Math.min(to(i), max);
      }
    }
    return new Domain(count == kept.length ? kept : Arrays.copyOf(kept, count));
  }

  public Domain without(long value) {
    if (!contains(value)) {
      return this;
    }
    Domain below = value == min() ? EMPTY : within(min(), value - 1);
    return value == max() ? below : below.union(within(value + 1, max()));
  }

  public Domain intersection(Domain other) {
    Builder shared = new Builder();
    for (int i = 0, j = 0; i < ranges() && j < other.ranges(); ) {
      long from = Math.max(from(i), other.from(j));
      long to = to(i) < other.to(j) ? to(i++) : other.to(j++);
      if (from <= to) {
        shared.add(from, to);
      }
    }
    return shared.build();
  }

  public Domain union(Domain other) {
    if (equals(other)) {
      return this;
    }
    long[] merged = new long[ends.length + other.ends.length];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < ranges() || j < other.ranges()) {
      boolean mine = j == other.ranges() || (i < ranges() && from(i) <= other.from(j));
      long from = mine ? from(i) : other.from(j);
      long to = mine ? to(i++) : other.to(j++);
      if (count > 0 && (from <= merged[count - 1] || from - 1 == merged[count - 1])) {
        merged[count - 1] = Math.max(to, merged[count - 1]);
      } else {
        merged[count++] = from;
        merged[count++] = to;
      }
    }
    return new Domain(Arrays.copyOf(merged, count));
  }

  /** The members, ascending. For small domains only. */
  public long[] values() {
    long[] values = new long[Math.toIntExact(size())];
    for (int i = 0; i < values.length; i++) {
      values[i] = i == 0 ? min() : ceiling(values[i - 1] + 1);
    }
    return values;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Domain that && Arrays.equals(ends, that.ends);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ends);
  }
}
