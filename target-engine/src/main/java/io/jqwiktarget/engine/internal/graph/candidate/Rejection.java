package io.jqwiktarget.engine.internal.graph.candidate;

/** No valid graph agrees with the choices made so far. */
@SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and is thrown very often.
public final class Rejection extends RuntimeException {
  public static final Rejection INSTANCE = new Rejection();
  private static final long serialVersionUID = 1L;

  private Rejection() {
    super(null, null, false, false);
  }
}
