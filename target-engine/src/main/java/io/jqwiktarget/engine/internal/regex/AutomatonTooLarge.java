package io.jqwiktarget.engine.internal.regex;

/** A pattern's automaton has passed the limit on its size. */
public final class AutomatonTooLarge extends RuntimeException {
  private static final long serialVersionUID = 1L;

  static final int MAX_STATES = 20_000;

  public static final String ADVICE =
      "This pattern needs an automaton of more than 20,000 states, which is the limit. Lower its"
          + " counts, or test it in a Java method and call that from the spec.";

  AutomatonTooLarge() {
    super(ADVICE);
  }
}
