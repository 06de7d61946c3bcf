package io.jqwiktarget.engine.internal.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What text gave when read in one way: a tree, or the reason why there is none. */
public final class ParseResult<T> {
  private final @Nullable T value;
  private final @Nullable SyntaxError error;

  ParseResult(@Nullable T value, @Nullable SyntaxError error) {
    this.value = value;
    this.error = error;
  }

  public @Nullable T value() {
    return value;
  }

  /** The tree. Throws the syntax error where there is none. */
  public T require() {
    if (value == null) {
      throw error().report();
    }
    return value;
  }

  SyntaxError error() {
    return Objects.requireNonNull(error);
  }
}
