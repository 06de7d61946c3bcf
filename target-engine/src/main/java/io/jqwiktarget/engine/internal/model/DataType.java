package io.jqwiktarget.engine.internal.model;

import java.util.List;

/**
 * A choice of constructors: a record, a sealed interface, a class, an adapted type, an Optional.
 */
public non-sealed interface DataType extends JavaType {
  /** In a fixed order. An Optional's are {@code None} and {@code Some(value)}. */
  List<Constructor> constructors();

  /** The constructor that made a value. */
  Constructor constructorOf(Object value);

  /** The erased class's type arguments, to which each {@link Field#template} refers. */
  List<JavaType> typeArguments();

  /** Whether each type can hold the other. With itself: whether this type is recursive. */
  boolean recursesWith(DataType other);

  @Override
  default boolean storesArguments() {
    for (Constructor constructor : constructors()) {
      if (!constructor.storesArguments()) {
        return false;
      }
    }
    return true;
  }

  @Override
  default Form form() {
    return Form.DATA;
  }
}
