package io.jqwiktarget.engine.internal.shape;

import java.util.Arrays;

/** The value of each attribute of a state, where the shape alone decides it. */
final class AttributeValues {
  static final long UNKNOWN = Long.MIN_VALUE;

  private final long[] values;

  AttributeValues(long[] values) {
    this.values = values;
  }

  static AttributeValues unknown(int attributes) {
    long[] values = new long[attributes];
    Arrays.fill(values, UNKNOWN);
    return new AttributeValues(values);
  }

  long get(int attribute) {
    return values[attribute];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AttributeValues that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
