package io.jqwiktarget.engine.internal.model.scalar;

import io.jqwiktarget.engine.internal.model.ScalarType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A boolean, a character or an integer, primitive or boxed. */
public final class BuiltInScalar implements ScalarType {
  private enum Width {
    BOOLEAN,
    CHAR,
    BYTE,
    SHORT,
    INT,
    LONG,
    BIG
  }

  private final Class<?> raw;
  private final Width width;
  private final long min;
  private final long max;

  private BuiltInScalar(Class<?> raw, Width width, long min, long max) {
    this.raw = raw;
    this.width = width;
    this.min = min;
    this.max = max;
  }

  public static @Nullable BuiltInScalar of(Class<?> raw) {
    return switch (raw.getName()) {
      case "boolean", "java.lang.Boolean" -> new BuiltInScalar(raw, Width.BOOLEAN, 0, 1);
      case "char", "java.lang.Character" ->
          new BuiltInScalar(raw, Width.CHAR, Character.MIN_VALUE, Character.MAX_VALUE);
      case "byte", "java.lang.Byte" ->
          new BuiltInScalar(raw, Width.BYTE, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case "short", "java.lang.Short" ->
          new BuiltInScalar(raw, Width.SHORT, Short.MIN_VALUE, Short.MAX_VALUE);
      case "int", "java.lang.Integer" ->
          new BuiltInScalar(raw, Width.INT, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case "long", "java.lang.Long" ->
          new BuiltInScalar(raw, Width.LONG, Long.MIN_VALUE, Long.MAX_VALUE);
      case "java.math.BigInteger" ->
          new BuiltInScalar(raw, Width.BIG, Long.MIN_VALUE, Long.MAX_VALUE);
      default -> null;
    };
  }

  /** A whole number as a {@code Long} where it fits one. */
  static Number narrow(Number number) {
    if (number instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      return big;
    }
    return number.longValue();
  }

  @Override
  public String name() {
    return raw.getSimpleName();
  }

  @Override
  public Class<?> raw() {
    return raw;
  }

  @Override
  public Kind kind() {
    return switch (width) {
      case BOOLEAN -> Kind.BOOLEAN;
      case CHAR -> Kind.CHARACTER;
      default -> Kind.INTEGER;
    };
  }

  @Override
  public long min() {
    return min;
  }

  @Override
  public long max() {
    return max;
  }

  @Override
  public int scale() {
    return 0;
  }

  @Override
  public Object decode(long number) {
    if (width == Width.INT) {
      return (int) number;
    }
    return switch (width) {
      case BOOLEAN -> number != 0;
      case CHAR -> (char) number;
      case BYTE -> (byte) number;
      case SHORT -> (short) number;
      case BIG -> BigInteger.valueOf(number);
      default -> number;
    };
  }

  @Override
  public @Nullable Number encode(Object value) {
    if (value instanceof Integer number) {
      return number.longValue();
    } else if (value instanceof Character character) {
      return (long) character;
    } else if (value instanceof Boolean truth) {
      return truth ? 1L : 0L;
    }
    boolean whole =
        value instanceof Long
            || value instanceof BigInteger
            || value instanceof Short
            || value instanceof Byte;
    return whole ? narrow((Number) value) : null;
  }

  @Override
  public @Nullable Number parse(String literal) {
    return null;
  }

  @Override
  public String toString() {
    return name();
  }
}
