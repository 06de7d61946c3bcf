package io.jqwiktarget.engine.internal.scope;

/**
 * What a spec says of the numbers in some place.
 *
 * @param possible no valid value has any other number there
 * @param cases where those have no end, the ranges to which single cases of the spec hold them
 */
record StatedRange(Ranges possible, Ranges cases) {
  static final StatedRange UNKNOWN = of(Ranges.ALL);

  /** No value has a number there. */
  static final StatedRange ABSENT = of(Ranges.NONE);

  static StatedRange of(Ranges possible) {
    return new StatedRange(possible, Ranges.NONE);
  }

  /** The numbers that the spec bounds on both sides, in every case or in some. */
  Ranges bounded() {
    return possible.isBounded() ? possible : cases;
  }

  StatedRange or(StatedRange other) {
    Ranges either = possible.or(other.possible);
    return either.isBounded() ? of(either) : new StatedRange(either, bounded().or(other.bounded()));
  }

  StatedRange and(StatedRange other) {
    Ranges both = possible.and(other.possible);
    return both.isBounded() ? of(both) : new StatedRange(both, cases.or(other.cases).and(both));
  }
}
