package io.jqwiktarget.engine.internal.typing.refinements;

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
import io.jqwiktarget.engine.internal.typing.calls.Lambda;
import io.jqwiktarget.engine.internal.typing.context.AliasParameter;
import io.jqwiktarget.engine.internal.typing.context.ArgumentKind;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.definitions.NameCheck;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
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
final class AliasTyper {
  private record Key(Identifier alias, JavaType type, List<ArgumentKind> arguments) {}

  /** Each parameter in parentheses is among the values or among the predicates, by position. */
  private record Instance(
      Alias alias,
      List<AliasParameter<Place>> types,
      Map<Integer, Variable> values,
      Map<Integer, AliasParameter<List<Sort>>> predicates) {}

  /** An argument that is never typed if the body turns out not to use its parameter. */
  private record Pending(AliasParameter<?> slot, NameScope scope, Consumer<NameCheck> check) {}

  private final TypingContext context;
  private final TermTyper expressions;
  private final TypeTyper refinements;
  private final GenericTypes generics;
  private final Map<Key, Instance> instances = new HashMap<>();
  private final List<Pending> pending = new ArrayList<>();

  AliasTyper(
      TypingContext context, TermTyper expressions, TypeTyper refinements, GenericTypes generics) {
    this.context = context;
    this.expressions = expressions;
    this.refinements = refinements;
    this.generics = generics;
  }

  Refinement use(TypeSyntax.Named use, Definition.TypeAlias alias, Place place, NameScope scope) {
    Definitions.checkUse(use, alias);
    if (place.type() instanceof FunctionType && !place.top()) {
      throw place.notAtTop(use.span());
    }
    List<ExprSyntax> terms = new ArrayList<>();
    List<ArgumentKind> kinds = new ArrayList<>();
    Map<Integer, Expr> values = new HashMap<>();
    for (Phrase argument : use.arguments()) {
      ExprSyntax term = argument.term().require();
      if (isPredicate(term, scope)) {
        kinds.add(ArgumentKind.PREDICATE);
      } else {
        Expr value = expressions.type(term, scope);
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
      generics.supply(slot, at -> refinements.refine(type, at, scope), arguments);
      if (!use.name().isStandard() && !use.typeArguments().isEmpty()) {
        pending.add(new Pending(slot, scope, check -> check.type(type)));
      }
    }
    // The work list is still to add to the arguments.
    return new Refinement.Use(
        use.span(), instance.alias(), Collections.unmodifiableList(arguments));
  }

  /** Whether a term is a lambda, or the name of a predicate. */
  private boolean isPredicate(ExprSyntax term, NameScope scope) {
    if (!(term instanceof ExprSyntax.Name bare)) {
      return term instanceof ExprSyntax.Lambda;
    }
    Identifier name = bare.name();
    NameScope.Meaning meaning = scope.find(name.text());
    if (meaning != null) {
      return meaning instanceof NameScope.PredicateParameter;
    }
    // An enum constant hides a built-in function, so that adding one changes no spec.
    return context.definitions.routine(name) != null
        || (context.definitions.builtIn(name) != null
            && !context.types.alternatives().contains(name.text()));
  }

  private void supplyPredicate(
      AliasParameter<List<Sort>> slot,
      ExprSyntax predicate,
      NameScope scope,
      List<Argument> arguments) {
    slot.supply(
        context.work,
        arguments,
        (sorts, parameter) -> {
          context.budget.spend(1, predicate.span());
          if (predicate instanceof ExprSyntax.Name name
              && scope.find(name.name().text()) instanceof NameScope.PredicateParameter source) {
            return new Argument.Forward(parameter, source.slot().use(sorts, sorts));
          }
          Lambda lambda = Lambda.ofCondition(predicate, sorts, scope, expressions);
          return new Argument.Predicate(parameter, lambda.inputs(), lambda.body());
        });
    pending.add(new Pending(slot, scope, check -> check.term(predicate)));
  }

  private Instance instance(Key key, Definition.TypeAlias alias, Span use, Place place) {
    Instance known = instances.get(key);
    if (known != null) {
      return known;
    }
    context.budget.spend(10 + alias.typeParameters().size() + alias.parameters().size(), use);
    Instance instance =
        new Instance(
            Alias.written(alias.name().text()),
            new ArrayList<>(),
            new HashMap<>(),
            new HashMap<>());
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
    context.work.addBody(
        use,
        place.type(),
        prelude,
        () -> instance.alias().define(refinements.refine(alias.body(), body, inside)));
    return instance;
  }

  /** Checks the names in the arguments that no body uses. The work list must be empty. */
  void checkUnusedArguments() {
    for (Pending argument : pending) {
      if (!argument.slot().isUsed()) {
        Set<String> known = new LinkedHashSet<>(argument.scope().names(NameScope.Meaning.class));
        known.addAll(context.types.names());
        known.addAll(JavaNames.STANDARD);
        known.addAll(
            List.of(
                ConstructorNames.NIL,
                ConstructorNames.CONS,
                "Empty",
                "Present",
                "head",
                "tail",
                "_"));
        Set<String> callable = argument.scope().names(NameScope.PredicateParameter.class);
        argument.check().accept(new NameCheck(context.definitions, callable, known));
      }
    }
  }
}
