package io.jqwiktarget.engine.internal.model;

import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way to make a value of a {@link DataType}. */
public interface Constructor {
  String name();

  /** Whether a spec may call it so. The only constant of an enum also goes by the enum's name. */
  default boolean hasName(String written) {
    return name().equals(written);
  }

  /** Whether both make the same values, as {@code Node} does in itself and in its sealed type. */
  default boolean sameAs(Constructor other) {
    return this == other;
  }

  /** The position among its type's constructors. */
  int index();

  List<Field> fields();

  /** Whether a field can hold a type that recurses with this one. Only these count in a size. */
  boolean isRecursive();

  /** Whether a value never changes once it is made, if its fields do not. */
  boolean isImmutable();

  /** Makes a value. The handle takes an {@code Object} for each field and returns one. */
  MethodHandle builder();

  /** Reads a field of a value that this constructor made. */
  @Nullable Object field(Object value, int index);
}
