package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What the operators of the core language say of ranges. Connectives are followed elsewhere. */
final class RangeOperators {
  private static final Ranges TRUTH = Ranges.between(0, 1);
  private static final int MAX_TRIED = 1024;

  private RangeOperators() {}

  static Ranges range(Operator operator, RangeOperands of) {
    return switch (operator) {
      case ADD -> of.get(0).plus(of.get(1));
      case SUBTRACT -> of.get(0).minus(of.get(1));
      case MULTIPLY -> of.get(0).times(of.get(1));
      case DIVIDE -> of.get(0).dividedBy(of.get(1));
      case REMAINDER -> remainders(of.get(0), of.get(1));
      case NEGATE -> of.get(0).negated();
      case LENGTH -> of.length(0);
      case ELEMENTS, SINGLETON, TAIL, HEAD, INDEX ->
          ExpressionPlaces.hasNumbers(of.sort(0)) ? of.get(0) : Ranges.ALL;
      case EMPTY_SET -> Ranges.NONE;
      case LOOKUP -> Ranges.ALL;
      case LESS,
          LESS_OR_EQUAL,
          GREATER,
          GREATER_OR_EQUAL,
          EQUAL,
          IS_NULL,
          IS_EMPTY,
          NOT,
          AND,
          OR,
          IMPLIES ->
          TRUTH;
    };
  }

  /** A truth value must be just one of the two. */
  static void limit(Operator operator, RangeOperands of, Ranges result) {
    boolean holds = result.equals(Ranges.TRUE);
    switch (operator) {
      case ADD -> {
        of.limit(0, result.minus(of.get(1)));
        of.limit(1, result.minus(of.get(0)));
      }
      case SUBTRACT -> {
        of.limit(0, result.plus(of.get(1)));
        of.limit(1, of.get(0).minus(result));
      }
      case MULTIPLY -> limitFactors(of, result);
      case DIVIDE -> limitDividend(of, result);
      case REMAINDER -> tryDividends(of, result);
      case NEGATE -> of.limit(0, result.negated());
      case LESS -> order(of, holds ? 0 : 1, holds ? 1 : 0);
      case LESS_OR_EQUAL -> order(of, holds ? 0 : 1, holds ? 0 : 1);
      case GREATER -> order(of, holds ? 1 : 0, holds ? 1 : 0);
      case GREATER_OR_EQUAL -> order(of, holds ? 1 : 0, holds ? 0 : 1);
      case EQUAL -> {
        for (int side = 0; side < 2; side++) {
          if (holds) {
            equate(of, side);
          } else {
            separate(of, side);
          }
        }
      }
      case IS_NULL -> {
        List<RangePlace> alternatives = of.places(0).stream().map(RangePlace::alternative).toList();
        of.facts =
            ExpressionRanges.limitAll(
                alternatives, holds ? Ranges.of(Site.NULL) : Ranges.NATURAL, of.facts);
      }
      case IS_EMPTY -> of.limitLength(0, holds ? Ranges.FALSE : Ranges.TRUE.upwards());
      case LENGTH -> of.limitLength(0, result);
      case ELEMENTS, SINGLETON -> of.limit(0, result);
      case NOT -> of.limit(0, holds ? Ranges.FALSE : Ranges.TRUE);
      case AND, OR, IMPLIES, HEAD, TAIL, INDEX, LOOKUP, EMPTY_SET -> of.markInexact();
    }
  }

  /** One operand is below the other by at least a gap. */
  private static void order(RangeOperands of, int lower, int gap) {
    of.limit(lower, of.get(1 - lower).plus(-gap).downwards());
    of.limit(1 - lower, of.get(lower).plus(gap).upwards());
  }

  private static void equate(RangeOperands of, int side) {
    int other = 1 - side;
    if (of.sort(side) == Sort.Basic.BOOLEAN && of.literal(other) == null) {
      RangeFacts before = of.facts;
      of.limit(0, Ranges.TRUE);
      of.limit(1, Ranges.TRUE);
      RangeFacts both = of.facts;
      of.facts = before;
      of.limit(0, Ranges.FALSE);
      of.limit(1, Ranges.FALSE);
      // Two nulls are equal too, and a nullable place meets either limit by being null.
      of.facts = of.facts.or(both);
      return;
    }
    if (ExpressionPlaces.hasNumbers(of.sort(side)) && ExpressionPlaces.hasNumbers(of.sort(other))) {
      of.limit(side, of.get(other));
    }
    if (ExpressionPlaces.isContainer(of.sort(side))
        && ExpressionPlaces.isContainer(of.sort(other))) {
      Ranges length = of.length(other);
      of.places(side).forEach(place -> of.facts = of.facts.limitIfThere(place.length(), length));
    }
    if (!ExpressionPlaces.isScalar(of.sort(side))) {
      of.markInexact();
    }
  }

  private static void separate(RangeOperands of, int side) {
    Object other = of.literal(1 - side);
    if (other instanceof Number || other instanceof Boolean) {
      of.limit(side, of.get(1 - side).others());
    } else if ("".equals(other)) {
      of.places(side)
          .forEach(
              place -> of.facts = of.facts.limitIfThere(place.length(), Ranges.TRUE.upwards()));
    }
  }

  private static void limitFactors(RangeOperands of, Ranges product) {
    of.markInexact();
    List<RangePlace> first = of.places(0);
    if (first.size() == 1 && first.equals(of.places(1))) {
      Ranges squares = product.and(Ranges.NATURAL);
      if (!squares.isEmpty() && squares.isBounded()) {
        of.limit(0, Ranges.between(squares.max().sqrt().negate(), squares.max().sqrt()));
      }
      return;
    }
    for (int side = 0; side < 2; side++) {
      Ranges other = of.get(1 - side);
      if (other.isSingle() && other.min().signum() != 0) {
        of.limit(
            side,
            (other.min().signum() > 0 ? product : product.negated()).inUnitsOf(other.min().abs()));
      } else if (!other.includes(Ranges.FALSE) || !product.includes(Ranges.FALSE)) {
        of.limit(side, product.dividedBy(other));
      }
    }
  }

  private static void limitDividend(RangeOperands of, Ranges quotient) {
    of.markInexact();
    Ranges divisor = of.get(1);
    of.limit(0, quotient.times(divisor).plus(remainders(Ranges.ALL, divisor)));
  }

  /** Bounds say little of a remainder, so a small range is tried number by number. */
  private static void tryDividends(RangeOperands of, Ranges remainder) {
    Ranges dividends = of.get(0);
    Ranges divisor = of.get(1);
    if (!divisor.isSingle()
        || divisor.equals(Ranges.FALSE)
        || dividends.hull().size().compareTo(BigInteger.valueOf(MAX_TRIED)) > 0) {
      of.markInexact();
      return;
    }
    List<Ranges> kept = new ArrayList<>();
    for (int i = 0; i < dividends.hull().size().intValue(); i++) {
      BigInteger dividend = dividends.min().add(BigInteger.valueOf(i));
      if (remainder.includes(Ranges.of(dividend.remainder(divisor.min())))) {
        kept.add(Ranges.of(dividend));
      }
    }
    of.limit(0, Ranges.union(kept));
  }

  /** A remainder is smaller than the divisor, and lies between zero and the dividend. */
  private static Ranges remainders(Ranges dividend, Ranges divisor) {
    Ranges sizes = divisor.magnitudes().plus(-1).downwards().and(Ranges.NATURAL);
    return sizes.or(sizes.negated()).and(dividend.or(Ranges.FALSE).hull());
  }
}
