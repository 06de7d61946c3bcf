package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.shape.ShapeClass;

/**
 * Numbers the parts of a search's order, and tells which belong to one share. Who gets a part
 * depends on its number alone, by a remainder, so share i of n is exactly the shares i, i + n and
 * so on of any multiple of n.
 */
final class Share {
  /** Later parts are dealt in rounds, each from another share, as their sizes come in patterns. */
  private static final int ROUND = 16;

  private final int singleValues;
  private int index;
  private int count = 1;
  private long part = -1;
  private long singles;

  Share(int singleValues) {
    this.singleValues = singleValues;
  }

  void keep(int shareIndex, int shareCount) {
    index = shareIndex;
    count = shareCount;
  }

  long part() {
    return part;
  }

  /** Whether the next value should be a part by itself. */
  boolean wantsSingles() {
    return singles < singleValues;
  }

  /** Moves to the next part, which is a single value. Tells whether it is in this share. */
  boolean takeSingle() {
    singles++;
    return take(part + 1);
  }

  boolean takeNext() {
    return take(part + 1);
  }

  /** Moves on to the part of some number. Tells whether it is in this share. */
  boolean take(long number) {
    part = Math.min(number, ShapeClass.COUNTLESS);
    long turn = part < singleValues ? 0 : (part / ROUND * 0x9E3779B97F4A7C15L) >>> Integer.SIZE;
    return count == 1 || (part + turn) % count == index;
  }
}
