package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Past and future. The validator has the last word, as its clock moves on during a run. */
final class TimeConstraints {
  /** By a running clock, a time this far ahead is still ahead when the property gets it. */
  private static final Duration MARGIN = Duration.ofHours(1);

  // As far as a date of birth, and as a date of expiry.
  private static final int YEARS_BACK = 120;
  private static final int YEARS_AHEAD = 10;

  /**
   * How a type sees a moment.
   *
   * @param unit what the view is cut off to
   */
  private record View(ChronoUnit unit, Function<ZonedDateTime, Object> literal) {
    String of(ZonedDateTime moment) {
      return "\"" + literal.apply(cut(moment)) + "\"";
    }

    ZonedDateTime cut(ZonedDateTime moment) {
      return unit.isTimeBased() ? moment.truncatedTo(unit) : moment;
    }
  }

  private TimeConstraints() {}

  static Translation of(Side side, JavaType type, Clock clock) {
    View view = view(type.raw());
    ZonedDateTime now = ZonedDateTime.now(clock);
    if (view == null || !isNumbered(view.of(now), type)) {
      return Translation.NONE;
    }
    ZonedDateTime edge = now;
    Side atEdge = side;
    if (view.unit().isTimeBased()) {
      boolean runs = !clock.equals(Clock.fixed(clock.instant(), clock.getZone()));
      boolean wraps = isTimeOfDay(type.raw()) && now.plus(MARGIN).getHour() < now.getHour();
      edge = side.isAbove() && runs && !wraps ? now.plus(MARGIN) : now;
      // Within the present second, and at one instant in two zones, only the validator can tell.
      boolean isPlain = view.cut(now).equals(now) && !isZoned(type.raw());
      atEdge = side.strict(side.isStrict() && isPlain);
    }
    List<String> clauses = new ArrayList<>(List.of(atEdge.clause(view.of(edge))));
    for (ZonedDateTime time :
        List.of(
            edge.plus(side.isAbove() ? 3 : -3, view.unit()), farthest(side, edge, type.raw()))) {
      if (isNumbered(view.of(time), type)) {
        clauses.add(landmark(view.of(time)));
      }
    }
    return Translation.of(clauses.toArray(String[]::new))
        .withNumbers(isZoned(type.raw()) ? side.strict(false).of(0) : side.of(0))
        .inexact();
  }

  private static ZonedDateTime farthest(Side side, ZonedDateTime now, Class<?> raw) {
    if (isTimeOfDay(raw)) {
      return now.with(LocalTime.MAX);
    } else if (raw == MonthDay.class) {
      return now.with(TemporalAdjusters.lastDayOfYear());
    }
    return now.plusYears(side.isAbove() ? YEARS_AHEAD : -YEARS_BACK);
  }

  /** An adapter of the user's may read other literals, and some calendars start late. */
  private static boolean isNumbered(String quoted, JavaType type) {
    return !(type instanceof ScalarType scalar)
        || scalar.parse(quoted.substring(1, quoted.length() - 1)) != null;
  }

  /** Always holds. It brings the values beside a time into scope, as one bound brings only two. */
  private static String landmark(String time) {
    return "v == " + time + " || v != " + time;
  }

  private static @Nullable View view(Class<?> raw) {
    if (raw == Date.class || raw == Calendar.class) {
      return new View(ChronoUnit.MILLIS, ZonedDateTime::toInstant);
    } else if (raw == Instant.class || isZoned(raw)) {
      return new View(ChronoUnit.SECONDS, ZonedDateTime::toInstant);
    } else if (raw == LocalDateTime.class) {
      return new View(ChronoUnit.SECONDS, ZonedDateTime::toLocalDateTime);
    } else if (isTimeOfDay(raw)) {
      return new View(ChronoUnit.SECONDS, ZonedDateTime::toLocalTime);
    } else if (ChronoLocalDate.class.isAssignableFrom(raw) && !raw.isInterface()) {
      return new View(ChronoUnit.DAYS, ZonedDateTime::toLocalDate);
    } else if (raw == MonthDay.class) {
      return new View(ChronoUnit.DAYS, MonthDay::from);
    } else if (raw == YearMonth.class) {
      return new View(ChronoUnit.MONTHS, YearMonth::from);
    }
    return raw == Year.class ? new View(ChronoUnit.YEARS, Year::from) : null;
  }

  private static boolean isZoned(Class<?> raw) {
    return raw == OffsetDateTime.class || raw == ZonedDateTime.class;
  }

  private static boolean isTimeOfDay(Class<?> raw) {
    return raw == LocalTime.class || raw == OffsetTime.class;
  }
}
