package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.definitions.BuiltIn;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.definitions.MeasureDefinition;
import io.jqwiktarget.engine.internal.typing.definitions.NameCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Types calls: of a predicate parameter, else of a measure or predicate, else of a built-in. */
final class CallTyper {
  private final Typer typer;

  CallTyper(Typer typer) {
    this.typer = typer;
  }

  Expr type(ExprSyntax.Call call, NameScope scope, Sort hint) {
    Span span = call.span();
    Identifier name = call.function();
    NameScope.Meaning meaning = scope.find(name.text());
    if (meaning instanceof NameScope.PredicateParameter parameter) {
      return invoke(span, parameter.slot(), arguments(call.arguments(), scope, Sorts.NOTHING));
    }
    if (meaning != null && !typer.definitions.isFunction(name)) {
      Expr value = typer.expressions.type(new ExprSyntax.Name(name), scope);
      throw Exprs.expected(
          "a function",
          value,
          " A predicate argument is a lambda, such as (a, b) -> a < b, or a predicate's name.");
    }
    typer.definitions.checkCall(call);
    int count = call.arguments().size();
    MeasureDefinition routine = typer.definitions.routine(name);
    BuiltIn builtIn = BuiltIn.named(name.text());
    if (routine == null || routine.arity() != count) {
      return builtIn(Objects.requireNonNull(builtIn), call, scope, hint);
    }
    boolean mayFallBack =
        builtIn != null && builtIn.takes(count) && count > 0 && routine.isMeasure();
    boolean ranges = builtIn != null && builtIn.takesFunction(count);
    if (builtIn != null && ranges && call.arguments().get(1) instanceof ExprSyntax.Lambda) {
      return builtIn(builtIn, call, scope, hint);
    }
    List<Expr> arguments = new ArrayList<>();
    for (ExprSyntax argument : call.arguments()) {
      arguments.add(typer.expressions.type(argument, scope));
    }
    if (builtIn != null && mayFallBack && !ranges) {
      Sort subject = arguments.get(0).sort();
      if (BuiltIns.mayTake(subject) && !typer.measures.hasCaseFor(routine, subject)) {
        return apply(builtIn, span, arguments);
      }
    }
    return typer.measures.call(span, routine, arguments);
  }

  private static Expr invoke(
      Span span, AliasParameter<List<Sort>> predicate, List<Expr> arguments) {
    List<Sort> sorts = new ArrayList<>();
    for (Expr argument : arguments) {
      sorts.add(argument.sort());
    }
    return sorts.contains(Sorts.NOTHING)
        ? Exprs.undefined(span, Sorts.BOOLEAN)
        : new Expr.Invoke(span, Sorts.BOOLEAN, predicate.use(sorts, sorts), List.copyOf(arguments));
  }

  private Expr builtIn(BuiltIn builtIn, ExprSyntax.Call call, NameScope scope, Sort hint) {
    List<ExprSyntax> terms = call.arguments();
    ExpressionTyper expressions = typer.expressions;
    if (builtIn == BuiltIn.ALL || builtIn == BuiltIn.ANY) {
      return quantify(builtIn == BuiltIn.ALL, call, scope);
    }
    if (builtIn == BuiltIn.SUM && terms.size() == 2) {
      return Summation.type(call, scope, typer);
    }
    if (builtIn == BuiltIn.MEMBER) {
      Expr set;
      Expr element;
      if (ExpressionTyper.needsHint(terms.get(0), scope)) {
        set = expressions.type(terms.get(1), scope);
        element = expressions.type(terms.get(0), scope, Sorts.element(set.sort()));
      } else {
        element = expressions.type(terms.get(0), scope);
        set = expressions.type(terms.get(1), scope, new Sort.SetOf(element.sort()));
      }
      return BuiltIns.apply(builtIn, call.span(), List.of(element, set));
    }
    Sort expected =
        switch (builtIn) {
          case SINGLETON -> Sorts.element(hint);
          case MIN, MAX, UNION, INTERSECTION, DIFFERENCE -> hint;
          default -> Sorts.NOTHING;
        };
    if (terms.size() == 2) {
      ExpressionTyper.Pair pair = expressions.pair(terms.get(0), terms.get(1), scope, expected);
      return BuiltIns.apply(builtIn, call.span(), List.of(pair.left(), pair.right()));
    }
    return apply(builtIn, call.span(), arguments(terms, scope, expected));
  }

