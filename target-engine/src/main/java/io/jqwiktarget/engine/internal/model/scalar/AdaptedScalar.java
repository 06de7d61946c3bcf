package io.jqwiktarget.engine.internal.model.scalar;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import org.jspecify.annotations.Nullable;

/** A type that an adapter numbers. */
public final class AdaptedScalar<T> implements ScalarType {
  private final Targetable.Scalar<T> adapter;

  public AdaptedScalar(Targetable.Scalar<T> adapter) {
    this.adapter = adapter;
    if (adapter.min() > adapter.max() || adapter.scale() < 0) {
      throw new TargetException(
          "The adapter for %s needs min() <= max() and scale() >= 0, but has %s, %s and %s."
              .formatted(name(), adapter.min(), adapter.max(), adapter.scale()));
    }
  }

  @Override
  public String name() {
    return raw().getSimpleName();
  }

  @Override
  public Class<?> raw() {
    return adapter.type();
  }

  /** A user's adapter may round or clamp as it decodes. */
  @Override
  public boolean storesArguments() {
    return Types.isBuiltIn(adapter);
  }

  @Override
  public Kind kind() {
    return Kind.ADAPTED;
  }

  @Override
  public long min() {
    return adapter.min();
  }

  @Override
  public long max() {
    return adapter.max();
  }

  @Override
  public int scale() {
    return adapter.scale();
  }

  @Override
  public Object decode(long number) {
    try {
      return adapter.decode(number);
    } catch (RuntimeException e) {
      throw new TargetException(
          "The adapter for %s has no value for %s: it threw %s. Narrow its min() and max()."
              .formatted(name(), number, e),
          e);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The adapter's class is the erasure of T.
  public @Nullable Number encode(Object value) {
    Number number = Types.box(raw()).isInstance(value) ? adapter.encode((T) value) : null;
    return number == null ? null : BuiltInScalar.narrow(number);
  }

  @Override
  public @Nullable Number parse(String literal) {
    try {
      T value = adapter.parse(literal);
      return value == null ? null : encode(value);
    } catch (RuntimeException notALiteral) {
      return null;
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
