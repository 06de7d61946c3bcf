package io.jqwiktarget.engine.internal.validation.metadata;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.regex.RandomPatterns;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.chrono.JapaneseDate;
import java.time.chrono.MinguoDate;
import java.time.chrono.ThaiBuddhistDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each type that a standard constraint allows, some values that its small scope holds. */
final class Universes {
  static final int WIDTH = 12;
  static final Instant ZERO = Instant.parse("2000-01-01T00:00:00Z");

  private static final Bounds WINDOW = Bounds.DEFAULT.withDepth(3).withWindow(-WIDTH, WIDTH);
  private static final Bounds ONE_ELEMENT = Bounds.DEFAULT.withDepth(3).withWindow(0, 0);
  private static final LocalDate DAY = LocalDate.of(2000, 1, 1);
  private static final TypeUse BOOLEAN = TypeUse.of(Boolean.class);

  /** Null is one of the values, where the type has it. */
  record Universe(TypeUse type, Bounds bounds, List<Object> values) {
    static Universe of(TypeUse type, Bounds bounds, Stream<?> values) {
      List<Object> all = new ArrayList<>(values.toList());
      if (!type.raw().isPrimitive()) {
        all.add(null);
      }
      return new Universe(type, bounds, all);
    }
  }

  private Universes() {}

  static List<Universe> integers() {
    return List.of(
        numbered(byte.class, n -> (byte) n),
        numbered(Byte.class, n -> (byte) n),
        numbered(short.class, n -> (short) n),
        numbered(Short.class, n -> (short) n),
        numbered(int.class, n -> n),
        numbered(Integer.class, n -> n),
        numbered(long.class, n -> (long) n),
        numbered(Long.class, n -> (long) n),
        numbered(BigInteger.class, BigInteger::valueOf),
        numbered(OptionalInt.class, n -> n == WIDTH ? OptionalInt.empty() : OptionalInt.of(n)),
        numbered(OptionalLong.class, n -> n == WIDTH ? OptionalLong.empty() : OptionalLong.of(n)));
  }

  static Universe decimals(int scale) {
    return numbered(BigDecimal.class, n -> BigDecimal.valueOf(n, scale));
  }

  static List<Universe> floats(int scale) {
    IntFunction<BigDecimal> exact = n -> BigDecimal.valueOf(n, scale);
    return List.of(
        numbered(double.class, n -> exact.apply(n).doubleValue()),
        numbered(Double.class, n -> exact.apply(n).doubleValue()),
        numbered(float.class, n -> exact.apply(n).floatValue()),
        numbered(Float.class, n -> exact.apply(n).floatValue()));
  }

  static List<Universe> truths() {
    return Stream.of(boolean.class, Boolean.class)
        .map(raw -> Universe.of(TypeUse.of(raw), WINDOW, Stream.of(false, true)))
        .toList();
  }

  static List<Universe> texts(String characters, int longest) {
    Bounds bounds = Bounds.DEFAULT.withDepth(longest).withChars(characters);
    return Stream.of(String.class, CharSequence.class)
        .map(
            raw ->
                Universe.of(
                    TypeUse.of(raw), bounds, RandomPatterns.strings(characters, longest).stream()))
        .toList();
  }

  static List<Universe> containers() {
    return List.of(
        sized(TypeUse.of(List.class, BOOLEAN), n -> Collections.nCopies(n, true)),
        sized(TypeUse.of(Collection.class, BOOLEAN), n -> Collections.nCopies(n, null)),
        sized(
            TypeUse.of(Set.class, BOOLEAN),
            n -> Set.of(Arrays.copyOf(new Boolean[] {true, false}, n % 3))),
        sized(
            TypeUse.of(Map.class, BOOLEAN, BOOLEAN),
            n -> n == 0 ? Map.of() : Collections.singletonMap(true, null)),
        sized(TypeUse.of(Boolean[].class), Boolean[]::new),
        sized(TypeUse.of(boolean[].class), boolean[]::new),
        sized(TypeUse.of(byte[].class), byte[]::new),
        sized(TypeUse.of(short[].class), short[]::new),
        sized(TypeUse.of(int[].class), int[]::new),
        sized(TypeUse.of(long[].class), long[]::new),
        sized(TypeUse.of(char[].class), n -> "a".repeat(n).toCharArray()));
  }

  static List<Universe> floatArrays() {
    return List.of(
        sized(TypeUse.of(float[].class), float[]::new),
        sized(TypeUse.of(double[].class), double[]::new));
  }

  static List<Universe> times() {
    IntFunction<ZonedDateTime> second = n -> ZERO.plusSeconds(n).atZone(ZoneOffset.UTC);
    return List.of(
        numbered(Instant.class, ZERO::plusSeconds),
        numbered(LocalDateTime.class, n -> second.apply(n).toLocalDateTime()),
        numbered(OffsetDateTime.class, n -> second.apply(n).toOffsetDateTime()),
        numbered(ZonedDateTime.class, second),
        numbered(LocalTime.class, n -> LocalTime.ofSecondOfDay(Math.abs(n))),
        numbered(
            OffsetTime.class, n -> LocalTime.ofSecondOfDay(Math.abs(n)).atOffset(ZoneOffset.UTC)),
        numbered(Date.class, n -> Date.from(ZERO.plusMillis(n))),
        numbered(
            Calendar.class, n -> GregorianCalendar.from(ZERO.plusMillis(n).atZone(ZoneOffset.UTC))),
        numbered(Year.class, n -> Year.of(2000 + n)),
        numbered(YearMonth.class, n -> YearMonth.from(DAY.plusMonths(n))),
        numbered(MonthDay.class, n -> MonthDay.from(DAY.plusDays(Math.abs(n)))),
        numbered(LocalDate.class, DAY::plusDays),
        numbered(HijrahDate.class, n -> HijrahDate.from(DAY.plusDays(n))),
        numbered(JapaneseDate.class, n -> JapaneseDate.from(DAY.plusDays(n))),
        numbered(MinguoDate.class, n -> MinguoDate.from(DAY.plusDays(n))),
        numbered(ThaiBuddhistDate.class, n -> ThaiBuddhistDate.from(DAY.plusDays(n))));
  }

  private static Universe numbered(Class<?> raw, IntFunction<?> values) {
    return Universe.of(
        TypeUse.of(raw), WINDOW, IntStream.rangeClosed(-WIDTH, WIDTH).mapToObj(values));
  }

  private static Universe sized(TypeUse type, IntFunction<?> values) {
    return Universe.of(type, ONE_ELEMENT, IntStream.rangeClosed(0, 3).mapToObj(values));
  }
}
