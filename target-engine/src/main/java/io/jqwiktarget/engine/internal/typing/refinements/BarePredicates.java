package io.jqwiktarget.engine.internal.typing.refinements;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Phrase;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.JavaNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.List;

/**
 * Tells whether an annotation's text is a type, or a predicate that stands for {@code {v: _ | p}}.
 */
final class BarePredicates {
  private static final String VALUE = "v";

  private final TypingContext context;
  private final TypeTyper refinements;
  private final List<String> names;
  private final Place place;
  private final NameScope scope;

  /** The value has the given names as well as {@code v}. */
  BarePredicates(
      TypingContext context,
      TypeTyper refinements,
      List<String> names,
      Place place,
      NameScope scope) {
    this.context = context;
    this.refinements = refinements;
    this.names = names;
    this.place = place;
    this.scope = scope;
  }

  TypeSyntax asType(Phrase phrase) {
    TypeSyntax type = phrase.type().value();
    ExprSyntax term = phrase.term().value();
    if (term == null || (type != null ? !isPredicate(type, term) : isUnclosedType(term))) {
      return phrase.type().require();
    }
    Span span = phrase.span();
    if (term instanceof ExprSyntax.Lambda lambda && lambda.parameters().size() == 1) {
      return new TypeSyntax.Refined(
          span, lambda.parameters().get(0), new TypeSyntax.Any(span), lambda.body());
    }
    return new TypeSyntax.Refined(
        span, new Identifier(span, VALUE), new TypeSyntax.Any(span), term);
  }

  /** For text that reads both ways, such as {@code sorted(v)} and {@code Rng(n)}. */
  private boolean isPredicate(TypeSyntax type, ExprSyntax term) {
    if (type instanceof TypeSyntax.Arrow arrow) {
      boolean givesType =
          arrow.result() instanceof TypeSyntax.Named result
              && result.isBare()
              && !isValue(result.name().text())
              && refinements.isType(result.name(), place.type(), scope);
      return !givesType
          && !(place.type() instanceof FunctionType)
          && term instanceof ExprSyntax.Lambda lambda
          && lambda.parameters().size() == 1
          && !lambda.parameters().get(0).isCapitalized();
    }
    if (!(type instanceof TypeSyntax.Named named)) {
      return false;
    }
    String name = named.name().text();
    if (named.qualifier() != null) {
      return isValue(named.qualifier().text()) || !named.name().isCapitalized();
    }
    Definition.TypeAlias alias = context.definitions.alias(named.name());
    boolean inJava = ConstructorNames.has(place.type(), name) || JavaNames.fits(name, place.type());
    if (!named.applied()) {
      boolean isType = alias != null || inJava || JavaNames.STANDARD.contains(name);
      boolean likeFlag = Sorts.of(place.type()) == Sorts.BOOLEAN && !named.name().isCapitalized();
      return isValue(name) ? !isType || name.equals(VALUE) : likeFlag && !isType;
    }
    boolean ofValue =
        term.contains(part -> part instanceof ExprSyntax.Name each && isOwn(each.name().text()));
    if (context.definitions.isFunction(named.name())) {
      return ofValue || !(inJava || (alias != null && named.canUse(alias)));
    }
    return alias == null && !inJava && (ofValue || !named.name().isCapitalized());
  }

  /** As {@code List<Pos} is, which also reads as a comparison. */
  private boolean isUnclosedType(ExprSyntax term) {
    return term instanceof ExprSyntax.Comparison comparison
        && comparison.operators().get(0).equals("<")
        && comparison.operands().get(0) instanceof ExprSyntax.Name first
        && first.name().isCapitalized()
        && !isValue(first.name().text())
        && !context.types.alternatives().contains(first.name().text());
  }

  private boolean isOwn(String name) {
    return name.equals(VALUE) || names.contains(name);
  }

  private boolean isValue(String name) {
    return isOwn(name) || scope.has(name);
  }
}
