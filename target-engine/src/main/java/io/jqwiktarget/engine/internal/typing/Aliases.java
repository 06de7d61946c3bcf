package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.definitions.NameCheck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Types each alias once for each Java type and list of argument sorts at which it is used. */
final class Aliases {
  private record Key(Identifier alias, JavaType type, List<ArgumentKind> arguments) {}

  /** Each parameter in parentheses is among the values or among the predicates, by position. */
  private record Instance(
      Alias alias,
      List<AliasParameter<Place>> types,
      Map<Integer, Variable> values,
      Map<Integer, AliasParameter<List<Sort>>> predicates) {}

  /** An argument that is never typed if the body turns out not to use its parameter. */
  private record Pending(AliasParameter<?> slot, NameScope scope, Consumer<NameCheck> check) {}

  private final Typer typer;
  private final Map<Key, Instance> instances = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  Aliases(Typer typer) {
    this.typer = typer;
  }

  Refinement use(TypeSyntax.Named use, Definition.TypeAlias alias, Place place, NameScope scope) {
    Definitions.checkUse(use, alias);
    if (place.type() instanceof FunctionType && !place.top()) {
      throw Functions.notAtTop(use.span(), place);
    }
    List<ExprSyntax> terms = new ArrayList<>();
    List<ArgumentKind> kinds = new ArrayList<>();
    Map<Integer, Expr> values = new HashMap<>();
    for (Phrase argument : use.arguments()) {
      ExprSyntax term = argument.term().require();
      if (CallTyper.isPredicate(term, scope, typer.definitions)) {
        kinds.add(ArgumentKind.PREDICATE);
      } else {
        Expr value = typer.expressions.type(term, scope);
        values.put(terms.size(), value);
        kinds.add(ArgumentKind.of(value));
      }
      terms.add(term);
    }
    Instance instance =
        instance(new Key(alias.name(), place.type(), kinds), alias, use.span(), place);
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      AliasParameter<List<Sort>> predicate = instance.predicates().get(i);
      if (predicate == null) {
        arguments.add(
            new Argument.Value(
                Objects.requireNonNull(instance.values().get(i)),
                Objects.requireNonNull(values.get(i))));
      } else {
        supplyPredicate(predicate, terms.get(i), scope, arguments);
      }
    }
    for (int i = 0; i < instance.types().size(); i++) {
      TypeSyntax type =
          use.typeArguments().isEmpty()
              ? new TypeSyntax.Any(use.span())
              : use.typeArguments().get(i);
      AliasParameter<Place> slot = instance.types().get(i);
      typer.generics.supply(slot, at -> typer.refinements.refine(type, at, scope), arguments);
      if (!use.name().isStandard() && !use.typeArguments().isEmpty()) {
        pending.add(new Pending(slot, scope, check -> check.type(type)));
      }
    }
    // The work list is still to add to the arguments.
    return new Refinement.Use(
        use.span(), instance.alias(), Collections.unmodifiableList(arguments));
  }

  private void supplyPredicate(
      AliasParameter<List<Sort>> slot,
      ExprSyntax predicate,
      NameScope scope,
      List<Argument> arguments) {
    slot.supply(
        typer.work,
        arguments,
        (sorts, parameter) -> {
          typer.budget.spend(1, predicate.span());
          if (predicate instanceof ExprSyntax.Name name
              && scope.find(name.name().text()) instanceof NameScope.PredicateParameter source) {
            return new Argument.Forward(parameter, source.slot().use(sorts, sorts));
          }
          List<Variable> inputs = CallTyper.inputs(predicate, sorts);
          return new Argument.Predicate(
              parameter, inputs, typer.expressions.test(predicate, inputs, scope));
        });
    pending.add(new Pending(slot, scope, check -> check.term(predicate)));
  }

  private Instance instance(Key key, Definition.TypeAlias alias, Span use, Place place) {
    Instance known = instances.get(key);
    if (known != null) {
      return known;
    }
    typer.budget.spend(10 + alias.typeParameters().size() + alias.parameters().size(), use);
    Instance instance =
        new Instance(
            new Alias(alias.name().text()), new ArrayList<>(), new HashMap<>(), new HashMap<>());
    instances.put(key, instance);
    boolean prelude = alias.isOfPrelude();
    NameScope scope = NameScope.ofDefinition();
    for (Identifier parameter : alias.typeParameters()) {
      AliasParameter<Place> slot = new AliasParameter<>(parameter.text());
      instance.types().add(slot);
      scope = scope.with(parameter.text(), new NameScope.TypeParameter(slot));
    }
    for (int i = 0; i < alias.parameters().size(); i++) {
      String name = alias.parameters().get(i).text();
      ArgumentKind kind = key.arguments().get(i);
      if (kind == ArgumentKind.PREDICATE) {
        AliasParameter<List<Sort>> slot = new AliasParameter<>(name);
        instance.predicates().put(i, slot);
        scope = scope.with(name, new NameScope.PredicateParameter(slot));
      } else {
        Variable variable = new Variable(name, kind.sort());
        instance.values().put(i, variable);
        scope = kind.bind(name, variable, scope);
      }
    }
    NameScope inside = scope;
    Place body = new Place(place.type(), place.name(), place.top(), alias);
    typer.work.addBody(
        use,
        place.type(),
        prelude,
        () -> instance.alias().define(typer.refinements.refine(alias.body(), body, inside)));
    return instance;
  }

  /** Checks the names in the arguments that no body uses. The work list must be empty. */
  void checkUnusedArguments() {
    for (Pending argument : pending) {
      if (!argument.slot().isUsed()) {
        Set<String> known = new LinkedHashSet<>(argument.scope().names(NameScope.Meaning.class));
        known.addAll(typer.types.names());
        known.addAll(JavaNames.STANDARD);
        known.addAll(
            List.of(Alternatives.NIL, Alternatives.CONS, "Empty", "Present", "head", "tail", "_"));
        Set<String> callable = argument.scope().names(NameScope.PredicateParameter.class);
        argument.check().accept(new NameCheck(typer.definitions, callable, known));
      }
    }
  }
}
