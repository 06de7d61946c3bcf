package io.jqwiktarget.engine.internal.typing.calls;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.definitions.NameCheck;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A lambda, or the name of a function, typed at some inputs. */
public record Lambda(List<Variable> inputs, Expr body) {
  /** One that is applied to each element of a collection. */
  static Lambda ofElement(
      ExprSyntax function,
      Sort collection,
      NameScope scope,
      BiFunction<ExprSyntax, NameScope, Expr> typer) {
    List<Sort> element = List.of(Sorts.element(collection));
    return of(function, inputs(function, element, Sorts.elementClass(collection)), scope, typer);
  }

  public static Lambda ofCondition(
      ExprSyntax function, List<Sort> sorts, NameScope scope, TermTyper terms) {
    return of(function, inputs(function, sorts, null), scope, terms::condition);
  }

  private static Lambda of(
      ExprSyntax function,
      List<Variable> inputs,
      NameScope scope,
      BiFunction<ExprSyntax, NameScope, Expr> typer) {
    return new Lambda(inputs, typer.apply(body(function, inputs), bind(function, inputs, scope)));
  }

  /** The only input. */
  public Variable input() {
    return inputs.get(0);
  }

  private static List<Variable> inputs(
      ExprSyntax function, List<Sort> sorts, @Nullable Class<?> declared) {
    if (function instanceof ExprSyntax.Lambda lambda
        && lambda.parameters().size() != sorts.size()) {
      throw lambda
          .span()
          .error(
              "This lambda takes "
                  + Wording.count(lambda.parameters().size(), "parameter")
                  + ", but is called with "
                  + sorts.size()
                  + ". Give it one for each argument.");
    }
    List<Variable> inputs = new ArrayList<>();
    for (Sort sort : sorts) {
      int index = inputs.size();
      String name =
          function instanceof ExprSyntax.Lambda lambda
              ? lambda.parameters().get(index).text()
              : sorts.size() == 1 ? "x" : "x".concat(Integer.toString(index + 1));
      inputs.add(new Variable(name, sort, declared));
    }
    return List.copyOf(inputs);
  }

  /** The body of a lambda, or a call of a named function on the inputs. */
  private static ExprSyntax body(ExprSyntax function, List<Variable> inputs) {
    if (function instanceof ExprSyntax.Lambda lambda) {
      NameCheck.distinct(lambda.parameters());
      return lambda.body();
    }
    Span span = function.span();
    if (!(function instanceof ExprSyntax.Name name)) {
      throw span.error(
          "Expected a lambda, such as x -> x > 0, or the name of a predicate or measure.");
    }
    List<ExprSyntax> arguments = new ArrayList<>();
    for (Variable input : inputs) {
      arguments.add(new ExprSyntax.Name(new Identifier(span, nameOf(input, function))));
    }
    return new ExprSyntax.Call(span, name.name(), arguments);
  }

  private static NameScope bind(ExprSyntax function, List<Variable> inputs, NameScope outer) {
    NameScope scope = outer;
    for (Variable input : inputs) {
      scope = scope.with(nameOf(input, function), input);
    }
    return scope;
  }

  private static String nameOf(Variable input, ExprSyntax function) {
    return function instanceof ExprSyntax.Lambda
        ? input.name()
        : NameScope.HIDDEN.concat(input.name());
  }
}
