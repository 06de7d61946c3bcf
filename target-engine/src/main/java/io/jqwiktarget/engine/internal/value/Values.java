package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import java.math.BigInteger;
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
  private static final int HASH_BUDGET = 1 << 16;

  private Values() {}

  /** A snapshot that later changes to the object do not reach. It is cyclic if the object is. */
  public static Object snapshot(@Nullable Object object, JavaType type) {
    return Snapshots.take(object, type, null);
  }

  /**
   * The same, which takes over those parts of an earlier snapshot that are of the same objects.
   *
   * @param like a snapshot at the same type, whose objects cannot change
   */
  public static Object snapshot(@Nullable Object object, JavaType type, @Nullable Object like) {
    return Snapshots.take(object, type, like);
  }

  /** A fresh Java object. Opaque parts are the objects that the value holds. */
  public static @Nullable Object toJava(Object value, JavaType type) {
    return value instanceof Composite composite && composite.cyclicSize() > 0
        ? GraphRebuilder.toJava(composite, type)
        : ObjectRebuilder.toJava(value, type);
  }

  /** A value as users read it, cut short where it is long. */
  public static String show(Object value, JavaType type) {
    return Printer.show(value, type);
  }

  public static int compare(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other) {
      return Long.compare(one, other);
    }
    return ValueOrder.compare(left, right, ValueOrder.Question.ORDER);
  }

  /**
   * Equality by structure, in which links do not count. Opaque parts compare by {@code equals}. It
   * is identity for what a link points at, for objects that {@linkplain Constructor#hasIdentity
   * have one}, and between two objects of one snapshot that lead into a cycle.
   */
  public static boolean equal(Object left, Object right) {
    if (left instanceof Long one && right instanceof Long other) {
      return one.longValue() == other.longValue();
    }
    return left == right || ValueOrder.compare(left, right, ValueOrder.Question.EQUALITY) == 0;
  }

  /** Whether no reading of fields tells two values apart, whichever objects they were taken of. */
  public static boolean haveSameContent(Object left, Object right) {
    return ValueOrder.compare(left, right, ValueOrder.Question.CONTENT) == 0;
  }

  /** A hash that agrees with {@link #equal}. It reads a bounded part of a large value. */
  public static int hash(Object value) {
    return hash(value, HASH_BUDGET);
  }

  private static int hash(Object value, int budget) {
    if (value instanceof Node node && node.constructor().hasIdentity() && node.origin() != null) {
      return System.identityHashCode(node.origin());
    }
    if (value instanceof Composite composite) {
      int size = composite.size();
      int hash = value instanceof Node node ? node.constructor().name().hashCode() : size;
      int parts = Math.min(size, budget);
      for (int i = 0; i < parts; i++) {
        if (!(value instanceof Node node && node.isLink(i))) {
          hash = 1_000_003 * hash + hash(composite.get(i), (budget - 1) / Math.max(2, parts));
        }
      }
      return hash;
    }
    if (value instanceof ValueSet set) {
      int hash = 0;
      for (int i = 0; i < set.size(); i++) {
        hash += hash(set.get(i), budget / set.size());
      }
      return hash;
    }
    return value.hashCode();
  }

  public static boolean isNumber(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** The one floating-point value that has no number, and so stands as it is. */
  public static boolean isNaN(Object value) {
    return (value instanceof Double wide && wide.isNaN())
        || (value instanceof Float narrow && narrow.isNaN());
  }

  /** A value that {@linkplain #isNumber is a number}, at full width. */
  public static BigInteger big(Object number) {
    return number instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) number;
  }

  /** The value of an integer. */
  public static Object number(BigInteger integer) {
    return integer.bitLength() < Long.SIZE ? (Object) integer.longValue() : integer;
  }

  static JavaType partType(Composite value, JavaType type, int index) {
    return value instanceof Node node
        ? node.constructor().fields().get(index).type()
        : ((ContainerType) type).element();
  }
}
