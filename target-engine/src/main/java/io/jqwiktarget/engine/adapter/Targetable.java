package io.jqwiktarget.engine.adapter;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Teaches the engine a type that it cannot derive, or that is not yours to change.
 *
 * <p>Implement one of the forms, or get one from {@link Targetables}. An adapter applies wherever
 * exactly its {@link #type} is declared. Hand it to the engine, or name its class in {@code
 * META-INF/services/io.jqwiktarget.engine.adapter.Targetable}.
 *
 * @param <T> the adapted type
 */
public sealed interface Targetable<T> {
  /** {@return the adapted class} */
  Class<?> type();

  /**
   * A type that is made by constructors, as a record or a sealed interface is.
   *
   * @param <T> the adapted type
   */
  non-sealed interface Data<T> extends Targetable<T> {
    /** {@return the ways to make a value; the first that matches a value takes it apart} */
    List<Variant> constructors();
  }

  /**
   * An interface or abstract class that is not sealed, treated as if it were.
   *
   * @param <T> the adapted type
   */
  non-sealed interface Subtypes<T> extends Targetable<T> {
    /** {@return the subtypes, each of which the engine derives} */
    List<Class<?>> subtypes();
  }

  /**
   * Gives some fields of a record or a plain class a constant, such as a comparator. The rest of
   * the class is derived as usual. A class may have several of these, and its subclasses share
   * them.
   *
   * @param <T> the class that has the fields
   */
  non-sealed interface Fixed<T> extends Targetable<T> {
    /** {@return the names of the fields} */
    List<String> fields();

    /** {@return the constant, which all inputs share} */
    @Nullable Object value();

    /** {@return whether the fields still vary, and hold the constant only in place of null} */
    boolean isSentinel();
  }

  /**
   * A class that specs treat as a list, set, map, array or string of the JDK. See {@link
   * Targetables#container} for an example.
   *
   * @param <T> the adapted type
   * @param <C> the JDK's type
   */
  non-sealed interface Container<T, C> extends Targetable<T> {
    /** {@return the JDK's type, such as {@code List<T>}} */
    FieldType contents();

    /**
     * Makes a value.
     *
     * @param contents a fresh container, which the value may keep
     * @return a value with those contents
     */
    T wrap(C contents);

    /**
     * Takes a value apart.
     *
     * @param value any value, perhaps one that the code under test made
     * @return its contents, which are only read
     */
    C unwrap(T value);

    /** {@return whether a value can hold null wherever the JDK's type can} */
    default boolean acceptsNull() {
      return false;
    }
  }

  /**
   * A type whose immutable values are numbered in their order. Specs compare the numbers, and the
   * scope's window applies to them, so let 0 stand for an everyday value.
   *
   * @param <T> the adapted type
   */
  non-sealed interface Scalar<T> extends Targetable<T> {
    /**
     * Makes a value.
     *
     * @param number from {@link #min} to {@link #max}
     * @return the value with that number
     */
    T decode(long number);

    /**
     * Numbers a value.
     *
     * @param value any value, perhaps one that the code under test made
     * @return a whole number, such as a {@code Long} or a {@code BigInteger}; null if it has none
     */
    @Nullable Number encode(T value);

    /** {@return the least number that has a value} */
    default long min() {
      return Long.MIN_VALUE;
    }

    /** {@return the greatest number that has a value} */
    default long max() {
      return Long.MAX_VALUE;
    }

    /** {@return the decimal digits by which numbers are shifted: at 2, 150 stands for 1.50} */
    default int scale() {
      return 0;
    }

    /**
     * Reads a literal that a spec writes in double quotes.
     *
     * @param literal the text between the quotes
     * @return the value; null, or any exception, if the text is not one
     */
    default @Nullable T parse(String literal) {
      return null;
    }
  }
}
