package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Operator;
import java.math.BigInteger;

/** What floating-point arithmetic says of ranges: what exact arithmetic does, less its rounding. */
record FloatRanges(FloatOperation operation) implements RangeMeaning {
  @Override
  public Ranges range(RangeOperands of) {
    if (operation instanceof FloatOperation.Conversion conversion) {
      return conversion.isDecided()
          ? of.get(0)
          : conversion.scale() < 0 ? loose(of.get(0)) : Ranges.ALL;
    } else if (is(Operator.ADD)) {
      return loose(loose(of.get(0)).plus(loose(of.get(1))));
    }
    return is(Operator.SUBTRACT) ? loose(loose(of.get(0)).minus(loose(of.get(1)))) : Ranges.ALL;
  }

  @Override
  public void limit(RangeOperands of, Ranges result) {
    if (operation.isDecided()) {
      of.limit(0, result);
      return;
    }
    of.markInexact();
    if (operation instanceof FloatOperation.Conversion conversion && conversion.scale() < 0) {
      of.limit(0, loose(result));
    } else if (operation instanceof FloatOperation.Sum && Ranges.NATURAL.includes(of.get(0))) {
      of.limit(0, loose(result).downwards());
    } else if (is(Operator.ADD) || is(Operator.SUBTRACT)) {
      Ranges added = is(Operator.ADD) ? of.get(1) : of.get(1).negated();
      of.limit(0, loose(loose(result).minus(loose(added))));
      Ranges rest = loose(loose(result).minus(loose(of.get(0))));
      of.limit(1, is(Operator.ADD) ? rest : rest.negated());
    } else if (operation instanceof FloatOperation.Binary binary
        && binary.isComparison()
        && result.equals(Ranges.TRUE)) {
      // One that fails says nothing, as NaN fails them all.
      boolean atMost = !is(Operator.GREATER) && !is(Operator.GREATER_OR_EQUAL);
      boolean atLeast = !is(Operator.LESS) && !is(Operator.LESS_OR_EQUAL);
      of.limit(0, beside(of.get(1), atMost, atLeast));
      of.limit(1, beside(of.get(0), atLeast, atMost));
    }
  }

  private boolean is(Operator operator) {
    return operation instanceof FloatOperation.Binary binary && binary.operator() == operator;
  }

  private static Ranges beside(Ranges other, boolean atMost, boolean atLeast) {
    return (atMost ? loose(other).downwards() : Ranges.ALL)
        .and(atLeast ? loose(other).upwards() : Ranges.ALL);
  }

  /** With each end moved outwards by more than a float's rounding. */
  private static Ranges loose(Ranges exact) {
    if (exact.isEmpty()) {
      return exact;
    }
    return Ranges.between(
        exact.min().subtract(error(exact.min())), exact.max().add(error(exact.max())));
  }

  private static BigInteger error(BigInteger position) {
    return position.abs().shiftRight(22).add(BigInteger.valueOf(position.signum() == 0 ? 0 : 1));
  }
}
