package io.jqwiktarget.engine.internal.validation;

/** How much a translation leaves for the validator to decide. */
enum LeftToValidator {
  NOTHING,
  /** The fine points of standard constraints, which run none of the user's code. */
  DETAILS,
  ANYTHING;

  LeftToValidator or(LeftToValidator other) {
    return compareTo(other) < 0 ? other : this;
  }
}
