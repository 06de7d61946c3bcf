package io.jqwiktarget.engine.internal.graph.candidate;

import java.util.Arrays;

/**
 * Constraints {@code x - y <= c}, closed transitively, with a trail to undo them. Variable 0 is
 * zero. Closed, they tell exactly which values of any {@code x - y} are still possible.
 */
final class DifferenceBounds {
  private static final long NONE = Long.MAX_VALUE;
  private static final long[] NO_BOUNDS = {};

  /** The greatest {@code x - y} by chains that avoid variable 0, or else with it at one end. */
  private long[][] bounds = {NO_BOUNDS};

  private long[] trail = new long[48];
  private int mark;
  private int variables = 1;

  /** Adds a variable. One that is only ever set to a value may be as wide as {@code long}. */
  int add(long low, long high) {
    if (variables == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * variables);
      Arrays.fill(bounds, variables, bounds.length, NO_BOUNDS);
    }
    set(variables, 0, high);
    set(0, variables, -low);
    return variables++;
  }

  /** The number of variables, with variable 0. */
  int variables() {
    return variables;
  }

  long low(int x) {
    return -chain(0, x);
  }

  long high(int x) {
    return chain(x, 0);
  }

  /** The greatest value of {@code x - y}. */
  long greatest(int x, int y) {
    return Math.min(chain(x, y), high(x) - low(y));
  }

  /** Demands {@code x - y <= c}, which must be possible. */
  void restrict(int x, int y, long c) {
    if (x != 0 && y != 0) {
      for (int from = 1; from < variables; from++) {
        long before = chain(from, x);
        for (int to = 1; before != NONE && to < variables; to++) {
          long after = chain(y, to);
          if (after != NONE) {
            lower(from, to, before + c + after);
          }
        }
      }
    }
    long high = high(y) + c;
    long negatedLow = c - low(x);
    for (int other = 1; other < variables; other++) {
      if (x != 0 && chain(other, x) != NONE) {
        lower(other, 0, chain(other, x) + high);
      }
      if (y != 0 && chain(y, other) != NONE) {
        lower(0, other, negatedLow + chain(y, other));
      }
    }
  }

  /** Sets a variable to a value that is possible. */
  void fix(int x, long value) {
    if (Difference.isSmall(low(x)) && Difference.isSmall(high(x))) {
      restrict(x, 0, value);
      restrict(0, x, -value);
    } else {
      set(x, 0, value);
      set(0, x, -value);
    }
  }

  int mark() {
    return mark;
  }

  /** Goes back to a mark, at which there were so many variables. */
  void undo(int earlier, int variablesThen) {
    for (; mark > earlier; mark -= 3) {
      bounds[(int) trail[mark - 3]][(int) trail[mark - 2]] = trail[mark - 1];
    }
    variables = variablesThen;
  }

  private long chain(int x, int y) {
    return x == y ? 0 : y < bounds[x].length ? bounds[x][y] : NONE;
  }

  private void lower(int x, int y, long bound) {
    if (bound < chain(x, y)) {
      set(x, y, bound);
    }
  }

  private void set(int x, int y, long bound) {
    int length = bounds[x].length;
    if (y >= length) {
      bounds[x] = Arrays.copyOf(bounds[x], 2 * y + 1);
      Arrays.fill(bounds[x], length, 2 * y + 1, NONE);
    }
    if (mark == trail.length) {
      trail = Arrays.copyOf(trail, 2 * mark);
    }
    trail[mark++] = x;
    trail[mark++] = y;
    trail[mark++] = bounds[x][y];
    bounds[x][y] = bound;
  }
}
