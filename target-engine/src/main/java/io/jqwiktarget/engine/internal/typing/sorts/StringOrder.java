package io.jqwiktarget.engine.internal.typing.sorts;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Orders strings as {@link String#compareTo} does, by a measure over their characters. */
public final class StringOrder {
  private @Nullable Measure precedes;

  public Expr compare(Span span, Operator order, Expr left, Expr right) {
    if (precedes == null) {
      precedes = define(span, left.sort());
    }
    boolean swapped = order == Operator.GREATER || order == Operator.LESS_OR_EQUAL;
    Expr strictly =
        new Expr.Call(
            span, Sorts.BOOLEAN, precedes, swapped ? List.of(right, left) : List.of(left, right));
    return order == Operator.LESS || order == Operator.GREATER
        ? strictly
        : Exprs.not(span, strictly);
  }

  /** Whether a sequence of strings never falls. */
  public Expr sorted(Span span, Expr strings) {
    Variable parameter = new Variable("xs", strings.sort());
    Measure measure = new Measure("sorted", List.of(parameter), true);
    Sort string = Sorts.element(strings.sort());
    Expr list = Exprs.read(span, parameter);
    Expr tail = Exprs.apply(span, strings.sort(), Operator.TAIL, list);
    Expr rises =
        compare(
            span,
            Operator.LESS_OR_EQUAL,
            Exprs.apply(span, string, Operator.HEAD, list),
            Exprs.apply(span, string, Operator.HEAD, tail));
    List<Expr> ways =
        List.of(
            Exprs.test(span, Operator.IS_EMPTY, list),
            Exprs.test(span, Operator.IS_EMPTY, tail),
            Exprs.test(
                span,
                Operator.AND,
                rises,
                new Expr.Call(span, Sorts.BOOLEAN, measure, List.of(tail))));
    measure.define(Exprs.fold(span, Sorts.BOOLEAN, Operator.OR, ways));
    return new Expr.Call(span, Sorts.BOOLEAN, measure, List.of(strings));
  }

  private static Measure define(Span span, Sort string) {
    List<Variable> parameters = List.of(new Variable("a", string), new Variable("b", string));
    Measure measure = new Measure("precedes", parameters, true);
    Expr a = Exprs.read(span, parameters.get(0));
    Expr b = Exprs.read(span, parameters.get(1));
    Expr headOfA = Exprs.apply(span, Sorts.element(string), Operator.HEAD, a);
    Expr headOfB = Exprs.apply(span, Sorts.element(string), Operator.HEAD, b);
    List<Expr> tails =
        List.of(
            Exprs.apply(span, string, Operator.TAIL, a),
            Exprs.apply(span, string, Operator.TAIL, b));
    Expr byHeads =
        new Expr.If(
            span,
            Sorts.BOOLEAN,
            Exprs.test(span, Operator.EQUAL, headOfA, headOfB),
            new Expr.Call(span, Sorts.BOOLEAN, measure, tails),
            Exprs.test(span, Operator.LESS, headOfA, headOfB));
    // Both are asked whether they are empty, so that null on either side is undefined.
    Expr more = Exprs.not(span, Exprs.test(span, Operator.IS_EMPTY, b));
    measure.define(
        new Expr.If(
            span,
            Sorts.BOOLEAN,
            Exprs.test(span, Operator.IS_EMPTY, a),
            more,
            Exprs.test(span, Operator.AND, more, byHeads)));
    return measure;
  }
}
