package io.jqwiktarget.engine.internal.model;

import org.jspecify.annotations.Nullable;

/** A type whose values are numbered: booleans as 0 and 1, enum constants by ordinal. */
public non-sealed interface ScalarType extends JavaType {
  /** What the numbers stand for. */
  enum Kind {
    INTEGER,
    CHARACTER,
    BOOLEAN,
    ENUM,
    /** Numbered by an adapter, as dates and decimals are. */
    ADAPTED
  }

  Kind kind();

  /** The least number that {@link #decode} takes. */
  long min();

  /** The greatest number that {@link #decode} takes. */
  long max();

  /** The decimal digits by which a number is shifted: at scale 2, 150 stands for 1.50. */
  int scale();

  /** The Java value, boxed. */
  Object decode(long number);

  /** A {@code Long}, a {@code BigInteger} only past long, or null if the value has no number. */
  @Nullable Number encode(Object value);

  /** The number of an enum constant's name, or of an adapter's literal such as "2024-01-31". */
  @Nullable Number parse(String literal);

  @Override
  default Form form() {
    return Form.SCALAR;
  }
}
