package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;

/**
 * A name where it is written.
 *
 * @param owner the name before its dot, as in {@code Color.RED}, or empty
 */
public record Identifier(Span span, String text, String owner) {
  public Identifier(Span span, String text) {
    this(span, text, "");
  }

  /** This name as a member of another. */
  public Identifier within(Identifier outer) {
    return new Identifier(span, text, outer.text);
  }

  /** Whether it is written as types and constructors are. */
  public boolean isCapitalized() {
    return Character.isUpperCase(text.codePointAt(0));
  }

  /** Whether it stands in text that sees only the prelude and the built-in functions. */
  public boolean isStandard() {
    return span.source().isStandard();
  }

  public boolean isWildcard() {
    return text.equals("_");
  }

  @Override
  public String toString() {
    return "`" + text + "`";
  }
}
