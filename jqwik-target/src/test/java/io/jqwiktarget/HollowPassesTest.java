package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A property that passes has tested what its reader thinks, or says what it left out. */
class HollowPassesTest {
  record Line(int count, int cents, String sku) {}

  record Order(
      long id,
      long customer,
      int priority,
      int discount,
      int tax,
      int shipping,
      int version,
      boolean gift,
      String note,
      List<Line> lines) {}

  record Window(Instant from, Instant to) {}

  record Span(int low, int high) {
    Span {
      if (low > high) {
        int was = low;
        low = high;
        high = was;
      }
    }
  }

  @Test
  void whatWasLeftOutFollowsTheFirstLine() {
    assertThat(Outcome.of(Fixture.class, "months").passed().coverage().lines())
        .containsExactly(
            "exhaustive: 5 inputs (depth 3, integers -3..3)",
            "  month took 5 of 12 values that its refinement allows; for all, add @Scope(wholeRanges = true)");
  }

  @Test
  void aWideRecordIsDrawnInTheSecondHalfAndItsFailureShrinks() {
    Outcome run = Outcome.of(Fixture.class, "wide").falsified();

    assertThat(run.coverage()).contains("came smallest first", "drawn at random");
    assertThat(run.seen()).containsOnly(true);
    assertThat(run.report())
        .contains(
            "Shrunk Sample",
            "note=a, lines=[Line[count=0, cents=0, sku=], Line[count=0, cents=0, sku=]]");
  }

  @Test
  void aRunThatItsTriesCutIsNotDrawnAndGivesTheSizeOfItsScope() {
    Outcome run = Outcome.of(Fixture.class, "firstHundred").passed();

    assertThat(run.coverage()).contains("order.lines was always empty").doesNotContain("drawn");
    assertThat(run.published("size of the scope")).hasSize(1);
  }

  @Test
  void aRunWithSampledFieldsRepeatsWithNewSamples() {
    Outcome run = Outcome.of(Fixture.class, "windows").passed();

    assertThat(run.seen()).hasSize(1000);
    assertThat(Set.copyOf(run.seen())).hasSizeGreaterThan(500);
    assertThat(run.coverage()).startsWith("NOT exhaustive: 1 input (").contains("in 1,000 tries");
    assertThat(Set.copyOf(Outcome.of(Fixture.class, "windowsBesideRandom").passed().seen()))
        .hasSizeGreaterThan(25);
  }

  @Test
  void neitherListingNorShrinkingGivesAnObjectThatBreaksItsRefinement() {
    Outcome listed = Outcome.of(Fixture.class, "spans").passed();
    Outcome shrunk = Outcome.of(Fixture.class, "drawnSpans").falsified();

    assertThat(listed.coverage()).contains("12 values were skipped because Span's constructor");
    assertThat(shrunk.seen()).containsOnly(true);
    assertThat(shrunk.sample()).singleElement().asString().contains("low=5");
  }

  static class Fixture {
    @Property
    void months(@ForAll @Refined("1 <= v <= 12") int month) {}

    @Property
    @Scope(seconds = 1, depth = 9)
    boolean wide(@ForAll @Refined("v.discount >= 0") Order order) {
      if (order.lines().size() < 2 || order.note().isEmpty()) {
        return true;
      }
      see(order.discount() >= 0);
      return false;
    }

    @Property(tries = 100)
    void firstHundred(@ForAll @Refined("v.discount >= 0") Order order) {}

    @Property
    void windows(@ForAll @Refined("true") Window window) {
      see(window);
    }

    @Property(tries = 50)
    void windowsBesideRandom(@ForAll @Refined("true") Window window, @ForAll long noise) {
      see(window);
    }

    @Property
    boolean spans(@ForAll @Refined("v.low >= 0") Span span) {
      return span.low() >= 0;
    }

    @Property(generation = GenerationMode.RANDOMIZED)
    @Scope(min = -100, max = 100)
    boolean drawnSpans(@ForAll @Refined("v.low >= 5") Span span) {
      see(span.low() >= 5);
      return span.high() < 50;
    }
  }
}
