package io.jqwiktarget.engine.internal.model.scalar;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.ScalarType;
import java.math.BigInteger;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The types that are enumerated where a spec mentions them, and sampled everywhere else. */
public final class MentionedScalars {
  private static final YearMonth FIRST_MONTH = YearMonth.of(2000, 1);

  private static final List<ScalarType> ALL = all();

  private record Numbering<T>(
      Class<?> type,
      long min,
      long max,
      LongFunction<T> values,
      Function<T, Number> numbers,
      Function<String, T> literals)
      implements Targetable.Scalar<T> {
    @Override
    public T decode(long number) {
      return values.apply(number);
    }

    @Override
    public Number encode(T value) {
      return numbers.apply(value);
    }

    @Override
    public T parse(String literal) {
      return literals.apply(literal);
    }
  }

  private MentionedScalars() {}

  public static @Nullable ScalarType of(Class<?> raw) {
    return ALL.stream().filter(type -> type.raw() == raw).findAny().orElse(null);
  }

  /** The inverse of a UUID's number, which may be past long. */
  public static UUID uuid(BigInteger number) {
    long low = number.longValue();
    return new UUID(
        number.subtract(BigInteger.valueOf(low)).shiftRight(Long.SIZE).longValue(), low);
  }

  private static List<ScalarType> all() {
    List<ScalarType> all = new ArrayList<>(TimeScalar.ALL);
    all.addAll(FloatScalar.ALL);
    long first = FIRST_MONTH.getYear();
    long least = Year.MIN_VALUE - first;
    long most = Year.MAX_VALUE - first;
    all.add(
        new AdaptedScalar<>(
            new Numbering<>(
                Year.class,
                least,
                most,
                number -> Year.of((int) (first + number)),
                year -> year.getValue() - first,
                Year::parse)));
    all.add(
        new AdaptedScalar<>(
            new Numbering<>(
                YearMonth.class,
                12 * least,
                12 * most + 11,
                FIRST_MONTH::plusMonths,
                month -> FIRST_MONTH.until(month, ChronoUnit.MONTHS),
                YearMonth::parse)));
    all.add(
        new AdaptedScalar<>(
            new Numbering<>(
                UUID.class,
                0,
                Long.MAX_VALUE,
                number -> new UUID(0, number),
                MentionedScalars::number,
                UUID::fromString)));
    return List.copyOf(all);
  }

  /** Both halves count with their signs, as they do in {@link UUID#compareTo}. */
  private static Number number(UUID id) {
    return BigInteger.valueOf(id.getMostSignificantBits())
        .shiftLeft(Long.SIZE)
        .add(BigInteger.valueOf(id.getLeastSignificantBits()));
  }
}
