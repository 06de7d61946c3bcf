package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Values;
import java.math.BigInteger;

/** Integers that never overflow: in a {@code long} where the result fits one. */
final class UnboundedArithmetic {
  private UnboundedArithmetic() {}

  static Object require(Object value) {
    if (!Values.isNumber(value)) {
      throw Undefined.operand(value);
    }
    return value;
  }

  static int compare(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other) {
      return Long.compare(one, other);
    }
    return Values.big(require(left)).compareTo(Values.big(require(right)));
  }

  static Object apply(Operator operator, Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other && isSmall(one) && isSmall(other)) {
      return small(operator, one, other);
    }
    BigInteger one = Values.big(require(left));
    BigInteger other = Values.big(require(right));
    if (other.signum() == 0 && (operator == Operator.DIVIDE || operator == Operator.REMAINDER)) {
      throw divisionByZero();
    }
    return Values.number(
        switch (operator) {
          case ADD -> one.add(other);
          case SUBTRACT -> one.subtract(other);
          case MULTIPLY -> one.multiply(other);
          case DIVIDE -> one.divide(other);
          default -> one.remainder(other);
        });
  }

  /** Sums, differences and quotients of such numbers fit a long. */
  private static boolean isSmall(long number) {
    return Long.MIN_VALUE / 2 < number && number < Long.MAX_VALUE / 2;
  }

  private static Object small(Operator operator, long one, long other) {
    if (operator == Operator.ADD) {
      return one + other;
    } else if (operator == Operator.SUBTRACT) {
      return one - other;
    } else if (operator == Operator.MULTIPLY) {
      long low = one * other;
      return Math.multiplyHigh(one, other) == low >> 63
          ? (Object) low
          : BigInteger.valueOf(one).multiply(BigInteger.valueOf(other));
    } else if (other == 0) {
      throw divisionByZero();
    }
    return operator == Operator.DIVIDE ? one / other : one % other;
  }

  private static Undefined divisionByZero() {
    return new Undefined("of a division by zero");
  }
}
