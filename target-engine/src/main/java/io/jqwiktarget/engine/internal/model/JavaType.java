package io.jqwiktarget.engine.internal.model;

/**
 * A Java type with all its type arguments known. Within one {@link TypeModel}, equal types are the
 * same object.
 */
public sealed interface JavaType
    permits ScalarType, ContainerType, DataType, FunctionType, OpaqueType {
  /** The type as a user would write it, such as {@code List<Integer>}. */
  String name();

  /** The erased class, which may be primitive. */
  Class<?> raw();
}
