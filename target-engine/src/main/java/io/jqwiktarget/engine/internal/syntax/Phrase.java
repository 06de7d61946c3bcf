package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Text that may be a type or an expression, perhaps after {@code label:}. It is read both ways,
 * since only the names in force tell which is meant.
 */
public record Phrase(
    Span span,
    @Nullable Identifier label,
    ParseResult<TypeSyntax> type,
    ParseResult<ExprSyntax> term) {

  /** The name, where the phrase is one name without a label. */
  public @Nullable Identifier bareName() {
    return label == null && type.value() instanceof TypeSyntax.Named named && named.isBare()
        ? named.name()
        : null;
  }

  /** A phrase that can only be a type. */
  static Phrase ofType(@Nullable Identifier label, TypeSyntax type) {
    Span span = label == null ? type.span() : label.span().to(type.span());
    SyntaxError notTerm = new SyntaxError(span, "Expected a value here, but this is a type.");
    return new Phrase(span, label, new ParseResult<>(type, null), new ParseResult<>(null, notTerm));
  }
}
