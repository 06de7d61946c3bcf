package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Pattern;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.definitions.MeasureDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides where null is in a type that does not name it. */
final class Nulls {
  private Nulls() {}

  /** The type and null, which is then generated only where Java asks for it. */
  static Refinement allow(Refinement type) {
    return type == Refinement.ANY || type instanceof Refinement.OrNull
        ? type
        : new Refinement.OrNull(type, false);
  }

  /**
   * A type at a place that Java marks as nullable. One that speaks of null decides for itself.
   *
   * @param names those that the value has besides its binder
   */
  static Refinement atNullablePlace(
      Refinement typed, TypeSyntax written, List<String> names, TypingContext context) {
    Definitions definitions = context.definitions;
    if (!speaksOfNull(written, names, definitions)) {
      return allow(typed);
    }
    if (written instanceof TypeSyntax.Refined refined && typed instanceof Refinement.Where where) {
      Refinement base = atNullablePlace(where.base(), refined.base(), List.of(), context);
      return new Refinement.Where(base, where.binder(), where.predicate());
    }
    Definition.TypeAlias alias =
        written instanceof TypeSyntax.Named named ? definitions.alias(named.name()) : null;
    if (alias == null || !(typed instanceof Refinement.Use use)) {
      return typed;
    }
    // The alias may serve other places as it is. Its body is typed by the time that this one is.
    Alias nullable = Alias.written(use.alias().name());
    context.work.add(
        () ->
            nullable.define(atNullablePlace(use.alias().body(), alias.body(), List.of(), context)));
    return new Refinement.Use(use.span(), nullable, use.arguments());
  }

  private static boolean speaksOfNull(
      TypeSyntax type, List<String> names, Definitions definitions) {
    Set<String> followed = new HashSet<>();
    TypeSyntax current = type;
    while (true) {
      if (current instanceof TypeSyntax.Refined refined) {
        List<String> own = new ArrayList<>(current == type ? names : List.of());
        own.add(refined.binder().text());
        if (isTested(own, refined.predicate(), definitions)) {
          return true;
        }
        current = refined.base();
      } else if (current instanceof TypeSyntax.Named named) {
        Definition.TypeAlias alias = definitions.alias(named.name());
        if (alias == null || !named.canUse(alias) || !followed.add(named.name().text())) {
          return false;
        }
        current = alias.body();
      } else {
        return current instanceof TypeSyntax.Null
            || (current instanceof TypeSyntax.Choice choice && choice.hasNull());
      }
    }
  }

  /** A value by its name in an expression. */
  private record Mention(String variable, ExprSyntax term) {}

  /** Whether the value meets a test or a case for null, here or where it is handed on. */
  private static boolean isTested(
      List<String> names, ExprSyntax predicate, Definitions definitions) {
    Deque<Mention> open = new ArrayDeque<>();
    for (String name : names) {
      open.add(new Mention(name, predicate));
    }
    Set<Identifier> entered = new HashSet<>();
    while (!open.isEmpty()) {
      Mention next = open.remove();
      if (isCompared(next.variable(), next.term())) {
        return true;
      }
      List<ExprSyntax.Call> calls = new ArrayList<>();
      addCalls(next.variable(), next.term(), calls);
      for (ExprSyntax.Call call : calls) {
        MeasureDefinition routine = definitions.routine(call.function());
        int arity = call.arguments().size();
        for (int i = 0; routine != null && routine.arity() == arity && i < arity; i++) {
          if (call.arguments().get(i).isName(next.variable()) && enter(routine, i, entered, open)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a case has null for an argument. The cases that name it are added. */
  private static boolean enter(
      MeasureDefinition routine, int argument, Set<Identifier> entered, Deque<Mention> open) {
    for (Definition.Equation each : routine.cases()) {
      Pattern pattern = each.patterns().get(argument);
      if (pattern.isNull()) {
        return true;
      }
      if (pattern instanceof Pattern.Name name && entered.add(name.name())) {
        open.add(new Mention(name.name().text(), each.body()));
      }
    }
    return false;
  }

  private static void addCalls(String variable, ExprSyntax term, List<ExprSyntax.Call> calls) {
    if (term instanceof ExprSyntax.Call call) {
      calls.add(call);
    }
    for (ExprSyntax part : hides(term, variable) ? List.<ExprSyntax>of() : term.parts()) {
      addCalls(variable, part, calls);
    }
  }

  private static boolean hides(ExprSyntax term, String variable) {
    if (term instanceof ExprSyntax.Lambda lambda) {
      for (Identifier parameter : lambda.parameters()) {
        if (parameter.text().equals(variable)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a predicate compares a variable with null. */
  static boolean isCompared(String variable, ExprSyntax predicate) {
    if (hides(predicate, variable)) {
      return false;
    }
    List<ExprSyntax> parts = predicate.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (isCompared(variable, parts.get(i))) {
        return true;
      }
      if (predicate instanceof ExprSyntax.Comparison
          && parts.get(i) instanceof ExprSyntax.Null
          && ((i > 0 && parts.get(i - 1).isName(variable))
              || (i + 1 < parts.size() && parts.get(i + 1).isName(variable)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every alternative of an alias holds the alias again, so that only null can end it. */
  static boolean hasNoEnd(Definition.TypeAlias alias) {
    TypeSyntax body = alias.body().withoutPredicates();
    for (TypeSyntax alternative :
        body instanceof TypeSyntax.Choice choice ? choice.alternatives() : List.of(body)) {
      boolean recurs = false;
      if (alternative instanceof TypeSyntax.Named named) {
        for (Phrase field : named.arguments()) {
          recurs |= recurs(field, alias);
        }
      }
      if (!recurs) {
        return false;
      }
    }
    return true;
  }

  /** Whether a field's type is the alias, perhaps with a predicate. */
  static boolean recurs(Phrase field, Definition.TypeAlias alias) {
    TypeSyntax type = field.type().value();
    return type != null
        && type.withoutPredicates() instanceof TypeSyntax.Named named
        && named.name().text().equals(alias.name().text())
        && named.canUse(alias);
  }
}
