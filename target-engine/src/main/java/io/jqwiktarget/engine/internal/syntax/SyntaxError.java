package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.function.Supplier;

/** A failed reading. It is cheap, as the parser may drop it and read the text in another way. */
final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Span span;
  private final transient Supplier<String> cause;

  SyntaxError(Span span, String cause) {
    this(span, () -> cause);
  }

  SyntaxError(Span span, Supplier<String> cause) {
    super(null, null, false, false);
    this.span = span;
    this.cause = cause;
  }

  Span span() {
    return span;
  }

  SyntaxError withHint(String hint) {
    return new SyntaxError(span, () -> cause.get() + " " + hint);
  }

  TargetException report() {
    return span.error(cause.get());
  }
}
