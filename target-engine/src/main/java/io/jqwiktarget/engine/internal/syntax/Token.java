package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;

/**
 * A word of spec text.
 *
 * @param text a name or a symbol in its standard spelling, or empty
 * @param value that of a literal
 */
record Token(Kind kind, String text, Span span, Object value) {
  /** The classes of words. */
  enum Kind {
    NAME,
    LITERAL,
    SYMBOL,
    END
  }

  boolean is(String word) {
    return text.equals(word);
  }
}
