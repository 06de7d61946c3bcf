package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One definition as written. */
public sealed interface Definition {
  /** All of it, from its keyword on. */
  Span span();

  Identifier name();

  /** {@code type Name<A>(n) = body}. */
  record TypeAlias(
      Span span,
      Identifier name,
      List<Identifier> typeParameters,
      List<Identifier> parameters,
      TypeSyntax body)
      implements Definition {
    public boolean isOfPrelude() {
      return name.isStandard();
    }
  }

  /** One case of a measure, or the whole of a predicate. */
  record Equation(
      Span span, boolean measure, Identifier name, List<Pattern> patterns, ExprSyntax body)
      implements Definition {}

  /** {@code signature Owner.name(parameters): result}. */
  record MethodType(
      Span span,
      @Nullable Identifier owner,
      Identifier name,
      List<Phrase> parameters,
      @Nullable TypeSyntax result)
      implements Definition {}
}
