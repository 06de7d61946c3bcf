package io.jqwiktarget.internal.values;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** Arbitraries for common fields that jqwik's core has none for. Any other provider comes first. */
final class JdkValues implements ArbitraryProvider {
  private static final long SECONDS_TO_2100 = 4_102_444_800L;

  private static final Map<Class<?>, Supplier<Arbitrary<?>>> ARBITRARIES =
      Map.of(
          UUID.class,
          () -> Arbitraries.randomValue(random -> new UUID(random.nextLong(), random.nextLong())),
          Duration.class,
          () -> seconds().map(Duration::ofSeconds),
          Instant.class,
          () -> seconds().map(Instant::ofEpochSecond),
          LocalDateTime.class,
          JdkValues::dateTimes,
          LocalTime.class,
          () -> dateTimes().map(LocalDateTime::toLocalTime));

  @Override
  public boolean canProvideFor(TypeUsage type) {
    return ARBITRARIES.containsKey(type.getRawType());
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    Supplier<Arbitrary<?>> arbitrary = ARBITRARIES.get(type.getRawType());
    return arbitrary == null ? Set.of() : Set.of(arbitrary.get());
  }

  @Override
  public int priority() {
    return Integer.MIN_VALUE;
  }

  private static Arbitrary<LocalDateTime> dateTimes() {
    return seconds().map(second -> LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC));
  }

  private static Arbitrary<Long> seconds() {
    return Arbitraries.longs().between(0, SECONDS_TO_2100);
  }
}
