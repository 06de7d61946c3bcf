package io.jqwiktarget.engine.manual;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.spec.Bounds;
import java.time.Duration;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

/** The examples of docs/java-types.md. */
class JavaTypesPageTest {
  static final class Link {
    final int key;
    Link left;
    Link right;

    Link(int key) {
      this.key = key;
    }
  }

  @Test
  void linkedNodesEndInNull() {
    String spec =
        """
        type Bst<A> = null | Link(key: A, left: Bst<{v: A | v < key}>, right: Bst<{v: A | key < v}>)
        """;
    Target target = Target.create().specs(spec).bounds(Bounds.DEFAULT.withWindow(1, 3));

    // The empty tree, and 3, 6 and 5 trees of one, two and three keys.
    assertThat(target.type("Bst", Link.class).stream()).hasSize(15).containsOnlyOnce((Link) null);
  }

  @Test
  void aTypeByItsConstructors() {
    Targetable<YearMonth> months =
        Targetables.data(
            YearMonth.class,
            Variant.of(YearMonth.class)
                .field("year", int.class, YearMonth::getYear)
                .field("month", int.class, YearMonth::getMonthValue)
                .builtBy(fields -> YearMonth.of((int) fields[0], (int) fields[1])));

    RefinedType<YearMonth> summer =
        Target.create()
            .adapter(months)
            .type("v.year == 2024 && 6 <= v.month <= 8", YearMonth.class);

    assertThat(summer.stream().map(YearMonth::toString))
        .containsExactlyInAnyOrder("2024-06", "2024-07", "2024-08");
  }

  static final class Seconds implements Targetable.Scalar<Duration> {
    @Override
    public Class<?> type() {
      return Duration.class;
    }

    @Override
    public Duration decode(long number) {
      return Duration.ofSeconds(number);
    }

    @Override
    public Long encode(Duration value) {
      return value.getNano() == 0 ? value.getSeconds() : null;
    }

    @Override
    public Duration parse(String literal) {
      return Duration.parse(literal);
    }
  }

  @Test
  void aTypeByNumbers() {
    RefinedType<Duration> waits =
        Target.create().adapter(new Seconds()).type("\"PT0S\" < v <= \"PT1M\"", Duration.class);

    assertThat(waits.stream().map(Duration::getSeconds)).containsExactly(1L, 2L, 3L, 59L, 60L);
  }
}
