package io.jqwiktarget.engine.internal.graph.candidate;

import org.jspecify.annotations.Nullable;

/**
 * The number {@code plus - minus + constant}, where the first two are variables of a {@link
 * CandidateNumbers}. Variable 0 is always zero.
 */
public record Difference(int plus, int minus, long constant) {
  /** Variables and the constants beside them stay below this, so that no sum overflows. */
  static final long LIMIT = 1L << 40;

  public static Difference of(long constant) {
    return new Difference(0, 0, constant);
  }

  public boolean isConstant() {
    return plus == minus;
  }

  /** Null where the sum has no such form. */
  public @Nullable Difference add(Difference other) {
    return combine(other.plus, other.minus, other.constant);
  }

  /** Null where the result has no such form. */
  public @Nullable Difference subtract(Difference other) {
    return combine(other.minus, other.plus, -other.constant);
  }

  private @Nullable Difference combine(int added, int taken, long offset) {
    if (!isSmall(constant) || !isSmall(offset)) {
      return null;
    } else if (added == taken) {
      return new Difference(plus, minus, constant + offset);
    } else if (plus == minus) {
      return new Difference(added, taken, constant + offset);
    } else if (plus == taken) {
      return new Difference(added, minus, constant + offset);
    }
    return minus == added ? new Difference(plus, taken, constant + offset) : null;
  }

  static boolean isSmall(long number) {
    return -LIMIT < number && number < LIMIT;
  }
}
