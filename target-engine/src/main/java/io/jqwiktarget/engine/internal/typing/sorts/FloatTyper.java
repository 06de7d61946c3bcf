package io.jqwiktarget.engine.internal.typing.sorts;

import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Types what is done with floating-point numbers, as Java does: an integer takes the type of the
 * other operand, and a decimal is a {@code double} unless it ends in {@code f}.
 */
public final class FloatTyper {
  private static final Sort DOUBLE = new Sort.Of(FloatScalar.DOUBLE);
  private static final Sort FLOAT = new Sort.Of(FloatScalar.FLOAT);
  private static final Pattern FLOAT_LITERAL = Pattern.compile("[-(\\s]*[\\d._eE+-]+[fF][)\\s]*");

  private FloatTyper() {}

  /** The sort in which two numbers are worked out, of which one at least is floating. */
  static Sort join(Sort a, Sort b) {
    return fitsFloat(a) && fitsFloat(b) ? FLOAT : DOUBLE;
  }

  static Expr convert(Expr number, FloatScalar to) {
    FloatScalar from = Sorts.floating(number.sort());
    if (from == null) {
      return nearest(number, to);
    }
    // A float is seldom the double that is nearest to its decimal.
    return from.isSingle() == to.isSingle() ? number : conversion(number, to, -1, false);
  }

  static Expr arithmetic(Span span, Operator operator, Expr first, Expr second) {
    Expr left = asWritten(first);
    Expr right = asWritten(second);
    Sort sort = join(left.sort(), right.sort());
    return binary(span, sort, operator, left, right);
  }

  public static Expr sum(Span span, Expr numbers, FloatScalar type) {
    return Exprs.compute(span, new Sort.Of(type), new FloatOperation.Sum(type), numbers);
  }

  /**
   * Values that the search steps through compare as their decimals do, so it can decide that.
   *
   * @param generating whether the operands are generated, so that only arithmetic can give NaN
   */
  public static Expr compare(
      Span span, Operator operator, Expr first, Expr second, boolean generating) {
    Expr left = asWritten(first);
    Expr right = asWritten(second);
    Expr inJava = binary(span, Sorts.BOOLEAN, operator, left, right);
    if (!generating || isWorkedOut(left) || isWorkedOut(right)) {
      return inJava;
    }
    boolean single = isSingle(left.sort()) || isSingle(right.sort());
    FloatScalar type = single ? FloatScalar.FLOAT : FloatScalar.DOUBLE;
    Expr a = nearest(left, type);
    Expr b = nearest(right, type);
    Expr plain = Exprs.test(span, operator, a, b);
    // A float and a double with one decimal, such as 0.3, differ in a way that only Java can tell.
    return !single || (isExactlyFloat(left) && isExactlyFloat(right))
        ? plain
        : new Expr.If(span, Sorts.BOOLEAN, Exprs.test(span, Operator.EQUAL, a, b), inJava, plain);
  }

  /** A literal such as {@code 0.3f} is a float, and not the double that its digits would be. */
  private static Expr asWritten(Expr number) {
    return Exprs.constant(number) != null && FLOAT_LITERAL.matcher(number.span().text()).matches()
        ? nearest(number, FloatScalar.FLOAT)
        : number;
  }

  private static Expr binary(Span span, Sort result, Operator operator, Expr left, Expr right) {
    FloatScalar type = Objects.requireNonNull(Sorts.floating(join(left.sort(), right.sort())));
    return Exprs.compute(
        span,
        result,
        new FloatOperation.Binary(type, operator),
        convert(left, type),
        convert(right, type));
  }

  private static Expr nearest(Expr number, FloatScalar to) {
    FloatScalar from = Sorts.floating(number.sort());
    if (from != null) {
      return from.isSingle() == to.isSingle() ? number : conversion(number, to, -1, true);
    }
    int scale = Sorts.scale(number.sort());
    return scale > FineScalar.SCALE
        ? conversion(number, to, scale, false)
        : conversion(
            Exprs.convert(number, Sorts.numeric(FineScalar.SCALE)), to, FineScalar.SCALE, true);
  }

  private static Expr conversion(Expr number, FloatScalar to, int scale, boolean decided) {
    return Exprs.compute(
        number.span(), new Sort.Of(to), new FloatOperation.Conversion(to, scale, decided), number);
  }

  private static boolean isWorkedOut(Expr expr) {
    boolean own = expr instanceof Expr.Compute compute && !compute.operation().isDecided();
    return own || expr.parts().stream().anyMatch(FloatTyper::isWorkedOut);
  }

  private static boolean isExactlyFloat(Expr number) {
    BigInteger constant = Exprs.constant(number);
    if (constant == null) {
      return fitsFloat(number.sort());
    }
    BigDecimal decimal = new BigDecimal(constant, Sorts.scale(number.sort()));
    return FloatScalar.FLOAT.round(decimal) == decimal.doubleValue();
  }

  private static boolean fitsFloat(Sort sort) {
    return isSingle(sort) || Sorts.scale(sort) == 0;
  }

  private static boolean isSingle(Sort sort) {
    FloatScalar type = Sorts.floating(sort);
    return type != null && type.isSingle();
  }
}
