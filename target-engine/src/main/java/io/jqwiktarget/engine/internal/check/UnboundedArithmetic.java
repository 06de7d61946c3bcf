package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.value.Values;
import java.math.BigInteger;

/** Integers that never overflow: in a {@code long} where the result fits one. */
public final class UnboundedArithmetic {
  private UnboundedArithmetic() {}

  static Object require(Object value) {
    if (!Values.isNumber(value)) {
      throw Undefined.operand(value);
    }
    return value;
  }

  public static BigInteger integer(Object value) {
    return Values.big(require(value));
  }

  public static int compare(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other) {
      return Long.compare(one, other);
    }
    return integer(left).compareTo(integer(right));
  }

  public static Object add(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other && areSmall(one, other)) {
      return one + other;
    }
    return Values.number(integer(left).add(integer(right)));
  }

  public static Object subtract(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other && areSmall(one, other)) {
      return one - other;
    }
    return Values.number(integer(left).subtract(integer(right)));
  }

  public static Object multiply(Object left, Object right) {
    if (left instanceof Long one
        && right instanceof Long other
        && Math.multiplyHigh(one, other) == (one * other) >> 63) {
      return one * other;
    }
    return Values.number(integer(left).multiply(integer(right)));
  }

  static Object divide(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other && other > 0) {
      return one / other;
    }
    return Values.number(integer(left).divide(divisor(right)));
  }

  static Object remainder(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other && other != 0) {
      return one % other;
    }
    return Values.number(integer(left).remainder(divisor(right)));
  }

  /** Sums and differences of such numbers fit a long. */
  private static boolean areSmall(long one, long other) {
    return Long.MIN_VALUE / 2 < Math.min(one, other) && Math.max(one, other) < Long.MAX_VALUE / 2;
  }

  private static BigInteger divisor(Object value) {
    BigInteger divisor = integer(value);
    if (divisor.signum() == 0) {
      throw new Undefined("of a division by zero");
    }
    return divisor;
  }
}
