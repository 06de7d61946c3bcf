package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.Term;
import io.jqwiktarget.engine.internal.syntax.TypeTerm;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.definitions.Routine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides where null is in a type that does not name it. */
final class Nulls {
  private Nulls() {}

  /** The type and null, which is then generated only where Java asks for it. */
  static Refinement allow(Refinement type) {
    return type == Refinement.ANY || type instanceof Refinement.OrNull
        ? type
        : new Refinement.OrNull(type, false);
  }

  /** A type at a place that Java marks as nullable. One that speaks of null decides for itself. */
  static Refinement atNullablePlace(Refinement typed, TypeTerm written, Definitions definitions) {
    if (written instanceof TypeTerm.Refined refined
        && typed instanceof Refinement.Where where
        && (speaksOfNull(written, definitions) || isMeasured(refined, definitions))) {
      Refinement base = atNullablePlace(where.base(), refined.base(), definitions);
      return new Refinement.Where(base, where.binder(), where.predicate());
    }
    // A predicate may also name the value otherwise than its binder does.
    boolean named =
        typed instanceof Refinement.Where where && where.base() instanceof Refinement.OrNull;
    return named || speaksOfNull(written, definitions) ? typed : allow(typed);
  }

  private static boolean speaksOfNull(TypeTerm type, Definitions definitions) {
    Set<String> followed = new HashSet<>();
    TypeTerm current = type;
    while (true) {
      if (current instanceof TypeTerm.Refined refined) {
        if (isCompared(refined.binder().text(), refined.predicate())) {
          return true;
        }
        current = refined.base();
      } else if (current instanceof TypeTerm.Named named) {
        Definition.TypeAlias alias = definitions.alias(named.name().text(), false);
        if (alias == null || !named.canUse(alias) || !followed.add(named.name().text())) {
          return false;
        }
        current = alias.body();
      } else {
        return current instanceof TypeTerm.Null
            || (current instanceof TypeTerm.Choice choice && choice.hasNull());
      }
    }
  }

  /** Whether the value is handed to a measure that has a case for null. */
  private static boolean isMeasured(TypeTerm.Refined refined, Definitions definitions) {
    return refined
        .predicate()
        .contains(
            term ->
                term instanceof Term.Call call
                    && !call.arguments().isEmpty()
                    && call.arguments().get(0).isName(refined.binder().text())
                    && hasNullCase(definitions.routine(call.function().text(), false)));
  }

  private static boolean hasNullCase(@Nullable Routine routine) {
    return routine != null
        && routine.arity() > 0
        && routine.cases().stream().anyMatch(each -> Patterns.isNull(each.patterns().get(0)));
  }

  /** Whether a predicate compares a variable with null. */
  static boolean isCompared(String variable, Term predicate) {
    if (predicate instanceof Term.Lambda lambda) {
      for (Identifier parameter : lambda.parameters()) {
        if (parameter.text().equals(variable)) {
          return false;
        }
      }
    }
    List<Term> parts = predicate.parts();
    for (int i = 0; i < parts.size(); i++) {
      if (isCompared(variable, parts.get(i))) {
        return true;
      }
      if (predicate instanceof Term.Comparison
          && parts.get(i) instanceof Term.Null
          && ((i > 0 && parts.get(i - 1).isName(variable))
              || (i + 1 < parts.size() && parts.get(i + 1).isName(variable)))) {
        return true;
      }
    }
    return false;
  }

  /** Whether every alternative of an alias holds the alias again, so that only null can end it. */
  static boolean hasNoEnd(Definition.TypeAlias alias) {
    TypeTerm body = alias.body().withoutPredicates();
    for (TypeTerm alternative :
        body instanceof TypeTerm.Choice choice ? choice.alternatives() : List.of(body)) {
      boolean recurs = false;
      if (alternative instanceof TypeTerm.Named named) {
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
    TypeTerm type = field.type().value();
    return type != null
        && type.withoutPredicates() instanceof TypeTerm.Named named
        && named.name().text().equals(alias.name().text())
        && named.canUse(alias);
  }
}
