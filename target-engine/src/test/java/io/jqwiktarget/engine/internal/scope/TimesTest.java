package io.jqwiktarget.engine.internal.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Times, durations, UUIDs and steps, against what java.time says. */
class TimesTest {
  private static final Target PLAIN = Target.create();
  private static final Bounds WHOLE = Bounds.DEFAULT.withWholeRanges();
  private static final Instant ORIGIN = Instant.parse("2000-01-01T00:00:00Z");

  record Window(Instant from, Instant to) {}

  record Event(Instant start, Instant logged, Optional<Instant> paid, Optional<Instant> sent) {}

  record User(UUID id, int age) {}

  record Slot(LocalTime start, Duration length) {}

  @Test
  void eachTypeIsNumberedFromTheYear2000() {
    assertThat(values(PLAIN, "v >= \"2000-01-01T00:00:02Z\"", Instant.class))
        .containsExactly(ORIGIN.plusSeconds(2), ORIGIN.plusSeconds(3));
    assertThat(values(PLAIN, "v == \"2024-02-29T12:00\"", LocalDateTime.class))
        .containsExactly(LocalDateTime.of(2024, 2, 29, 12, 0));
    assertThat(values(PLAIN, "v == \"2024-01-01T01:00+01:00\"", OffsetDateTime.class))
        .containsExactly(OffsetDateTime.parse("2024-01-01T00:00Z"));
    assertThat(values(PLAIN, "v == \"2024-07-01T02:00+02:00[Europe/Paris]\"", ZonedDateTime.class))
        .containsExactly(ZonedDateTime.parse("2024-07-01T00:00Z"));
    assertThat(values(PLAIN, "v < \"12:00\"", LocalTime.class))
        .map(String::valueOf)
        .containsExactly("00:00", "00:00:01", "00:00:02", "00:00:03", "11:59:59");
    assertThat(values(PLAIN, "Pos", Duration.class))
        .map(Duration::getSeconds)
        .containsExactly(1L, 2L, 3L);
    assertThat(values(PLAIN, "v < \"1999\"", Year.class))
        .map(Year::getValue)
        .containsExactly(1998, 1997);
    assertThat(values(PLAIN, "v + \"P1Y\" == \"2000-11\"", YearMonth.class))
        .containsExactly(YearMonth.of(1999, 11));
    assertThat(values(PLAIN, "v >= \"9999-12-31T23:59:59Z\"", Instant.class))
        .map(String::valueOf)
        .containsExactly("9999-12-31T23:59:59Z", "+10000-01-01T00:00:00Z");
  }

  @Test
  void onlyThePlacesThatARefinementMentionsAreEnumerated() {
    Instant sampled = Instant.parse("1234-05-06T07:08:09.123Z");
    List<Event> events =
        PLAIN
            .supply(Instant.class, random -> sampled)
            .type(
                "v.paid.isPresent() && v.sent.isPresent() && v.start.isBefore(v.paid.get())",
                Event.class)
            .stream()
            .toList();
    assertThat(events)
        .hasSize(21)
        .allMatch(event -> event.logged.equals(sampled) && event.sent.equals(Optional.of(sampled)));
  }

  @Test
  void uuidsCountUpFromZero() {
    Target two = PLAIN.bounds(Bounds.DEFAULT.withWindow(0, 1));
    assertThat(two.type("len(v) == 2 && distinct(v, u -> u.id)", List.class, User.class).count())
        .isEqualTo(8);
    assertThat(PLAIN.type("len(v) == 3", Set.class, UUID.class).count()).isEqualTo(4);
    UUID id = UUID.fromString("f81d4fae-7dec-11d0-a765-00a0c91e6bf6");
    RefinedType<User> other = PLAIN.type("v.id != \"%s\"".formatted(id), User.class);
    assertThat(
            other
                .check(new User(UUID.fromString("f81d4fae-7dec-11d0-a765-00a0c91e6bf7"), 0))
                .holds())
        .isTrue();
    assertThat(other.check(new User(id, 0)).toString()).contains(id.toString());
  }

  @Test
  void stepsGoThroughWholeRanges() {
    assertThat(
            PLAIN
                .bounds(WHOLE.withStep("PT15M"))
                .type(
                    "\"09:00\" <= v.start && v.length >= \"PT30M\" && v.start + v.length <= \"11:00\"",
                    Slot.class)
                .count())
        .isEqualTo(28);
    assertThat(
            values(
                PLAIN.bounds(WHOLE.withStep("P7D")),
                "\"2024-01-01\" <= v <= \"2024-12-31\"",
                LocalDate.class))
        .hasSize(52)
        .extracting(LocalDate::getDayOfWeek)
        .containsOnly(DayOfWeek.SATURDAY);
    assertThat(values(PLAIN.bounds(WHOLE.withStep("0.25")), "0 < v <= 1", BigDecimal.class))
        .map(String::valueOf)
        .containsExactly("0.25", "0.50", "0.75", "1.00");
    assertThat(
            values(
                PLAIN.bounds(Bounds.DEFAULT.withStep("PT1H").withWindow(1, 2)),
                "Nat",
                Duration.class))
        .containsExactly(Duration.ofHours(1), Duration.ofHours(2));
  }

