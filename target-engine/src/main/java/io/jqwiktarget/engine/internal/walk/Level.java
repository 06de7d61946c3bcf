package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import org.jspecify.annotations.Nullable;

/** One variable of a walk, and how the earlier ones bound its candidates. */
final class Level extends Candidates {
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

  private long min;
  private long max;
  private long domainBits;

  Level(Var var, int position, Domain domain, long origin) {
    super(domain);
    this.var = var;
    this.variable = var.index();
    this.position = position;
    this.domain = domain;
    this.origin = origin;
    min = domain.min();
    max = domain.max();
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
      return openTo(domainBits & allowed & ~takenBits(values));
    }
    openTo(domain);
    return true;
  }

  /** Whether an earlier variable rules a value out. A narrow level has no such candidate. */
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

  private long takenBits(long[] values) {
    int[] variables = otherThan.variables();
    long[] offsets = otherThan.offsets();
    long taken = 0;
    for (int i = 0; i < variables.length; i++) {
      long place = values[variables[i]] + offsets[i] - base;
      taken |= (place & -Long.SIZE) == 0 ? 1L << place : 0;
    }
    return taken;
  }
}
