package io.jqwiktarget.engine.internal.model;

/**
 * A Java type with all its type arguments known. Within one {@code TypeModel}, equal types are the
 * same object.
 */
public sealed interface JavaType
    permits ScalarType, ContainerType, DataType, FunctionType, OpaqueType {
  /** Which of the permitted interfaces a type has. */
  enum Form {
    SCALAR,
    CONTAINER,
    DATA,
    FUNCTION,
    OPAQUE
  }

  /** For hot paths, where a failing {@code instanceof} on an interface costs far more. */
  Form form();

  /** The type as a user would write it, such as {@code List<Integer>}. */
  String name();

  /** The erased class, which may be primitive. */
  Class<?> raw();

  /**
   * Whether a value is sure to hold just what it was built from. If not, it must be read back. This
   * speaks of the type alone, and not of the types of its parts.
   */
  default boolean storesArguments() {
    return true;
  }
}
