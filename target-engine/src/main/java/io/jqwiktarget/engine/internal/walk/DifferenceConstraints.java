package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.Arrays;

/**
 * The constraints of the form {@code x + c <= y}. They are closed so that each level is bounded by
 * all that later levels will need, and a walk under these alone never meets a dead end.
 */
final class DifferenceConstraints {
  /** For one level, earlier levels by descending number, each with a least gap. */
  private static final class Gaps {
    private int[] levels = {};
    private long[] gaps = {};
    private int size;

    int find(int level) {
      int from = 0;
      int to = size;
      while (from < to) {
        int middle = (from + to) >>> 1;
        if (levels[middle] > level) {
          from = middle + 1;
        } else {
          to = middle;
        }
      }
      return from;
    }

    long get(int level) {
      int at = find(level);
      return at < size && levels[at] == level ? gaps[at] : Long.MIN_VALUE;
    }

    void raise(int level, long gap) {
      int at = find(level);
      if (at < size && levels[at] == level) {
        gaps[at] = Math.max(gaps[at], gap);
        return;
      }
      if (size == levels.length) {
        levels = Arrays.copyOf(levels, 2 * size + 4);
        gaps = Arrays.copyOf(gaps, 2 * size + 4);
      }
      System.arraycopy(levels, at, levels, at + 1, size - at);
      System.arraycopy(gaps, at, gaps, at + 1, size++ - at);
      levels[at] = level;
      gaps[at] = gap;
    }
  }

  private final Level[] levels;
  private final Gaps[] below;
  private final Gaps[] above;

  DifferenceConstraints(Level[] levels) {
    this.levels = levels;
    below = new Gaps[levels.length];
    above = new Gaps[levels.length];
    for (int i = 0; i < levels.length; i++) {
      below[i] = new Gaps();
      above[i] = new Gaps();
    }
  }

  /** Demands {@code lower + gap <= upper}. False if that cannot be. */
  boolean add(int lower, int upper, long gap) {
    Domain from = levels[lower].domain;
    Domain to = levels[upper].domain;
    if (lower == upper || from.min() + gap > to.max()) {
      return lower == upper && gap <= 0;
    }
    // Leaving out what the domains imply also keeps every gap, and so every sum of two, small.
    if (from.max() + gap > to.min()) {
      (lower < upper ? below[upper] : above[lower]).raise(Math.min(lower, upper), gap);
    }
    return true;
  }

  /** Gives each level its bounds. False if the constraints have no solution. */
  boolean close() {
    for (int i = levels.length - 1; i >= 0; i--) {
      Level level = levels[i];
      for (int k = 0; k < below[i].size; k++) {
        Level lower = levels[below[i].levels[k]];
        lower.above = Math.max(lower.above, level.above + level.below) + 1;
      }
      for (int k = 0; k < above[i].size; k++) {
        Level upper = levels[above[i].levels[k]];
        upper.below = Math.max(upper.below, level.above + level.below) + 1;
      }
      level.atLeast = reduce(below[i], below, 1);
      level.atMost = reduce(above[i], above, -1);
      if (!eliminate(level.domain, below[i], above[i])) {
        return false;
      }
    }
    return true;
  }

  /** Drops the bounds that follow from a nearer level's own, and gives the rest. */
  private Level.Offsets reduce(Gaps gaps, Gaps[] side, int sign) {
    int kept = 0;
    for (int k = 0; k < gaps.size; k++) {
      boolean implied = false;
      for (int j = 0; j < kept && !implied; j++) {
        long further = side[gaps.levels[j]].get(gaps.levels[k]);
        implied = further != Long.MIN_VALUE && further + gaps.gaps[j] >= gaps.gaps[k];
      }
      if (!implied) {
        gaps.levels[kept] = gaps.levels[k];
        gaps.gaps[kept++] = gaps.gaps[k];
      }
    }
    gaps.size = kept;
    int[] variables = new int[kept];
    long[] offsets = new long[kept];
    for (int k = 0; k < kept; k++) {
      variables[k] = levels[gaps.levels[k]].variable;
      offsets[k] = sign * gaps.gaps[k];
    }
    return kept == 0 ? Level.Offsets.EMPTY : new Level.Offsets(variables, offsets);
  }

  /** Passes on to earlier levels that there must be room for a level between its bounds. */
  private boolean eliminate(Domain domain, Gaps lower, Gaps upper) {
    for (int k = 0; k < lower.size; k++) {
      Level level = levels[lower.levels[k]];
      if (!level.confine(Long.MIN_VALUE, domain.max() - lower.gaps[k])) {
        return false;
      }
    }
    for (int k = 0; k < upper.size; k++) {
      Level level = levels[upper.levels[k]];
      if (!level.confine(domain.min() + upper.gaps[k], Long.MAX_VALUE)) {
        return false;
      }
      for (int j = 0; j < lower.size; j++) {
        if (!add(lower.levels[j], upper.levels[k], lower.gaps[j] + upper.gaps[k])) {
          return false;
        }
      }
    }
    return true;
  }
}
