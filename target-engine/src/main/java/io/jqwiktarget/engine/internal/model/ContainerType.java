package io.jqwiktarget.engine.internal.model;

import org.jspecify.annotations.Nullable;

/** A sequence of elements. Those of a map are entries: a {@link DataType} of key and value. */
public non-sealed interface ContainerType extends JavaType {
  /** How the elements are held. */
  enum Kind {
    LIST,
    ARRAY,
    STRING,
    SET,
    MAP
  }

  Kind kind();

  JavaType element();

  /** Whether the Java type marks its elements as nullable. */
  boolean hasNullableElements();

  /** Whether its class can hold null: at 0 as an element or key, at 1 as a map's value. */
  boolean acceptsNull(int typeArgument);

  /** A fresh container. It does not keep the array, so callers may reuse that. */
  Object build(@Nullable Object[] elements);

  /** The elements, in the container's own order. */
  @Nullable Object[] split(Object container);

  @Override
  default Form form() {
    return Form.CONTAINER;
  }
}
