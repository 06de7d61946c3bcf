package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.internal.term.Domain;

/** Where the valid values lie, seen from a bound. */
enum Side {
  BELOW,
  AT_OR_BELOW,
  AT_OR_ABOVE,
  ABOVE;

  boolean isAbove() {
    return this == ABOVE || this == AT_OR_ABOVE;
  }

  boolean isStrict() {
    return this == ABOVE || this == BELOW;
  }

  Side strict(boolean isStrict) {
    if (isAbove()) {
      return isStrict ? ABOVE : AT_OR_ABOVE;
    }
    return isStrict ? BELOW : AT_OR_BELOW;
  }

  String clause(String bound) {
    String less = isStrict() ? " < " : " <= ";
    return isAbove() ? bound + less + "v" : "v" + less + bound;
  }

  /** The numbers on this side of one that is not at an end of {@code long}. */
  Domain of(long bound) {
    int gap = isStrict() ? 1 : 0;
    return isAbove()
        ? Domain.range(bound + gap, Long.MAX_VALUE)
        : Domain.range(Long.MIN_VALUE, bound - gap);
  }
}
