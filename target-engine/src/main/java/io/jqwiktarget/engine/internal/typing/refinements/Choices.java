package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gathers the alternatives of one choice, through aliases, subtypes and predicates. */
final class Choices {
  /** An alternative with the names in force where it is written. */
  record Form(TypeSyntax.Named named, NameScope scope) {}

  /** An alternative {@code {v: C | p}}, with the constructors that {@code C} stands for. */
  private record Guarded(
      TypeSyntax.Refined refined, NameScope scope, List<Constructor> constructors) {}

  private final TypingContext context;
  private final TermTyper expressions;
  private final Place place;
  private final Map<Object, Form> forms = new LinkedHashMap<>();
  private final List<Guarded> guarded = new ArrayList<>();
  private final List<String> opened = new ArrayList<>();

  Choices(TypingContext context, TermTyper expressions, Place place) {
    this.context = context;
    this.expressions = expressions;
    this.place = place;
  }

  /** By {@link Constructor} for a data type, and by name for any other. */
  Map<Object, Form> forms() {
    return forms;
  }

  /** Tells whether null is one of them. */
  boolean collect(List<TypeSyntax> alternatives, NameScope scope) {
    boolean namesNull = false;
    for (TypeSyntax alternative : alternatives) {
      namesNull |= collect(alternative, scope);
    }
    return namesNull;
  }

  private boolean collect(TypeSyntax alternative, NameScope scope) {
    if (alternative instanceof TypeSyntax.Choice choice) {
      return collect(choice.alternatives(), scope);
    } else if (alternative instanceof TypeSyntax.Named named && named.typeArguments().isEmpty()) {
      return collectNamed(named, scope);
    } else if (alternative instanceof TypeSyntax.Refined refined
        && place.type() instanceof DataType) {
      int before = forms.size();
      if (!collect(refined.base(), scope)) {
        List<Constructor> added =
            forms.keySet().stream().skip(before).map(Constructor.class::cast).toList();
        if (!added.isEmpty()) {
          guarded.add(new Guarded(refined, scope, added));
        }
        return false;
      }
    } else if (alternative instanceof TypeSyntax.Null) {
      return true;
    }
    throw notAlternative(alternative.span());
  }

  private boolean collectNamed(TypeSyntax.Named named, NameScope scope) {
    JavaType type = place.type();
    String name = named.name().text();
    Definition.TypeAlias alias = context.definitions.alias(named.name());
    boolean own = ConstructorNames.has(type, name);
    if (alias != null
        && isChoice(alias, named)
        && !opened.contains(name)
        && (!own || refinesItself(alias))) {
      context.budget.enter(named.span());
      opened.add(name);
      boolean namesNull = collect(alias.body(), NameScope.ofDefinition());
      opened.remove(name);
      context.budget.leave();
      return namesNull;
    }
    if (own && alias != null && !opened.contains(name) && isOverlooked(alias, named)) {
      throw named
          .span()
          .error(
              named.name()
                  + " is both a constructor and an alias that cannot be an alternative. Define the alias as {v: "
                  + name
                  + " | ...} with no parameters, or rename it.");
    } else if (own) {
      add(keys(named), named, scope);
    } else if (opened.contains(name)) {
      String path = String.join(" -> ", opened.subList(opened.indexOf(name), opened.size()));
      throw named.span().error(Definitions.cycle(path + " -> " + name));
    } else if (alias != null
        || scope.typeParameter(name) != null
        || scope.has(name)
        || JavaNames.STANDARD.contains(name)) {
      throw notAlternative(named.span());
    } else if (type instanceof DataType data && !named.applied() && JavaNames.fits(name, type)) {
      add(data.constructors(), named, scope);
    } else if (!ConstructorNames.isSibling(type, name)) {
      throw place.misfit(named.name().span(), ConstructorNames.unknown(named.name(), type));
    }
    return false;
  }

  private List<?> keys(TypeSyntax.Named named) {
    JavaType type = place.type();
    if (!(type instanceof DataType)) {
      return List.of(named.name().text());
    }
    return named.applied()
        ? List.of(Objects.requireNonNull(ConstructorNames.constructor(type, named.name())))
        : ConstructorNames.constructors(type, named.name());
  }

  private void add(List<?> keys, TypeSyntax.Named named, NameScope scope) {
    for (Object key : keys) {
      if (forms.put(key, new Form(named, scope)) != null) {
        throw named
            .span()
            .error(
                "`"
                    + key
                    + "` is given twice in one choice. Give it once, and join the two conditions with || in a predicate.");
      }
    }
  }

  private boolean isChoice(Definition.TypeAlias alias, TypeSyntax.Named use) {
    TypeSyntax body =
        place.type() instanceof DataType ? alias.body().withoutPredicates() : alias.body();
    return use.isBare()
        && !alias.isOfPrelude()
        && alias.typeParameters().isEmpty()
        && alias.parameters().isEmpty()
        && (body instanceof TypeSyntax.Choice || body instanceof TypeSyntax.Named);
  }

  /** As {@code type Circle = Circle(r: Pos)} does, which then stands for its constructor. */
  private boolean refinesItself(Definition.TypeAlias alias) {
    return alias != place.head()
        && alias.body().withoutPredicates() instanceof TypeSyntax.Named body
        && body.name().text().equals(alias.name().text());
  }

  /** Whether an alias says something of the constructor of its name, which a choice would lose. */
  private boolean isOverlooked(Definition.TypeAlias alias, TypeSyntax.Named use) {
    if (!use.isBare() || !use.canUse(alias) || alias == place.head() || alias.isOfPrelude()) {
      return false;
    }
    Set<String> followed = new HashSet<>();
    TypeSyntax body = alias.body().withoutPredicates();
    while (body instanceof TypeSyntax.Named named) {
      String name = named.name().text();
      Definition.TypeAlias next = context.definitions.alias(named.name());
      if (next == null || !followed.add(name)) {
        return ConstructorNames.has(place.type(), name) || JavaNames.fits(name, place.type());
      }
      body = next.body().withoutPredicates();
    }
    return body instanceof TypeSyntax.Any && place.type() instanceof DataType;
  }

  /** Adds each alternative's predicate, for the values of its own constructors. */
  Refinement withPredicates(Refinement cases) {
    Refinement type = cases;
    for (Guarded each : guarded) {
      Span span = each.refined().span();
      Variable binder = new Variable(each.refined().binder().text(), Sorts.of(place.type()));
      Expr value = Exprs.read(span, binder);
      NameScope scope = each.scope().with(binder.name(), binder);
      if (each.constructors().size() == 1) {
        scope = scope.knowing(value, each.constructors().get(0));
      }
      Expr predicate = expressions.condition(each.refined().predicate(), scope);
      Expr applies = Exprs.isAny(span, value, each.constructors());
      type =
          new Refinement.Where(
              type, binder, Exprs.test(span, Operator.IMPLIES, applies, predicate));
    }
    return type;
  }

  private static TargetException notAlternative(Span span) {
    return span.error(
        span.quote()
            + " cannot be an alternative. Those are null, constructors, enum constants, and aliases"
            + " of them without parameters. For any other choice, write one predicate with ||, as in"
            + " {v: int | v < 0 || v > 9}.");
  }
}
