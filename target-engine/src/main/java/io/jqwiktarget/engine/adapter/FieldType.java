package io.jqwiktarget.engine.adapter;

import io.jqwiktarget.engine.spec.TargetException;
import java.util.List;

/**
 * The type of a {@link Variant}'s field, which may mention the adapted type's own type arguments.
 *
 * <pre>{@code
 * FieldType.of(List.class, FieldType.argument(0))   // List<T>, in an adapter for Bag<T>
 * }</pre>
 */
public sealed interface FieldType {
  /**
   * Names a class.
   *
   * @param raw the class
   * @param arguments its type arguments, or the element type of a generic array
   * @return the type
   */
  static FieldType of(Class<?> raw, FieldType... arguments) {
    return new Applied(raw, List.of(arguments));
  }

  /**
   * Names a type argument of the adapted type.
   *
   * @param index its position, from zero
   * @return the type
   */
  static FieldType argument(int index) {
    return new Argument(index);
  }

  /** {@return this type with null among its values} */
  default FieldType orNull() {
    return new OrNull(this);
  }

  /**
   * A class with its type arguments.
   *
   * @param raw the class
   * @param arguments one for each type parameter, or none
   */
  record Applied(Class<?> raw, List<FieldType> arguments) implements FieldType {
    /**
     * Checks the number of arguments.
     *
     * @param raw the class
     * @param arguments one for each type parameter, or none
     */
    public Applied {
      arguments = List.copyOf(arguments);
      int expected = raw.isArray() ? 1 : raw.getTypeParameters().length;
      if (!arguments.isEmpty() && arguments.size() != expected) {
        throw new TargetException(
            "%s takes %s type argument(s), but the adapter gives it %s."
                .formatted(raw.getSimpleName(), expected, arguments.size()));
      }
    }
  }

  /**
   * A type argument of the adapted type.
   *
   * @param index its position, from zero
   */
  record Argument(int index) implements FieldType {}

  /**
   * A nullable type.
   *
   * @param type the values besides null
   */
  record OrNull(FieldType type) implements FieldType {}
}
