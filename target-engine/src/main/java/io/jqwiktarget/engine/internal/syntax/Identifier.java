package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;

/** A name where it is written. */
public record Identifier(Span span, String text) {
  /** Whether it is written as types and constructors are. */
  public boolean isCapitalized() {
    return Character.isUpperCase(text.codePointAt(0));
  }

  public boolean isWildcard() {
    return text.equals("_");
  }

  @Override
  public String toString() {
    return "`" + text + "`";
  }
}
