package io.jqwiktarget.engine.internal.model.scalar;

import io.jqwiktarget.engine.internal.model.ScalarType;
import org.jspecify.annotations.Nullable;

/** An enum, numbered by ordinal. */
public final class EnumScalar implements ScalarType {
  private final Class<?> raw;
  private final Object[] constants;

  public EnumScalar(Class<?> raw) {
    this.raw = raw;
    this.constants = raw.getEnumConstants();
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
    return Kind.ENUM;
  }

  @Override
  public long min() {
    return 0;
  }

  @Override
  public long max() {
    return constants.length - 1L;
  }

  @Override
  public int scale() {
    return 0;
  }

  @Override
  public Object decode(long number) {
    return constants[(int) number];
  }

  @Override
  public @Nullable Number encode(Object value) {
    return raw.isInstance(value) ? Long.valueOf(((Enum<?>) value).ordinal()) : null;
  }

  @Override
  public @Nullable Number parse(String literal) {
    for (Object constant : constants) {
      if (((Enum<?>) constant).name().equals(literal)) {
        return encode(constant);
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name();
  }
}
