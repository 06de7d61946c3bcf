package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.JavaType;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Java objects and values.
 *
 * <p>A value is a {@code Boolean}, a {@code Long} (any other scalar, by its number), a {@code
 * BigInteger} (only past long), {@link Null}, a {@link Node}, a {@link Seq}, or an opaque object.
 *
 * <p>The canonical order puts null first, numbers ascending, false before true, nodes by
 * constructor index and then by fields, and sequences as a dictionary does.
 */
public final class Values {
  private Values() {}

  /** A snapshot that later changes to the object do not reach. */
  public static Object snapshot(@Nullable Object object, JavaType type) {
    throw new UnsupportedOperationException();
  }

  /** A value as users read it, cut short where it is long. */
  public static String show(Object value, JavaType type) {
    throw new UnsupportedOperationException();
  }

  public static int compare(Object left, Object right) {
    throw new UnsupportedOperationException();
  }
}
