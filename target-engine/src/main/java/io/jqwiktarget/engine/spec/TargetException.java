package io.jqwiktarget.engine.spec;

import org.jspecify.annotations.Nullable;

/**
 * The engine cannot do what was asked: the spec is wrong, it has no values, a limit was passed, or
 * the solver gave no answer. The message says where, and what to do. It is never a counterexample.
 */
public final class TargetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates an error.
   *
   * @param message the cause and the way out, in the user's terms
   */
  public TargetException(String message) {
    super(message);
  }

  /**
   * Creates an error that the user's own code or machine caused.
   *
   * @param message the cause and the way out, in the user's terms
   * @param cause what was thrown
   */
  public TargetException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
