package io.jqwiktarget.engine.internal.model.kotlin;

import io.jqwiktarget.engine.adapter.Targetable;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Kotlin's {@code UByte}, {@code UShort}, {@code UInt} and {@code ULong}. */
public final class UnsignedNumbers implements Targetable.Scalar<Object> {
  private final Class<?> type;
  private final int bits;
  private final Method box;
  private final Method unbox;

  private UnsignedNumbers(Class<?> type, int bits) {
    this.type = type;
    this.bits = bits;
    this.box = ValueClassFields.boxing(type);
    this.unbox = ValueClassFields.method(type, "unbox-impl");
  }

  /** Null for any other class. */
  public static @Nullable Targetable<?> adapterFor(Class<?> raw) {
    int index = List.of("UByte", "UShort", "UInt", "ULong").indexOf(raw.getSimpleName());
    return index < 0 ? null : new UnsignedNumbers(raw, Byte.SIZE << index);
  }

  @Override
  public Class<?> type() {
    return type;
  }

  @Override
  public long min() {
    return 0;
  }

  @Override
  public long max() {
    return bits == Long.SIZE ? Long.MAX_VALUE : (1L << bits) - 1;
  }

  @Override
  public Object decode(long number) {
    Object signed =
        switch (bits) {
          case Byte.SIZE -> (byte) number;
          case Short.SIZE -> (short) number;
          case Integer.SIZE -> (int) number;
          default -> number;
        };
    return call(box, null, signed);
  }

  @Override
  public Number encode(Object value) {
    return BigInteger.valueOf(((Number) call(unbox, value)).longValue())
        .mod(BigInteger.ONE.shiftLeft(bits));
  }

  private static Object call(Method method, @Nullable Object receiver, Object... arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method + " cannot be called", e);
    }
  }
}