  private Expr apply(BuiltIn builtIn, Span span, List<Expr> arguments) {
    if (builtIn == BuiltIn.DISTINCT
        && typer.generating
        && !Sorts.isSet(arguments.get(0).sort())
        && !Sorts.isContainer(arguments.get(0).sort(), ContainerType.Kind.MAP)) {
      Place.checkComparable(arguments.get(0));
    }
    Sort sort = builtIn == BuiltIn.SORTED ? arguments.get(0).sort() : Sorts.NOTHING;
    return Sorts.isSequence(sort)
            && Sorts.isContainer(Sorts.element(sort), ContainerType.Kind.STRING)
        ? typer.strings.sorted(span, arguments.get(0))
        : BuiltIns.apply(builtIn, span, arguments);
  }

  private List<Expr> arguments(List<ExprSyntax> terms, NameScope scope, Sort hint) {
    List<Expr> arguments = new ArrayList<>();
    for (ExprSyntax term : terms) {
      arguments.add(typer.expressions.type(term, scope, hint));
    }
    return arguments;
  }

  private Expr quantify(boolean universal, ExprSyntax.Call call, NameScope scope) {
    Span span = call.span();
    Expr range = BuiltIns.collection(typer.expressions.type(call.arguments().get(0), scope));
    if (Exprs.isVoid(range)) {
      return Exprs.undefined(span, Sorts.BOOLEAN);
    }
    ExprSyntax predicate = call.arguments().get(1);
    Variable element = inputs(predicate, List.of(Sorts.element(range.sort()))).get(0);
    Expr body = test(predicate, List.of(element), scope);
    if (Sorts.isOptional(range.sort())) {
      Expr bound =
          new Expr.Let(
              body.span(), Sorts.BOOLEAN, element, Exprs.content(range.span(), range), body);
      return Exprs.byPresence(span, Sorts.BOOLEAN, range, bound, Exprs.truth(span, universal));
    }
    Expr collection = Sorts.isSet(range.sort()) ? Exprs.asSet(range.span(), range) : range;
    return new Expr.Quantify(span, Sorts.BOOLEAN, universal, collection, element, body);
  }

  /** A variable for each input of a lambda or a named predicate. */
  static List<Variable> inputs(ExprSyntax predicate, List<Sort> sorts) {
    List<Variable> inputs = new ArrayList<>();
    for (Sort sort : sorts) {
      int index = inputs.size();
      String name = sorts.size() == 1 ? "x" : "x".concat(Integer.toString(index + 1));
      if (predicate instanceof ExprSyntax.Lambda lambda) {
        if (lambda.parameters().size() != sorts.size()) {
          throw lambda
              .span()
              .error(
                  "This lambda takes "
                      + Wording.count(lambda.parameters().size(), "parameter")
                      + ", but is called with "
                      + sorts.size()
                      + ". Give it one for each argument.");
        }
        name = lambda.parameters().get(index).text();
      }
      inputs.add(new Variable(name, sort));
    }
    return List.copyOf(inputs);
  }

  /** Whether a term is a lambda, or the name of a predicate. */
  static boolean isPredicate(ExprSyntax term, NameScope scope, Definitions definitions) {
    if (!(term instanceof ExprSyntax.Name name)) {
      return term instanceof ExprSyntax.Lambda;
    }
    NameScope.Meaning meaning = scope.find(name.name().text());
    return meaning instanceof NameScope.PredicateParameter
        || (meaning == null && definitions.isFunction(name.name()));
  }

  Expr test(ExprSyntax predicate, List<Variable> inputs, NameScope scope) {
    return typer.expressions.condition(body(predicate, inputs), bind(predicate, inputs, scope));
  }

  /** The body of a lambda, or a call of a named function on the inputs. */
  static ExprSyntax body(ExprSyntax function, List<Variable> inputs) {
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

  /** The scope of such a {@linkplain #body body}. */
  static NameScope bind(ExprSyntax function, List<Variable> inputs, NameScope outer) {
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
