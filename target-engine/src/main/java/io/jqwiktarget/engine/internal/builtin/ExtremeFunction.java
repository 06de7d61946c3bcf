package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.UnboundedArithmetic;
import io.jqwiktarget.engine.internal.check.Undefined;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangeOperands;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** {@code min} and {@code max}, of a collection or of two numbers or more. */
enum ExtremeFunction implements PrimitiveFunction, RangeMeaning {
  MIN,
  MAX;

  @Override
  public Usage usage() {
    return this == MIN
        ? Usage.of("min(xs)", "min(a, b, ...)")
        : Usage.of("max(xs)", "max(a, b, ...)");
  }

  @Override
  public Expr type(CallSite call) {
    List<Expr> arguments = call.values(call.hint());
    if (arguments.size() == 1) {
      if (Sorts.isOrdered(arguments.get(0).sort())) {
        throw Exprs.expected("a collection, or two numbers or more", arguments.get(0));
      }
      Expr numbers = call.elements(0, Sorts::isOrdered);
      return call.compute(Sorts.element(numbers.sort()), this, numbers);
    }
    Sort sort = Sorts.NOTHING;
    for (Expr argument : arguments) {
      Sort joined = Sorts.isOrdered(argument.sort()) ? Sorts.join(sort, argument.sort()) : null;
      if (joined == null) {
        throw Exprs.expected(sort == Sorts.NOTHING ? "a number" : Sorts.describe(sort), argument);
      }
      sort = joined;
    }
    List<Expr> numbers = new ArrayList<>();
    for (Expr argument : arguments) {
      numbers.add(Exprs.convert(argument, sort));
    }
    return Exprs.fold(call.span(), sort, this, numbers);
  }

  @Override
  public Object concrete(ValueOperands operands) {
    if (operands.count() == 2) {
      return better(operands.get(0), operands.get(1));
    }
    Seq numbers = operands.items(0);
    if (numbers.size() == 0) {
      throw new Undefined("an empty collection has no least and no greatest element");
    }
    return operands.fold(
        numbers,
        numbers.get(numbers.size() - 1),
        this == MIN
            ? (items, i, rest) -> MIN.better(items.get(i), rest)
            : (items, i, rest) -> MAX.better(items.get(i), rest));
  }

  private Object better(Object a, Object b) {
    if (Values.isNaN(a) || Values.isNaN(b)) {
      return Values.isNaN(a) ? a : b;
    }
    return (UnboundedArithmetic.compare(a, b) <= 0) == (this == MIN) ? a : b;
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    if (operands.count() == 2) {
      return new Sym.Scalar(betterTerm(operands.number(0), operands.number(1)));
    }
    Term seen = Logic.FALSE;
    Term best = IntegerTerms.ZERO;
    for (Sym.Member member : operands.bag(0).members()) {
      Term next = operands.number(member);
      best =
          IntegerTerms.choose(
              member.guard(), IntegerTerms.choose(seen, betterTerm(best, next), next), best);
      seen = Logic.or(seen, member.guard());
    }
    operands.require(seen);
    return new Sym.Scalar(best);
  }

  private Term betterTerm(Term a, Term b) {
    return this == MIN ? IntegerTerms.min(a, b) : IntegerTerms.max(a, b);
  }

  @Override
  public boolean picksFromOperands() {
    return true;
  }

  @Override
  public Flow flow(FlowOperands operands) {
    return operands.count() == 1
        ? operands.summary()
        : operands.arithmetic(this == MIN ? BigInteger::min : BigInteger::max);
  }

  @Override
  public Ranges range(RangeOperands operands) {
    return operands.count() == 1
        ? operands.get(0)
        : operands.get(0).combine(operands.get(1), this == MIN ? BigInteger::min : BigInteger::max);
  }

  @Override
  public void limit(RangeOperands operands, Ranges result) {
    for (int i = 0; i < operands.count(); i++) {
      operands.limit(i, this == MIN ? result.upwards() : result.downwards());
    }
  }
}
