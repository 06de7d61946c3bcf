package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Types {@code sum(xs, x -> e)} as a measure over the container. A measure reads only its
 * parameters, so each outer variable that the lambda reads becomes one more.
 */
final class Summation {
  private final Span span;
  private final Map<Variable, Variable> captured = new LinkedHashMap<>();

  private Summation(Span span) {
    this.span = span;
  }

  static Expr type(ExprSyntax.Call call, NameScope scope, Typer typer) {
    Span span = call.span();
    Expr items = typer.expressions.type(call.arguments().get(0), scope);
    if (Exprs.isVoid(items)) {
      return Exprs.undefined(span, Sorts.NOTHING);
    }
    if (!Sorts.isSequence(items.sort())) {
      throw Exprs.expected("a Java container to sum over", items);
    }
    ExprSyntax function = call.arguments().get(1);
    List<Variable> element = CallTyper.inputs(function, List.of(Sorts.element(items.sort())));
    Summation summation = new Summation(span);
    NameScope inner = CallTyper.bind(function, element, summation.capturing(scope));
    Expr term =
        ArithmeticTyper.number(typer.expressions.type(CallTyper.body(function, element), inner));
    return summation.call(items, element.get(0), term);
  }

  private NameScope capturing(NameScope outer) {
    NameScope scope = outer;
    for (String name : outer.names(NameScope.Meaning.class)) {
      NameScope.Meaning meaning = outer.find(name);
      if (meaning instanceof NameScope.Value value) {
        NameScope.Value capture =
            use ->
                captured.computeIfAbsent(
                    value.resolve(use), own -> new Variable(own.name(), own.sort()));
        scope = scope.with(name, capture);
      } else if (meaning instanceof NameScope.PredicateParameter) {
        scope = scope.with(name, (NameScope.Value) Summation::notWithinSum);
      }
    }
    return scope;
  }

  private static Variable notWithinSum(Identifier use) {
    throw use.span()
        .error(
            "The predicate parameter "
                + use
                + " cannot be used within sum. Use a named predicate.");
  }

  private Expr call(Expr items, Variable element, Expr term) {
    Sort sort = Sorts.numeric(Sorts.scale(term.sort()));
    Variable rest = new Variable("xs", items.sort());
    List<Variable> parameters = new ArrayList<>(List.of(rest));
    parameters.addAll(captured.values());
    Measure measure = new Measure("sum", parameters, true);
    Expr list = Exprs.read(span, rest);
    Expr head = Exprs.apply(span, element.sort(), Operator.HEAD, list);
    Expr tail = Exprs.apply(span, items.sort(), Operator.TAIL, list);
    Expr first =
        new Expr.Let(
            term.span(),
            sort,
            element,
            head,
            Exprs.isVoid(term) ? Exprs.undefined(span, sort) : term);
    Expr others = new Expr.Call(span, sort, measure, arguments(tail, captured.values()));
    measure.define(
        new Expr.If(
            span,
            sort,
            Exprs.test(span, Operator.IS_EMPTY, list),
            Exprs.number(span, sort, 0),
            Exprs.apply(span, sort, Operator.ADD, first, others)));
    return new Expr.Call(span, sort, measure, arguments(items, captured.keySet()));
  }

  private List<Expr> arguments(Expr items, Collection<Variable> variables) {
    List<Expr> arguments = new ArrayList<>(List.of(items));
    for (Variable variable : variables) {
      arguments.add(Exprs.read(span, variable));
    }
    return List.copyOf(arguments);
  }
}
