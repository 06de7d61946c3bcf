package io.jqwiktarget.engine.internal.validation;

import jakarta.validation.ClockProvider;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;

/** The validator's clock in these tests, which {@code META-INF/validation.xml} names. */
public final class TestClock implements ClockProvider {
  public static final Instant USUAL_TIME = Instant.parse("2020-06-15T12:00:00Z");

  private static volatile Clock clock = Clock.fixed(USUAL_TIME, ZoneOffset.UTC);

  public static void set(Clock next) {
    clock = next;
  }

  public static void reset() {
    set(Clock.fixed(USUAL_TIME, ZoneOffset.UTC));
  }

  @Override
  public Clock getClock() {
    return clock;
  }
}
