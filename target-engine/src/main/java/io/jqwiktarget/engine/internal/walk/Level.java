package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a walk: how earlier variables bound it, and how far it has got. Its candidates
 * spread out from a pivot in both directions, nearest first.
 */
final class Level {
  private static final int[] NONE = {};
  private static final long[] NO_OFFSETS = {};

  /** Earlier variables, each with a constant to add to it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read on the hot path.
  record Offsets(int[] variables, long[] offsets) {
    static final Offsets EMPTY = new Offsets(NONE, NO_OFFSETS);
  }

  /** This variable's part in a sum that must be at most zero. */
  static final class Share {
    final long factor;
    final int variable;
    final @Nullable Share previous;

    /** The least that the later variables add. */
    long later;

    /** The constant, and all that the earlier variables add. */
    long earlier;

    Share(long factor, int variable, @Nullable Share previous, long constant) {
      this.factor = factor;
      this.variable = variable;
      this.previous = previous;
      this.earlier = constant;
    }

    long sumBefore(long[] values) {
      return previous == null
          ? earlier
          : previous.earlier + previous.factor * values[previous.variable];
    }
  }

  final Var var;
  final int variable;
  final int position;
  final long origin;

  /** Whether its candidates are bits of a long, the lowest of which stands for the base. */
  final boolean narrow;

  final long base;

  /** Narrow it only by {@link #confine}. */
  Domain domain;

  Offsets atLeast = Offsets.EMPTY;
  Offsets atMost = Offsets.EMPTY;
  Offsets otherThan = Offsets.EMPTY;
  Share[] shares = {};
  @Nullable Congruence congruence;

  /** For the choice of a pivot, the state of a constraint that reads this variable next. */
  @Nullable Diagram state;

  /** About how many later variables must be below it, and above it. */
  int below;

  int above;

  long low;
  long high;
  long pivot;
  long up;
  long down;
  boolean hasUp;
  boolean hasDown;
  private long min;
  private long max;
  private long domainBits;

  /** The candidates of a narrow level, and those of a wide one, apart from the bounds. */
  private long bits;

  private Domain open;
  private boolean gaps;
  private long step = 1;
  private long remainder;

  Level(Var var, int position, Domain domain, long origin) {
    this.var = var;
    this.variable = var.index();
    this.position = position;
    this.domain = domain;
    this.origin = origin;
    open = domain;
    min = domain.min();
    max = domain.max();
    // There must be room for a number beyond either end.
    narrow = domain.isNarrow() && min == (int) min;
    base = min;
    domainBits = narrow ? domain.bitsFrom(base) : 0;
  }

  /** Cuts the domain, before the walk starts. False if nothing is left. */
  boolean confine(long least, long greatest) {
    if (least > min || greatest < max) {
      domain = domain.within(least, greatest);
      if (domain.isEmpty()) {
        return false;
      }
      min = domain.min();
      max = domain.max();
      domainBits = narrow ? domain.bitsFrom(base) : 0;
    }
    return true;
  }

  /**
   * Works out the bounds that the earlier variables leave. False if they leave nothing.
   *
   * @param allowed for a narrow level, the values that other constraints leave
   */
  boolean bound(long[] values, long allowed) {
    hasUp = false;
    hasDown = false;
    low = min;
    high = max;
    int[] variables = atLeast.variables();
    for (int i = 0; i < variables.length; i++) {
      low = Math.max(low, values[variables[i]] + atLeast.offsets()[i]);
    }
    variables = atMost.variables();
    for (int i = 0; i < variables.length; i++) {
      high = Math.min(high, values[variables[i]] + atMost.offsets()[i]);
    }
    for (Share share : shares) {
      share.earlier = share.sumBefore(values);
      limit(share.factor, share.earlier + share.later);
    }
    if (congruence != null) {
      step = congruence.step();
      remainder = congruence.remainder();
    }
    if (low > high || remainder < 0) {
      return false;
    } else if (narrow) {
      return boundBits(values, allowed);
    }
    open = domain;
    gaps = step > 1 || domain.ranges() > 1;
    return true;
  }

  /** Leaves a wide level, once it is bounded, only the values of a domain. False if none. */
  @SuppressWarnings("ReferenceEquality") // It only spares an intersection.
  boolean keepOnly(Domain allowed) {
    // The bounds hold the level within its own domain, which has the gaps of any that is allowed.
    open = open == domain ? allowed : open.intersection(allowed);
    if (open.isEmpty()) {
      return false;
    }
    low = Math.max(low, open.min());
    high = Math.min(high, open.max());
    gaps = step > 1 || open.ranges() > 1;
    return low <= high;
  }

  /** Leaves a narrow level, part of the way through its candidates, only those of some bits. */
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

  /** The values that a level has left once it is bounded. A wide one may still reject some. */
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
    boolean whole = step == 1 && otherThan.variables().length == 0;
    return whole ? Math.min(high, open.to(open.rangeFrom(up))) : up;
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

  boolean isTaken(long value, long[] values) {
    int[] variables = otherThan.variables();
    long[] offsets = otherThan.offsets();
    for (int i = 0; i < variables.length; i++) {
      if (values[variables[i]] + offsets[i] == value) {
        return true;
      }
    }
    return false;
  }

  private boolean boundBits(long[] values, long allowed) {
    long left =
        domainBits & allowed & (-1L << (low - base)) & (-1L >>> (Long.SIZE - 1 - (high - base)));
    int[] variables = otherThan.variables();
    long[] offsets = otherThan.offsets();
    for (int i = 0; i < variables.length; i++) {
      long taken = values[variables[i]] + offsets[i] - base;
      left &= (taken & -Long.SIZE) == 0 ? ~(1L << taken) : -1;
    }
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
