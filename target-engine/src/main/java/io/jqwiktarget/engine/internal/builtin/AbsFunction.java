package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.UnboundedArithmetic;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangeOperands;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Values;

/** {@code abs(n)}: a number without its sign. */
final class AbsFunction implements PrimitiveFunction, RangeMeaning {
  @Override
  public Usage usage() {
    return Usage.of("abs(n)");
  }

  @Override
  public Expr type(CallSite call) {
    Expr number = call.number(0);
    return call.compute(Sorts.amount(number.sort()), this, number);
  }

  @Override
  public Object concrete(ValueOperands operands) {
    Object number = operands.get(0);
    return !Values.isNaN(number) && UnboundedArithmetic.compare(number, 0L) < 0
        ? UnboundedArithmetic.subtract(0L, number)
        : number;
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    return new Sym.Scalar(IntegerTerms.abs(operands.number(0)));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    return operands.arithmetic((number, same) -> number.abs());
  }

  @Override
  public Ranges range(RangeOperands operands) {
    return operands.get(0).magnitudes();
  }

  @Override
  public void limit(RangeOperands operands, Ranges result) {
    Ranges sizes = result.and(Ranges.NATURAL);
    operands.limit(0, sizes.or(sizes.negated()));
  }
}
