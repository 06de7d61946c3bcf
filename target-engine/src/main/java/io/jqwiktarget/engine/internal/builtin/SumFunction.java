package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.UnboundedArithmetic;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangeOperands;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.calls.Lambda;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.ArithmeticTyper;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.FloatTyper;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code sum(xs)} and {@code sum(xs, x -> e)}. */
final class SumFunction implements PrimitiveFunction, RangeMeaning {
  @Override
  public Usage usage() {
    return Usage.of("sum(xs)", "sum(xs, x -> e)");
  }

  @Override
  public Expr type(CallSite call) {
    if (call.count() == 2) {
      return ofEach(call, call.function(1));
    }
    Expr numbers = call.elements(0, Sorts::isNumber);
    FloatScalar floating = Sorts.floating(Sorts.element(numbers.sort()));
    if (floating != null) {
      return FloatTyper.sum(call.span(), numbers, floating);
    }
    return call.compute(Sorts.numeric(Sorts.scale(Sorts.element(numbers.sort()))), this, numbers);
  }

  @Override
  public Object concrete(ValueOperands operands) {
    return operands.fold(
        operands.items(0), 0L, (items, i, rest) -> UnboundedArithmetic.add(items.get(i), rest));
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    Term open = operands.sumThroughHoles(0);
    if (open != null) {
      return new Sym.Scalar(open);
    }
    List<Term> parts = new ArrayList<>();
    for (Sym.Member member : operands.members(0)) {
      parts.add(IntegerTerms.choose(member.guard(), operands.number(member), IntegerTerms.ZERO));
    }
    return new Sym.Scalar(IntegerTerms.sum(parts));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    return operands.summary();
  }

  @Override
  public Ranges range(RangeOperands operands) {
    return operands.get(0).hull().times(operands.length(0)).or(Ranges.FALSE).hull();
  }

  /** Terms of one sign are each no further from zero than their sum is. */
  @Override
  public void limit(RangeOperands operands, Ranges result) {
    Ranges terms = operands.get(0);
    if (Ranges.NATURAL.includes(terms) || Ranges.NATURAL.includes(terms.negated())) {
      Ranges sums = result.or(Ranges.FALSE).hull();
      operands.limit(0, sums);
      if (!terms.isEmpty() && !terms.includes(Ranges.FALSE)) {
        operands.limitLength(0, sums.dividedBy(terms).or(Ranges.FALSE).hull());
      }
    }
    operands.markInexact();
  }

  /** The sum of what a function gives for each element of a call's first argument. */
  Expr ofEach(CallSite call, Lambda function) {
    Expr term = ArithmeticTyper.number(function.body());
    FloatScalar floating = Sorts.floating(term.sort());
    if (floating != null) {
      return FloatTyper.sum(call.span(), call.project(function), floating);
    }
    Sort sort = Sorts.numeric(Sorts.scale(term.sort()));
    Set<Variable> outer = term.freeVariables();
    outer.remove(function.input());
    Expr items = call.collection(0);
    boolean measurable =
        Sorts.isSequence(items.sort())
            && outer.stream().noneMatch(variable -> variable.sort() == Sort.Basic.CLOSURE);
    return measurable
        ? asMeasure(call.span(), sort, items, function, outer)
        : call.compute(sort, this, call.project(function));
  }

  /**
   * The shape table can follow a measure through a container that is only partly unfolded. A
   * measure reads only its parameters, so each outer variable becomes one more.
   */
  private static Expr asMeasure(
      Span span, Sort sort, Expr items, Lambda function, Set<Variable> outer) {
    Variable rest = new Variable("xs", items.sort());
    List<Variable> parameters = new ArrayList<>(List.of(rest));
    parameters.addAll(outer);
    Measure measure = new Measure("sum", parameters, true);
    Expr list = Exprs.read(span, rest);
    Expr head = Exprs.apply(span, function.input().sort(), Operator.HEAD, list);
    Expr tail = Exprs.apply(span, items.sort(), Operator.TAIL, list);
    Expr term = function.body();
    Expr first =
        new Expr.Let(
            term.span(),
            sort,
            function.input(),
            head,
            Exprs.isVoid(term) ? Exprs.undefined(span, sort) : term);
    Expr others = new Expr.Call(span, sort, measure, arguments(span, tail, outer));
    measure.define(
        new Expr.If(
            span,
            sort,
            Exprs.test(span, Operator.IS_EMPTY, list),
            Exprs.number(span, sort, 0),
            Exprs.apply(span, sort, Operator.ADD, first, others)));
    return new Expr.Call(span, sort, measure, arguments(span, items, outer));
  }

  private static List<Expr> arguments(Span span, Expr items, Set<Variable> outer) {
    List<Expr> arguments = new ArrayList<>(List.of(items));
    for (Variable variable : outer) {
      arguments.add(Exprs.read(span, variable));
    }
    return List.copyOf(arguments);
  }
}
