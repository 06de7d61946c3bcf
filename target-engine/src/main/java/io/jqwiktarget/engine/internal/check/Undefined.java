package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.value.Null;

/** Ends an evaluation that has no result. No form of expression recovers from it. */
public final class Undefined extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** For a measure that follows a cycle. */
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace.
  static final Undefined ENDLESS =
      new Undefined("it goes round a cycle of objects, and so never ends");

  /** Whether there was a value, but one that has no number at its declared type. */
  final boolean isMisfit;

  /** The reason completes "it is undefined, because". */
  public Undefined(String reason) {
    this(reason, false);
  }

  private Undefined(String reason, boolean isMisfit) {
    super(reason, null, false, false);
    this.isMisfit = isMisfit;
  }

  /** For an operand that is not of the kind that its type promised. */
  static Undefined operand(Object value) {
    if (value == Null.NULL) {
      return new Undefined("it needs a value where there is null");
    }
    String kind = value.getClass().getSimpleName();
    return new Undefined(
        value instanceof Number
            ? "the " + kind + " " + value + " does not fit the scale or the type that is declared"
            : "a " + kind + " stands where it does not fit the declared type",
        true);
  }
}