  @Test
  void aStepThatFitsNothingIsRefused() {
    assertRefused("soon", "Pos", Duration.class, "fits no generated value");
    assertRefused("5", "Pos", int.class, "fits no generated value");
    assertRefused("PT0S", "Pos", Duration.class, "above zero");
    assertRefused("1e-12", "Pos", double.class, "8 decimal places");
    assertRefused("PT1H", "true", Window.class, "is sampled until a refinement mentions it");
    assertThatThrownBy(() -> PLAIN.type("v < \"noon\"", LocalTime.class).count())
        .hasMessageContaining("\"12:30\"");
  }

  @Test
  void anAdapterOfTheUsersWins() {
    Targetable<Duration> minutes =
        Targetables.data(
            Duration.class,
            Variant.of(Duration.class)
                .field("minutes", long.class, Duration::toMinutes)
                .builtBy(fields -> Duration.ofMinutes((long) fields[0])));
    assertThat(values(PLAIN.adapter(minutes), "v.minutes == 2", Duration.class))
        .containsExactly(Duration.ofMinutes(2));
  }

  @Test
  void drawsFallOnTheStepsAndBetweenThemUnlessAStepIsSet() {
    String inAYear =
        "\"2024-01-01T00:00:00Z\" <= v.from < v.to <= \"2025-01-01T00:00:00Z\" && v.to - v.from <= \"P2D\"";
    List<Window> draws = PLAIN.type(inAYear, Window.class).sample(500, 1);
    assertThat(draws)
        .allMatch(w -> w.from.isBefore(w.to) && !w.to.isAfter(w.from.plus(Duration.ofDays(2))))
        .anyMatch(w -> w.to.equals(w.from.plusNanos(1)))
        .anyMatch(
            w -> w.from.getNano() == 0 && w.to.getNano() == 0 && w.from.getEpochSecond() % 60 != 0);
    assertThat(draws.stream().map(w -> YearMonth.from(w.from.atOffset(ZoneOffset.UTC))).distinct())
        .hasSize(12);
    assertThat(
            PLAIN
                .bounds(Bounds.DEFAULT.withStep("PT1H"))
                .type(inAYear, Window.class)
                .sample(100, 1))
        .allMatch(w -> w.from.getEpochSecond() % 3600 == 0 && w.to.getNano() == 0);
  }

  @Test
  void agreesWithJavaOnRandomComparisons() {
    Random random = new Random(1);
    List<String> operators = List.of("<", "<=", "==", "!=", ">=", ">");
    for (int round = 0; round < 30; round++) {
      Instant bound = ORIGIN.plusMillis(500L * random.nextInt(-8, 9));
      Duration gap = Duration.ofMillis(500L * random.nextInt(-6, 7));
      String first = operators.get(random.nextInt(6));
      String second = operators.get(random.nextInt(6));
      String spec =
          "v.from %s \"%s\" && v.from + \"%s\" %s v.to".formatted(first, bound, gap, second);
      Predicate<Window> inJava =
          w ->
              holds(first, w.from.compareTo(bound))
                  && holds(second, w.from.plus(gap).compareTo(w.to));
      RefinedType<Window> type =
          PLAIN.bounds(Bounds.DEFAULT.withWindow(-4, 4)).type(spec, Window.class);
      List<Window> all =
          IntStream.range(0, 81)
              .mapToObj(
                  i -> new Window(ORIGIN.plusSeconds(i / 9 - 4), ORIGIN.plusSeconds(i % 9 - 4)))
              .toList();

      assertThat(type.count()).as(spec).isEqualTo(all.stream().filter(inJava).count());
      if (all.stream().anyMatch(inJava)) {
        assertThat(type.stream()).as(spec).allMatch(inJava);
        assertThat(type.sample(20, round)).as(spec).allMatch(inJava);
      }
      for (int i = 0; i < 9; i++) {
        Instant from = bound.plusNanos(i / 3 - 1);
        Window close = new Window(from, from.plus(gap).plusNanos(i % 3 - 1));
        assertThat(type.check(close).holds())
            .as("%s on %s", spec, close)
            .isEqualTo(inJava.test(close));
      }
    }
  }

  private static boolean holds(String operator, int order) {
    return operator.equals("!=")
        ? order != 0
        : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private static <T> List<T> values(Target target, String refinement, Class<T> type) {
    return target.type(refinement, type).stream().toList();
  }

  private static void assertRefused(String step, String refinement, Class<?> type, String message) {
    assertThatThrownBy(
            () -> PLAIN.bounds(Bounds.DEFAULT.withStep(step)).type(refinement, type).count())
        .isInstanceOf(TargetException.class)
        .hasMessageContaining(message);
  }
}
