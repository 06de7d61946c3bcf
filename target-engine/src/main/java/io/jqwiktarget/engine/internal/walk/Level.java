package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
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

  /** {@code factor * variable + rest} is zero, or at most zero, where the rest is a gate. */
  record Pin(long factor, int rest, boolean exact) {}

  final Var var;
  final int variable;
  final long origin;
  Domain domain;
  Offsets atLeast = Offsets.EMPTY;
  Offsets atMost = Offsets.EMPTY;
  Offsets otherThan = Offsets.EMPTY;
  Share[] shares = {};
  Pin[] pins = {};
  @Nullable Congruence congruence;

  /** The variable's gate, or -1 if it is in no general constraint. */
  int gate = -1;

  /** The general constraints that it is in, and those of them in which it is the last. */
  int[] constraints = NONE;

  int[] completed = NONE;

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
  private boolean gaps;
  private long step = 1;
  private long remainder;

  Level(Var var, Domain domain, long origin) {
    this.var = var;
    this.variable = var.index();
    this.domain = domain;
    this.origin = origin;
  }

  /** Works out the bounds that the earlier variables leave. False if they leave nothing. */
  boolean bound(long[] values, @Nullable Circuit circuit) {
    low = domain.min();
    high = domain.max();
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
    for (int i = 0; circuit != null && i < pins.length; i++) {
      Pin pin = pins[i];
      if (circuit.low(pin.rest()) != Long.MIN_VALUE) {
        limit(pin.factor(), circuit.low(pin.rest()));
      }
      if (pin.exact() && circuit.high(pin.rest()) != Long.MAX_VALUE) {
        limit(-pin.factor(), -circuit.high(pin.rest()));
      }
    }
    if (congruence != null) {
      step = congruence.step();
      remainder = congruence.remainder();
    }
    gaps = step > 1 || domain.ranges() > 1;
    hasUp = false;
    hasDown = false;
    return low <= high && remainder >= 0;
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

  /** The first candidate from a number up, or a number above the bounds. */
  private long ceiling(long from) {
    long number = domain.ceiling(from);
    while (step > 1 && number <= high && Math.floorMod(number, step) != remainder) {
      number += Math.floorMod(remainder - number, step);
      number = number <= high ? domain.ceiling(number) : number;
    }
    return number;
  }

  /** The first candidate from a number down, or a number below the bounds. */
  private long floor(long from) {
    long number = domain.floor(from);
    while (step > 1 && number >= low && Math.floorMod(number, step) != remainder) {
      number -= Math.floorMod(number - remainder, step);
      number = number >= low ? domain.floor(number) : number;
    }
    return number;
  }

  /** Makes {@code factor * variable + rest} at most zero. */
  private void limit(long factor, long rest) {
    long bound = factor == 1 || factor == -1 ? -rest : Math.floorDiv(-rest, Math.abs(factor));
    if (factor > 0) {
      high = Math.min(high, bound);
    } else {
      low = Math.max(low, -bound);
    }
  }
}
