package io.jqwiktarget.engine.internal.model;

import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to make a value of a {@link DataType}. */
public interface Constructor {
  String name();

  /** Whether a spec may call it so. The only constant of an enum also goes by the enum's name. */
  boolean hasName(String written);

  /** The class of its values, which other constructors may share. */
  Class<?> owner();

  /** The fields of its class that the Java constructor computes, and that no spec has named. */
  List<String> hiddenFields();

  /** Whether both make the same values, as {@code Node} does in itself and in its sealed type. */
  boolean sameAs(Constructor other);

  /** The position among its type's constructors. */
  int index();

  List<Field> fields();

  /** Whether a field can hold a type that recurses with this one. Only these count in a size. */
  boolean isRecursive();

  /** Whether a value equals only itself, as an object of a graph does. */
  boolean hasIdentity();

  /** Whether a value never changes once it is made, if its fields do not. */
  boolean isImmutable();

  /** Whether it is proved that a value's fields are the arguments that it was made from. */
  boolean storesArguments();

  /** Null unless it is that of a plain class, as opposed to a record, a constant or an adapter. */
  @Nullable PlainClass plainClass();

  /** Makes a value. The handle takes an {@code Object} for each field and returns one. */
  MethodHandle builder();

  /** Reads a field of a value that this constructor made. */
  @Nullable Object field(Object value, int index);
}
