package io.jqwiktarget.engine.internal.typing.sorts;

import io.jqwiktarget.engine.internal.model.scalar.TimeScalar;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types arithmetic. Decimals are brought to one scale, and literals are folded. */
public final class ArithmeticTyper {
  /** Past this, a literal is not worth the time that folding takes. */
  private static final int FOLDED_BITS = 4_096;

  private ArithmeticTyper() {}

  public static Expr number(Expr expr) {
    if (!Sorts.isNumber(expr.sort()) && !Exprs.isVoid(expr)) {
      String advice = "";
      if (expr.sort() == Sorts.BOOLEAN) {
        advice = " To count it, write c ? 1 : 0.";
      } else if (Sorts.isSet(expr.sort())) {
        advice = " Sets have len, sum, union and difference.";
      } else if (Sorts.isSequence(expr.sort())) {
        advice = " For its length, write len(" + expr.span().text() + ").";
      }
      throw Exprs.expected("a number", expr, advice);
    }
    return expr;
  }

  public static Expr signed(Span span, String sign, Expr operand) {
    if (Exprs.isVoid(number(operand))) {
      return Exprs.undefined(span, Sorts.NOTHING);
    }
    if (sign.equals("+")) {
      return operand;
    }
    Sort sort = Sorts.amount(operand.sort());
    BigInteger constant = Exprs.constant(operand);
    return constant != null
        ? Exprs.number(span, sort, constant.negate())
        : Exprs.apply(span, sort, Operator.NEGATE, operand);
  }

  public static Expr binary(Span span, String symbol, Expr left, Expr right) {
    if (Exprs.anyVoid(List.of(number(left), number(right)))) {
      return Exprs.undefined(span, Sorts.NOTHING);
    }
    Operator operator =
        switch (symbol) {
          case "+" -> Operator.ADD;
          case "-" -> Operator.SUBTRACT;
          case "*" -> Operator.MULTIPLY;
          case "/" -> Operator.DIVIDE;
          case "%" -> Operator.REMAINDER;
          default -> throw new IllegalArgumentException(symbol);
        };
    if (Sorts.floating(left.sort()) != null || Sorts.floating(right.sort()) != null) {
      return FloatTyper.arithmetic(span, operator, left, right);
    }
    int leftScale = Sorts.scale(left.sort());
    int rightScale = Sorts.scale(right.sort());
    if (operator == Operator.MULTIPLY) {
      if (leftScale + rightScale > SpecLimits.TOKEN_LENGTH) {
        throw span.error("This product has more than the limit of 1,000 decimal places.");
      }
      return folded(span, Sorts.numeric(leftScale + rightScale), operator, left, right);
    }
    int scale = Math.max(leftScale, rightScale);
    requireSameUnit(span, left, right);
    requireSameUnit(span, right, left);
    if (operator == Operator.DIVIDE && scale > 0) {
      throw span.error(
          "Decimals cannot be divided, as the quotient may have no end. Multiply the other side"
              + " instead: a < b * c in place of a / c < b.");
    }
    Sort common = Sorts.numeric(scale);
    Sort sort = common;
    // A date that is moved by some days is still a date.
    if (Sorts.isPoint(left.sort()) != Sorts.isPoint(right.sort())
        && scale == Sorts.scale(Sorts.isPoint(left.sort()) ? left.sort() : right.sort())) {
      if (operator == Operator.ADD) {
        sort = Sorts.isPoint(left.sort()) ? left.sort() : right.sort();
      } else if (operator == Operator.SUBTRACT && Sorts.isPoint(left.sort())) {
        sort = left.sort();
      }
    }
    return folded(span, sort, operator, Exprs.convert(left, common), Exprs.convert(right, common));
  }

  /** Else a second would count as a day, or as a month. */
  private static void requireSameUnit(Span span, Expr time, Expr other) {
    if (Sorts.javaType(time.sort()) instanceof TimeScalar
        && Sorts.isPoint(other.sort())
        && Sorts.scale(other.sort()) == 0) {
      throw span.error(
          "These are counted in different units: "
              + Exprs.describe(time)
              + " and "
              + Exprs.describe(other)
              + ".");
    }
  }

  private static Expr folded(Span span, Sort sort, Operator operator, Expr left, Expr right) {
    BigInteger a = Exprs.constant(left);
    BigInteger b = Exprs.constant(right);
    BigInteger value = null;
    if (a != null && b != null && a.bitLength() + b.bitLength() < FOLDED_BITS) {
      value = fold(operator, a, b);
    }
    return value != null
        ? Exprs.number(span, sort, value)
        : Exprs.apply(span, sort, operator, left, right);
  }

  /** Null where it is undefined. */
  private static @Nullable BigInteger fold(Operator operator, BigInteger a, BigInteger b) {
    if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
      return b.signum() == 0 ? null : operator == Operator.DIVIDE ? a.divide(b) : a.remainder(b);
    }
    return operator == Operator.ADD
        ? a.add(b)
        : operator == Operator.SUBTRACT
            ? a.subtract(b)
            : operator == Operator.MULTIPLY ? a.multiply(b) : null;
  }
}
