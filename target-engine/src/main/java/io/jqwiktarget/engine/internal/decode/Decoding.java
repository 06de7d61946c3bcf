package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.scope.Site;
import org.jspecify.annotations.Nullable;

/** What builders read while they build one value. */
public abstract class Decoding {
  long[] values = {};

  /** Whether builders may remember immutable parts, and hand out again those that are unchanged. */
  boolean reuses;

  /** A bit for each variable that changed since the last value. The top bit stands for the rest. */
  long changed;

  /** The objects in the holes of the fragment that is being built. */
  @Nullable Object[] parts = {};

  static long bit(int variable) {
    return 1L << Math.min(variable, Long.SIZE - 1);
  }

  /**
   * A function, or a value that cannot be enumerated.
   *
   * @param ordinal tells it from all others in the same shape
   */
  protected abstract @Nullable Object supply(Site site, int ordinal);
}
