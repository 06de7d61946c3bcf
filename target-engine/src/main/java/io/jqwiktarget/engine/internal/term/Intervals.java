package io.jqwiktarget.engine.internal.term;

/**
 * Arithmetic on the ends of intervals of unbounded integers. {@code Long.MIN_VALUE} is only ever a
 * low end, and means no bound; so does {@code Long.MAX_VALUE} as a high end. An interval whose ends
 * are equal is therefore an exact value, and no result is wrong through overflow.
 */
public final class Intervals {
  private static final long BELOW = Long.MIN_VALUE;
  private static final long ABOVE = Long.MAX_VALUE;

  private Intervals() {}

  public static long asLow(long value) {
    return Math.min(value, ABOVE - 1);
  }

  public static long asHigh(long value) {
    return Math.max(value, BELOW + 1);
  }

  public static long addLow(long a, long b) {
    return a == BELOW || b == BELOW ? BELOW : asLow(saturatedSum(a, b));
  }

  public static long addHigh(long a, long b) {
    return a == ABOVE || b == ABOVE ? ABOVE : asHigh(saturatedSum(a, b));
  }

  public static long scaleLow(long low, long high, long factor) {
    return asLow(times(factor < 0 ? high : low, factor));
  }

  public static long scaleHigh(long low, long high, long factor) {
    return asHigh(times(factor < 0 ? low : high, factor));
  }

  /** The low end of a product, quotient or remainder. */
  public static long low(Term.Op op, long aLow, long aHigh, long bLow, long bHigh) {
    return switch (op) {
      case PRODUCT ->
          asLow(
              Math.min(
                  Math.min(times(aLow, bLow), times(aLow, bHigh)),
                  Math.min(times(aHigh, bLow), times(aHigh, bHigh))));
      case QUOTIENT -> {
        if (bLow > 0) {
          yield aLow == BELOW ? BELOW : aLow / (aLow < 0 ? bLow : bHigh);
        }
        yield bHigh < 0 && bLow == bHigh && aHigh != ABOVE
            ? asLow(aHigh / bLow)
            : negate(magnitude(aLow, aHigh));
      }
      default -> {
        if (bLow == bHigh && bLow != 0 && isOnePeriod(aLow, aHigh, bLow)) {
          yield aLow % bLow;
        }
        yield aLow >= 0 ? 0 : Math.max(aLow, negate(belowMagnitude(bLow, bHigh)));
      }
    };
  }

  /** The high end of a product, quotient or remainder, each of which is odd in its first part. */
  public static long high(Term.Op op, long aLow, long aHigh, long bLow, long bHigh) {
    return asHigh(negate(low(op, asLow(negate(aHigh)), asHigh(negate(aLow)), bLow, bHigh)));
  }

  /** Whether the remainder rises with the dividend all through its interval. */
  private static boolean isOnePeriod(long low, long high, long divisor) {
    return low != BELOW && high != ABOVE && low / divisor == high / divisor;
  }

  private static long magnitude(long low, long high) {
    return Math.max(Math.max(negate(low), high), 0);
  }

  private static long belowMagnitude(long low, long high) {
    long magnitude = magnitude(low, high);
    return magnitude == ABOVE ? ABOVE : Math.max(magnitude - 1, 0);
  }

  private static long negate(long end) {
    return end == BELOW ? ABOVE : end == ABOVE ? BELOW : -end;
  }

  private static long saturatedSum(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : a < 0 ? BELOW : ABOVE;
  }

  private static long times(long a, long b) {
    if (a == (int) a && b == (int) b) {
      return a * b;
    }
    long product = a * b;
    boolean exact =
        Math.multiplyHigh(a, b) == product >> 63
            && a != BELOW
            && a != ABOVE
            && b != BELOW
            && b != ABOVE;
    return exact || a == 0 || b == 0 ? product : (a < 0) == (b < 0) ? ABOVE : BELOW;
  }
}
