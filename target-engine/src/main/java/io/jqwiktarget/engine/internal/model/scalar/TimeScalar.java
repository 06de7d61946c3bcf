package io.jqwiktarget.engine.internal.model.scalar;

import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Times and durations, numbered by nanosecond from 2000-01-01T00:00 in UTC. */
public final class TimeScalar implements FineScalar {
  private enum TimeClass {
    INSTANT,
    LOCAL_DATE_TIME,
    OFFSET_DATE_TIME,
    ZONED_DATE_TIME,
    LOCAL_TIME,
    DURATION
  }

  public static final TimeScalar DURATION =
      new TimeScalar(TimeClass.DURATION, Duration.class, "PT15M");

  static final List<TimeScalar> ALL =
      List.of(
          DURATION,
          new TimeScalar(TimeClass.INSTANT, Instant.class, "2024-01-31T12:00:00Z"),
          new TimeScalar(TimeClass.LOCAL_DATE_TIME, LocalDateTime.class, "2024-01-31T12:00"),
          new TimeScalar(
              TimeClass.OFFSET_DATE_TIME, OffsetDateTime.class, "2024-01-31T12:00+01:00"),
          new TimeScalar(
              TimeClass.ZONED_DATE_TIME,
              ZonedDateTime.class,
              "2024-01-31T12:00+01:00[Europe/Paris]"),
          new TimeScalar(TimeClass.LOCAL_TIME, LocalTime.class, "12:30"));

  private static final Instant ORIGIN = Instant.ofEpochSecond(946_684_800);
  private static final BigInteger SECOND = BigInteger.valueOf(UNIT);

  private final TimeClass timeClass;
  private final Class<?> raw;
  private final String example;

  private TimeScalar(TimeClass timeClass, Class<?> raw, String example) {
    this.timeClass = timeClass;
    this.raw = raw;
    this.example = example;
  }

  @Override
  public Class<?> raw() {
    return raw;
  }

  /** A literal of this type. */
  public String example() {
    return example;
  }

  @Override
  public long min() {
    return timeClass == TimeClass.LOCAL_TIME ? 0 : Long.MIN_VALUE;
  }

  @Override
  public long max() {
    return timeClass == TimeClass.LOCAL_TIME ? LocalTime.MAX.toNanoOfDay() : Long.MAX_VALUE;
  }

  @Override
  public Object decode(long number) {
    return after(Duration.ofNanos(number));
  }

  @Override
  public Object valueAt(BigInteger position) {
    BigInteger nanos = position.mod(SECOND);
    return after(
        Duration.ofSeconds(
            position.subtract(nanos).divide(SECOND).longValueExact(), nanos.longValue()));
  }

  @Override
  public @Nullable Number encode(Object value) {
    return raw.isInstance(value) ? BuiltInScalar.narrow(nanos(elapsed(value))) : null;
  }

  @Override
  public @Nullable Number parse(String literal) {
    try {
      return encode(
          switch (timeClass) {
            case INSTANT -> ZonedDateTime.parse(literal).toInstant();
            case LOCAL_DATE_TIME -> LocalDateTime.parse(literal);
            case OFFSET_DATE_TIME -> OffsetDateTime.parse(literal);
            case ZONED_DATE_TIME -> ZonedDateTime.parse(literal);
            case LOCAL_TIME -> LocalTime.parse(literal);
            case DURATION -> Duration.parse(literal);
          });
    } catch (DateTimeException notALiteral) {
      return null;
    }
  }

  @Override
  public BigInteger positionOf(BigInteger number) {
    return number;
  }

  @Override
  public List<BigInteger> reach(long step) {
    return switch (timeClass) {
      case LOCAL_TIME -> List.of(BigInteger.valueOf(min()), BigInteger.valueOf(max()));
      case DURATION ->
          List.of(
              nanos(Duration.ofSeconds(Long.MIN_VALUE)), nanos(Duration.ofSeconds(Long.MAX_VALUE)));
      case INSTANT, LOCAL_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
          List.of(
              nanos(sinceOrigin(LocalDateTime.MIN.toInstant(ZoneOffset.UTC))),
              nanos(sinceOrigin(LocalDateTime.MAX.toInstant(ZoneOffset.UTC))));
    };
  }

  @Override
  public long finestStep() {
    return 1;
  }

  @Override
  public @Nullable BigInteger step(String text) {
    Number nanos = DURATION.parse(text);
    return nanos == null ? null : new BigInteger(nanos.toString());
  }

  @Override
  public String toString() {
    return raw.getSimpleName();
  }

  private Object after(Duration time) {
    return switch (timeClass) {
      case INSTANT -> ORIGIN.plus(time);
      case LOCAL_DATE_TIME -> LocalDateTime.ofInstant(ORIGIN.plus(time), ZoneOffset.UTC);
      case OFFSET_DATE_TIME -> ORIGIN.plus(time).atOffset(ZoneOffset.UTC);
      case ZONED_DATE_TIME -> ORIGIN.plus(time).atZone(ZoneOffset.UTC);
      case LOCAL_TIME -> LocalTime.ofNanoOfDay(time.toNanos());
      case DURATION -> time;
    };
  }

  private Duration elapsed(Object value) {
    return switch (timeClass) {
      case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME ->
          sinceOrigin(Instant.from((Temporal) value));
      case LOCAL_DATE_TIME -> sinceOrigin(((LocalDateTime) value).toInstant(ZoneOffset.UTC));
      case LOCAL_TIME -> Duration.ofNanos(((LocalTime) value).toNanoOfDay());
      case DURATION -> (Duration) value;
    };
  }

  private static Duration sinceOrigin(Instant time) {
    return Duration.ofSeconds(time.getEpochSecond() - ORIGIN.getEpochSecond(), time.getNano());
  }

  private static BigInteger nanos(Duration time) {
    return BigInteger.valueOf(time.getSeconds())
        .multiply(SECOND)
        .add(BigInteger.valueOf(time.getNano()));
  }
}
