package io.jqwiktarget.engine.internal.source;

import io.jqwiktarget.engine.spec.TargetException;

/** How large a spec may be. Within these limits, every stage may recurse on an ordinary stack. */
public final class SpecLimits {
  /** The characters in one text. */
  public static final int CHARACTERS = 1_000_000;

  /** The names, literals and symbols in one text. */
  public static final int TOKENS = 200_000;

  /** The characters in one name or number, and the digits after a decimal point. */
  public static final int TOKEN_LENGTH = 1_000;

  /** The items in one list of arguments, parameters or fields, and the cases of one measure. */
  public static final int ITEMS = 300;

  /** The levels of one type, pattern or expression. */
  public static final int NESTING = 100;

  /** The levels of an expression or type together with those of the definitions that it uses. */
  public static final int EXPANSION = 200;

  /** The levels of a set of sets. */
  public static final int SET_NESTING = 8;

  /** The types, expressions and patterns that are checked for one contract. */
  public static final int STEPS = 500_000;

  private SpecLimits() {}

  public static TargetException tooLong(String origin) {
    return new TargetException(
        origin + " is longer than the limit of 1,000,000 characters. Split it into several files.");
  }

  public static TargetException tooDeep(Span place) {
    return place.error(
        "This nests deeper than the limit of "
            + NESTING
            + " levels, where each operator in a row such as a + b + c is a level."
            + " Move a part of it into a predicate, a measure or an alias.");
  }

  public static TargetException expandsTooDeep(Span place) {
    return place.error(
        "With the definitions that it uses, this nests deeper than the limit of "
            + EXPANSION
            + " levels. Shorten the chain of definitions.");
  }
}
