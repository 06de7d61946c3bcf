package io.jqwiktarget.engine.internal.walk.diagram;

import java.util.Arrays;

/**
 * The parts of a sum as it is gathered: in order of hash, each once, and none with the factor 0.
 */
final class Summands {
  private final Residual[] parts;
  private final long[] factors;
  private int count;

  Summands(int capacity) {
    parts = new Residual[capacity];
    factors = new long[capacity];
  }

  /** Most parts come from one sum that is in order already, so their place is at the end. */
  @SuppressWarnings("ReferenceEquality") // Equal residuals are one object.
  void add(Residual part, long factor) {
    int at = count;
    while (at > 0 && parts[at - 1].hash > part.hash) {
      at--;
    }
    if (at > 0 && parts[at - 1] == part) {
      factors[at - 1] = Math.addExact(factors[at - 1], factor);
      if (factors[at - 1] == 0) {
        move(at, -1);
      }
    } else if (factor != 0) {
      move(at, 1);
      parts[at] = part;
      factors[at] = factor;
    }
  }

  Residual[] parts() {
    return count == parts.length ? parts : Arrays.copyOf(parts, count);
  }

  long[] factors() {
    return count == factors.length ? factors : Arrays.copyOf(factors, count);
  }

  private void move(int from, int by) {
    if (from < count) {
      System.arraycopy(parts, from, parts, from + by, count - from);
      System.arraycopy(factors, from, factors, from + by, count - from);
    }
    count += by;
  }
}
