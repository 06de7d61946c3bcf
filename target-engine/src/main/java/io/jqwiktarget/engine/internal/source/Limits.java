package io.jqwiktarget.engine.internal.source;

import io.jqwiktarget.engine.spec.TargetException;

/** How large a spec may be. Within these limits, every stage may recurse on an ordinary stack. */
public final class Limits {
  /** The characters in one text. */
  public static final int CHARACTERS = 1_000_000;

  /** The characters in one name or number. */
  public static final int TOKEN = 1_000;

  /** The levels of one type, pattern or expression. */
  public static final int NESTING = 100;

  /** The levels of an expression or type together with those of the definitions that it uses. */
  public static final int EXPANSION = 400;

  /** The pairs of a definition and the types at which it is used, in one contract. */
  public static final int INSTANCES = 10_000;

  /** The types, expressions and patterns that are checked for one contract. */
  public static final int STEPS = 1_000_000;

  private Limits() {}

  public static TargetException tooLong(String origin) {
    return new TargetException(
        origin + " is longer than the limit of 1,000,000 characters. Split it into several files.");
  }
}
