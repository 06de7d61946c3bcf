package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Domain;

/**
 * The values that one variable has yet to try. They spread out from a pivot in both directions,
 * nearest first.
 */
class Candidates {
  /** Whether they are bits of a long, the lowest of which stands for the base. */
  final boolean narrow;

  final long base;

  long low;
  long high;
  long pivot;
  long up;
  long down;
  boolean hasUp;
  boolean hasDown;

  /** Only the numbers that leave this remainder by this step are candidates. */
  long remainder;

  long step = 1;

  /** The narrow candidates, or else the wide ones, apart from the bounds. */
  private long bits;

  private Domain open;
  private boolean restricted;
  private boolean gaps;

  Candidates(Domain domain) {
    open = domain;
    base = domain.min();
    // There must be room for a number beyond either end.
    narrow = domain.isNarrow() && base == (int) base;
  }

  /** Opens a narrow variable to some bits, within the bounds. False if none is left. */
  boolean openTo(long allowed) {
    long left = allowed & (-1L << (low - base)) & (-1L >>> (Long.SIZE - 1 - (high - base)));
    for (long rest = step > 1 ? left : 0; rest != 0; rest &= rest - 1) {
      if (Math.floorMod(base + Long.numberOfTrailingZeros(rest), step) != remainder) {
        left ^= Long.lowestOneBit(rest);
      }
    }
    bits = left;
    low = base + Long.numberOfTrailingZeros(left);
    high = base + (Long.SIZE - 1 - Long.numberOfLeadingZeros(left));
    gaps = Long.bitCount(left) <= high - low;
    return left != 0;
  }

  /** Opens a wide variable to its domain, within the bounds. */
  void openTo(Domain domain) {
    open = domain;
    restricted = false;
    gaps = step > 1 || domain.ranges() > 1;
  }

  /** Leaves a wide variable, once it is open, only the values of a domain. False if none. */
  boolean keepOnly(Domain allowed) {
    // What a diagram allows has the domain's gaps already, and the bounds give its ends.
    open = restricted ? open.intersection(allowed) : allowed;
    restricted = true;
    if (open.isEmpty()) {
      return false;
    }
    low = Math.max(low, open.min());
    high = Math.min(high, open.max());
    gaps = step > 1 || open.ranges() > 1;
    return low <= high;
  }

  /** Leaves a narrow variable, part of the way through its candidates, only those of some bits. */
  void keepOnly(long allowed) {
    if (narrow) {
      bits &= allowed;
      gaps = true;
      up = hasUp ? ceiling(up) : up;
      hasUp &= up <= high;
      down = hasDown ? floor(down) : down;
      hasDown &= down >= low;
    }
  }

  /** Whether a value that was a candidate still is one. */
  boolean allows(long value) {
    return !narrow || (bits >>> (value - base) & 1) != 0;
  }

  /** The values that are left once it is open. */
  Domain candidates() {
    if (!narrow) {
      return open.within(low, high);
    }
    Domain.Builder members = new Domain.Builder();
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      long member = base + Long.numberOfTrailingZeros(rest);
      members.add(member, member);
    }
    return members.build().within(low, high);
  }

  /** The last of the upper candidates that follow the next one without a gap. */
  long endOfRun() {
    if (narrow) {
      return Math.min(high, up + (Long.numberOfTrailingZeros(~(bits >>> (up - base))) - 1));
    }
    return step == 1 ? Math.min(high, open.to(open.rangeFrom(up))) : up;
  }

  /** Starts the candidates at the number within the bounds that is nearest to the given one. */
  void start(long near) {
    pivot = Math.max(low, Math.min(high, near));
    up = gaps ? ceiling(pivot) : pivot;
    hasUp = up <= high;
    passDownTo(pivot);
  }

  /** Whether the next candidate is the upper one. There must be one. */
  boolean turnsUp() {
    return hasUp && (!hasDown || Long.compareUnsigned(up - pivot, pivot - down) <= 0);
  }

  /** Leaves out the upper candidates up to and with a number. */
  void passUpTo(long number) {
    hasUp = number < high;
    up = number + 1;
    if (gaps && hasUp) {
      up = ceiling(up);
      hasUp = up <= high;
    }
  }

  /** Leaves out the lower candidates down to and with a number. */
  void passDownTo(long number) {
    hasDown = number > low;
    down = number - 1;
    if (gaps && hasDown) {
      down = floor(down);
      hasDown = down >= low;
    }
  }

  /** Takes the next candidate. There must be one. */
  long take() {
    long value;
    if (turnsUp()) {
      value = up;
      passUpTo(value);
    } else {
      value = down;
      passDownTo(value);
    }
    return value;
  }

  /** The first candidate from a number up, or a number above the bounds. */
  private long ceiling(long from) {
    if (narrow) {
      return from + Long.numberOfTrailingZeros(bits >>> (from - base));
    }
    long number = open.ceiling(from);
    while (step > 1 && number <= high && Math.floorMod(number, step) != remainder) {
      number += Math.floorMod(remainder - number, step);
      number = number <= high ? open.ceiling(number) : number;
    }
    return number;
  }

  /** The first candidate from a number down, or a number below the bounds. */
  private long floor(long from) {
    if (narrow) {
      return from - Long.numberOfLeadingZeros(bits << (Long.SIZE - 1 - (from - base)));
    }
    long number = open.floor(from);
    while (step > 1 && number >= low && Math.floorMod(number, step) != remainder) {
      number -= Math.floorMod(number - remainder, step);
      number = number >= low ? open.floor(number) : number;
    }
    return number;
  }

  /** Makes {@code factor * variable + rest} at most zero. */
  void limit(long factor, long rest) {
    long bound = factor == 1 || factor == -1 ? -rest : Math.floorDiv(-rest, Math.abs(factor));
    if (factor > 0) {
      high = Math.min(high, bound);
    } else {
      low = Math.max(low, -bound);
    }
  }
}
