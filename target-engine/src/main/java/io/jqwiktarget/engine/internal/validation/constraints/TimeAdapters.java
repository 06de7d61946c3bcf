package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.Chronology;
import java.time.temporal.ChronoField;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Numbers for the types that {@code @Past} and {@code @Future} allow, and that specs lack. */
@SuppressWarnings("JavaUtilDate")
final class TimeAdapters {
  private static final LocalDate FIRST_DAY = LocalDate.of(2000, 1, 1);
  private static final long FIRST_MILLI = Instant.parse("2000-01-01T00:00:00Z").toEpochMilli();

  /** Every calendar of the JDK covers this many days around the first. */
  private static final long DAYS = 40_000;

  /** A literal is ISO text. */
  private record Numbered<T>(
      Class<?> type,
      long min,
      long max,
      LongFunction<T> values,
      Function<T, @Nullable Number> numbers,
      Function<String, T> literals)
      implements Targetable.Scalar<T> {
    @Override
    public T decode(long number) {
      return values.apply(number);
    }

    @Override
    public @Nullable Number encode(T value) {
      return numbers.apply(value);
    }

    @Override
    public T parse(String literal) {
      return literals.apply(literal);
    }
  }

  private TimeAdapters() {}

  static @Nullable Targetable<?> missing(JavaType type, Clock clock) {
    Class<?> raw = type.raw();
    if (!(type instanceof OpaqueType)) {
      return null;
    } else if (raw == Date.class) {
      return byMillis(raw, Date::from, Date::getTime);
    } else if (raw == Calendar.class) {
      return byMillis(
          raw, at -> GregorianCalendar.from(at.atZone(ZoneOffset.UTC)), Calendar::getTimeInMillis);
    } else if (raw == MonthDay.class) {
      return monthDays();
    } else if (raw == OffsetTime.class) {
      return offsetTimes(clock.getZone().getRules().getOffset(clock.instant()));
    }
    for (Chronology calendar : Chronology.getAvailableChronologies()) {
      if (calendar.date(FIRST_DAY).getClass() == raw) {
        return dates(raw, calendar);
      }
    }
    return null;
  }

  private static <T> Targetable<T> byMillis(
      Class<?> raw, Function<Instant, T> values, Function<T, Long> millis) {
    return new Numbered<>(
        raw,
        Long.MIN_VALUE / 2,
        Long.MAX_VALUE / 2,
        number -> values.apply(Instant.ofEpochMilli(FIRST_MILLI + number)),
        value -> millis.apply(value) - FIRST_MILLI,
        text -> values.apply(Instant.parse(text)));
  }

  private static Targetable<MonthDay> monthDays() {
    return new Numbered<>(
        MonthDay.class,
        0,
        FIRST_DAY.lengthOfYear() - 1,
        number -> MonthDay.from(FIRST_DAY.plusDays(number)),
        day -> day.atYear(FIRST_DAY.getYear()).getDayOfYear() - 1L,
        MonthDay::parse);
  }

  private static Targetable<OffsetTime> offsetTimes(ZoneOffset offset) {
    return new Numbered<>(
        OffsetTime.class,
        0,
        ChronoField.SECOND_OF_DAY.range().getMaximum(),
        number -> LocalTime.ofSecondOfDay(number).atOffset(offset),
        time ->
            time.getLong(ChronoField.SECOND_OF_DAY)
                - time.getOffset().getTotalSeconds()
                + offset.getTotalSeconds(),
        text -> LocalTime.parse(text).atOffset(offset));
  }

  private static Targetable<ChronoLocalDate> dates(Class<?> raw, Chronology calendar) {
    return new Numbered<>(
        raw,
        -DAYS,
        DAYS,
        number -> calendar.date(FIRST_DAY.plusDays(number)),
        date -> date.toEpochDay() - FIRST_DAY.toEpochDay(),
        text -> calendar.date(LocalDate.parse(text)));
  }
}
