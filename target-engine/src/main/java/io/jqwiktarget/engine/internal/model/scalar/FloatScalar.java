package io.jqwiktarget.engine.internal.model.scalar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A floating-point number, primitive or boxed. Its number is its bits as a {@code double}, with the
 * sign taken out to the front, so that numbers are ordered and negated as values are. NaN has none.
 * Its position is that of the shortest decimal that rounds to it.
 */
public final class FloatScalar implements FineScalar {
  public static final FloatScalar DOUBLE = new FloatScalar(double.class);
  public static final FloatScalar FLOAT = new FloatScalar(float.class);

  static final List<FloatScalar> ALL =
      List.of(DOUBLE, FLOAT, new FloatScalar(Double.class), new FloatScalar(Float.class));

  /** A digit is left over, for values that lie between two steps. */
  private static final long FINEST_STEP = 10;

  private static final BigDecimal INFINITY = BigDecimal.TEN.pow(400);

  private final Class<?> raw;

  private FloatScalar(Class<?> raw) {
    this.raw = raw;
  }

  /** Whether it is a {@code float}. */
  public boolean isSingle() {
    return raw == float.class || raw == Float.class;
  }

  /** The value that has a number. */
  public static double valueOf(long number) {
    return Math.copySign(Double.longBitsToDouble(Math.abs(number)), (double) number);
  }

  /** Of any value but NaN. */
  public static long numberOf(double value) {
    return Double.doubleToLongBits(Math.abs(value)) * (value < 0 ? -1 : 1);
  }

  /** The value of this type that is nearest to a decimal. */
  public double round(BigDecimal decimal) {
    return isSingle() ? Float.parseFloat(decimal.toString()) : decimal.doubleValue();
  }

  @Override
  public Class<?> raw() {
    return raw;
  }

  @Override
  public long min() {
    return numberOf(Double.NEGATIVE_INFINITY);
  }

  @Override
  public long max() {
    return numberOf(Double.POSITIVE_INFINITY);
  }

  @Override
  public Object decode(long number) {
    return boxed(valueOf(number));
  }

  @Override
  public Object valueAt(BigInteger position) {
    // Both are exact as doubles, so their quotient is rounded just once.
    boolean small = position.bitLength() < 53 && !isSingle();
    return boxed(small ? position.doubleValue() / UNIT : round(new BigDecimal(position, SCALE)));
  }

  @Override
  public @Nullable Number encode(Object value) {
    boolean floating = value instanceof Double || value instanceof Float;
    double number = floating ? ((Number) value).doubleValue() : Double.NaN;
    return Double.isNaN(number) ? null : numberOf(number);
  }

  @Override
  public @Nullable Number parse(String literal) {
    return null;
  }

  /** A value between the finest steps stands halfway, so it compares with each as it should. */
  @Override
  public BigInteger positionOf(BigInteger number) {
    double value = valueOf(number.longValueExact());
    BigDecimal decimal =
        Double.isInfinite(value)
            ? (value < 0 ? INFINITY.negate() : INFINITY)
            : new BigDecimal(boxed(value).toString());
    BigDecimal below = decimal.setScale(SCALE - 1, RoundingMode.FLOOR);
    long half = below.compareTo(decimal) == 0 ? 0 : FINEST_STEP / 2;
    return below.movePointRight(SCALE).toBigInteger().add(BigInteger.valueOf(half));
  }

  @Override
  public List<BigInteger> reach(long step) {
    double limit = Math.scalb(1.0, Math.getExponent(step / (double) UNIT) + (isSingle() ? 24 : 53));
    BigInteger position = new BigDecimal(limit).movePointRight(SCALE).toBigInteger();
    return List.of(position.negate(), position);
  }

  @Override
  public long finestStep() {
    return FINEST_STEP;
  }

  @Override
  public @Nullable BigInteger step(String text) {
    try {
      BigDecimal position = new BigDecimal(text).movePointRight(SCALE);
      return position.stripTrailingZeros().scale() > 0 ? BigInteger.ONE : position.toBigInteger();
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  @Override
  public String toString() {
    return name();
  }

  private Object boxed(double value) {
    return isSingle() ? (Object) (float) value : (Object) value;
  }
}
