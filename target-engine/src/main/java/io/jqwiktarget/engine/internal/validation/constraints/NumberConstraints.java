package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.validation.metadata.Constraint;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bounds, signs and digits. */
final class NumberConstraints {
  private static final Set<Class<?>> INTEGRAL =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);
  private static final Set<Class<?>> FLOATING = Set.of(Float.class, Double.class);

  /** The scale of a decimal whose constraints name none. Most such are amounts of money. */
  private static final int USUAL_SCALE = 2;

  /** The decimal places at which fractional bounds are held against each other. */
  private static final int CLASH_SCALE = 6;

  private NumberConstraints() {}

  static Translation bound(Constraint constraint, Side side, JavaType type) {
    BigDecimal bound = boundOf(constraint);
    boolean isStrict = Boolean.FALSE.equals(constraint.attributes().get("inclusive"));
    return bound == null ? Translation.NONE : compare(side.strict(isStrict), bound, type);
  }

  static Translation range(Constraint constraint, JavaType type) {
    long max = constraint.attribute("max", Long.class);
    Translation least =
        compare(
            Side.AT_OR_ABOVE, BigDecimal.valueOf(constraint.attribute("min", Long.class)), type);
    // The greatest long is its way to name no upper end, which is not to be taken whole.
    return max == Long.MAX_VALUE
        ? least.inexact()
        : least.and(compare(Side.AT_OR_BELOW, BigDecimal.valueOf(max), type));
  }

  static Translation sign(Side side, JavaType type) {
    return compare(side, BigDecimal.ZERO, type);
  }

  static Translation digits(Constraint constraint, JavaType type) {
    int whole = constraint.attribute("integer", Integer.class);
    int places = isIntegral(type) ? 0 : constraint.attribute("fraction", Integer.class);
    if (!isNumber(type) || whole < 0 || places < 0) {
      return TextConstraints.numeral(type);
    }
    BigDecimal most = BigDecimal.TEN.pow(whole).subtract(BigDecimal.ONE.movePointLeft(places));
    Translation range =
        Translation.of(most.negate().toPlainString() + " <= v <= " + most.toPlainString())
            .withNumbers(
                numbers(Side.AT_OR_ABOVE, most.negate(), type)
                    .intersection(numbers(Side.AT_OR_BELOW, most, type)));
    // Whether zero has a digit before the point is up to the provider.
    return whole == 0 || isFloating(type) ? range.inexact() : range;
  }

  /** The least fraction of {@code @Digits} is a decimal's scale, whatever else says otherwise. */
  static @Nullable Targetable<?> missingScale(List<Constraint> constraints, JavaType decimal) {
    int stated = Integer.MAX_VALUE;
    int finest = -1;
    for (Constraint constraint : constraints) {
      String name = StandardConstraints.name(constraint);
      if (name.equals("Digits")) {
        stated = Math.min(stated, Math.max(0, constraint.attribute("fraction", Integer.class)));
      } else if (name.matches("(Decimal)?(Min|Max)|(Positive|Negative)(OrZero)?|.*\\.Range")) {
        BigDecimal bound = boundOf(constraint);
        finest = Math.max(finest, Math.max(USUAL_SCALE, bound == null ? 0 : bound.scale()));
      }
    }
    int scale = stated != Integer.MAX_VALUE ? stated : finest;
    if (decimal instanceof ScalarType scalar && (scale != stated || scalar.scale() == stated)) {
      return null;
    }
    return scale < 0 ? null : Targetables.bigDecimal(scale);
  }

  private static Translation compare(Side side, BigDecimal bound, JavaType type) {
    if (!isNumber(type)) {
      return TextConstraints.numeral(type);
    }
    if (type instanceof ScalarType scalar && !isFloating(type) && bound.scale() > scalar.scale()) {
      // The scope takes the values beside a bound, so the bound must be one of the values.
      BigDecimal inner =
          bound.setScale(
              scalar.scale(), side.isAbove() ? RoundingMode.CEILING : RoundingMode.FLOOR);
      if (isIntegral(type) || inner.compareTo(bound) == 0) {
        return compare(inner.compareTo(bound) == 0 ? side : side.strict(false), inner, type);
      }
    }
    Translation translation =
        Translation.of(side.clause(bound.toPlainString())).withNumbers(numbers(side, bound, type));
    // Providers differ on negative zero, and on how a float is widened.
    return isFloating(type) ? translation.inexact() : translation;
  }

  /** Fractions count in half steps, so that there is a number between two neighbouring bounds. */
  private static Domain numbers(Side side, BigDecimal bound, JavaType type) {
    BigDecimal steps =
        isIntegral(type)
            ? bound
            : bound.movePointRight(CLASH_SCALE).multiply(BigDecimal.valueOf(2));
    boolean fits =
        steps.stripTrailingZeros().scale() <= 0 && steps.toBigInteger().bitLength() < Long.SIZE - 1;
    return fits ? side.of(steps.longValue()) : Domain.LONG;
  }

  private static @Nullable BigDecimal boundOf(Constraint constraint) {
    try {
      return new BigDecimal(String.valueOf(constraint.attributes().get("value")));
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  private static boolean isNumber(JavaType type) {
    return isIntegral(type) || isFloating(type) || type.raw() == BigDecimal.class;
  }

  private static boolean isIntegral(JavaType type) {
    return INTEGRAL.contains(Types.box(type.raw()));
  }

  private static boolean isFloating(JavaType type) {
    return FLOATING.contains(Types.box(type.raw()));
  }
}
