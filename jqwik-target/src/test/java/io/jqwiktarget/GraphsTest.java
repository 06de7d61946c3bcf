package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphsTest {
  @Test
  void theReportNamesTheObjects() {
    assertThat(Outcome.of(Fixture.class, "everyRing").passed().coverage())
        .isEqualToNormalizingNewlines(
            """
            exhaustive: 14 inputs (3 objects of each class, depth 3, integers 0..1)
              6 candidates were rejected by v.isRing()\
            """);
  }

  @Test
  void theResultsTypeSeesTheGraphAfterTheCall() {
    assertThat(Outcome.of(Fixture.class, "insertion").passed().coverage())
        .startsWith("exhaustive: 28 inputs");
    assertThat(Outcome.of(Fixture.class, "faultyInsertion").falsified().message())
        .contains("after(ring).isRing()");
  }

  @Test
  void annotationsOnFieldsHoldOfEveryObjectOnACycle() {
    assertThat(Outcome.of(Fixture.class, "annotated").passed().coverage())
        .startsWith("exhaustive: 14 inputs");
  }

  @Test
  void aCounterexampleShowsItsCycleAndCanBeDrawn() {
    Outcome run = Outcome.with("graphviz", "true", Fixture.class, "shortRings").falsified();

    assertThat(run.report())
        .contains("ring = #1=Link(0, Link(0, #1))", "digraph {", "o1 -> o0 [label=\"next\"]");
  }

  @Test
  void aRandomGraphShrinksWithinItsType() {
    Outcome run = Outcome.of(Fixture.class, "random").falsified();

    assertThat(run.seen()).containsOnly(true);
    assertThat(run.report())
        .contains("ring = #1=Link(0, Link(0, Link(0, Link(0, Link(0, Link(70, #1))))))");
  }

  @ParameterizedTest
  @CsvSource({"endlessText", "endlessTextDrawn"})
  void methodsThatGoRoundACycleDoNotHideTheCounterexample(String property) {
    assertThat(Outcome.of(Fixture.class, property).falsified().report())
        .contains("loop: #1=Loop(#1)");
  }

  @Test
  void drawsTakeStatedRangesWhole() {
    assertThat(Outcome.of(Drawn.class, "drawnRange").passed().seen())
        .allMatch(value -> 0 <= (int) value && (int) value <= 1000)
        .anyMatch(value -> (int) value > 500);
  }

  @Test
  void aGraphMayDependOnAnOrdinaryParameter() {
    assertThat(Outcome.of(Fixture.class, "ofGivenLength").passed().coverage())
        .startsWith("exhaustive: 14 inputs");
  }

  @Test
  void fieldsCanBeFixed() {
    assertThat(Outcome.of(Fixture.class, "fixed").passed().seen())
        .containsExactlyInAnyOrder(0, 1, 1, 2, 2, 2, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "unknownField | @Fixed in Pile names 'oder', which is no instance field there.",
        "unknownValue | @Fixed in Pile has the value 'Comparator.natural()', which was not found.",
        "unfixedFunction | pile.order is a function"
      })
  void aMistakeIsNamed(String property, String message) {
    assertThat(Outcome.of(Fixture.class, property).errorBeforeAnyTry()).contains(message);
  }

  static final class Link {
    int value;
    Link next;

    boolean isRing() {
      Set<Link> seen = new HashSet<>();
      Link at = this;
      while (at != null && seen.add(at)) {
        at = at.next;
      }
      return at == this;
    }

    int length() {
      int length = 1;
      for (Link at = next; at != this; at = at.next) {
        length++;
      }
      return length;
    }

    Link last() {
      Link at = this;
      while (at.next != this) {
        at = at.next;
      }
      return at;
    }
  }

  /** With the methods that an IDE or Lombok writes. */
  static final class Loop {
    Loop next;

    @Override
    public boolean equals(Object other) {
      return other instanceof Loop loop && Objects.equals(next, loop.next);
    }

    @Override
    public int hashCode() {
      return Objects.hash(next);
    }

    @Override
    public String toString() {
      return "Loop(" + next + ")";
    }
  }

  static final class Natural {
    @Refined("0 <= v <= 1")
    int value;

    Natural next;
  }

  static final class Pile {
    private static final class Card {
      static final Card BOTTOM = new Card();

      boolean faceUp;
      Card below;
    }

    Comparator<Integer> order;
    long version;
    Card top;

    int height() {
      int height = 0;
      for (Card at = top; at != Card.BOTTOM; at = at.below) {
        height++;
      }
      return height;
    }
  }

  static class Drawn {
    @Property(generation = GenerationMode.RANDOMIZED, seed = "1", tries = 50)
    @Scope(objects = 3)
    void drawnRange(@ForAll @Refined("v.isRing() && 0 <= v.value <= 1000") Link ring) {
      see(ring.value);
    }
  }

  @Scope(objects = 3, min = 0, max = 1)
  static class Fixture {
    @Property
    void everyRing(@ForAll @Refined("v.isRing()") Link ring) {}

    @Property
    @Returns("after(ring).isRing() && after(ring).next.value == value")
    void insertion(@ForAll @Refined("v.isRing()") Link ring, @ForAll @Refined("Nat") int value) {
      Link added = new Link();
      added.value = value;
      added.next = ring.next;
      ring.next = added;
    }

    @Property
    @Returns("after(ring).isRing()")
    void faultyInsertion(@ForAll @Refined("v.isRing()") Link ring) {
      ring.next = new Link();
    }

    @Property
    @Scope(objects = 2, min = -5, max = 5)
    void annotated(@ForAll @Refined("v.next != null") Natural chain) {}

    @Property
    boolean shortRings(@ForAll @Refined("v.isRing()") Link ring) {
      return ring.length() < 2;
    }

    @Property(generation = GenerationMode.RANDOMIZED, seed = "1")
    @Scope(objects = 30, max = 1000)
    boolean random(@ForAll @Refined("v.isRing()") Link ring) {
      see(ring.isRing());
      return ring.length() < 6 || ring.last().value < 70;
    }

    @Property
    boolean endlessText(@ForAll @Refined("true") Loop loop) {
      return loop.next == null;
    }

    @Property(generation = GenerationMode.RANDOMIZED, seed = "1")
    void endlessTextDrawn(@ForAll @Refined("v.next != null") Loop loop) {
      assertThat(loop.next == null).isTrue();
    }

    @Property
    boolean ofGivenLength(
        @ForAll @IntRange(min = 1, max = 3) int n,
        @ForAll @Refined("v.isRing() && v.length() == n") Link ring) {
      return ring.length() == n;
    }

    @Property
    @Scope(objects = 2)
    @Fixed(in = Pile.class, fields = "order", value = "Comparator.reverseOrder()")
    @Fixed(in = Pile.class, fields = "version", value = "12")
    @Fixed(
        in = Pile.class,
        fields = {"top", "Card.below"},
        value = "Card.BOTTOM",
        sentinel = true)
    @Specs("predicate ends(card) = card == null || ends(card.below)")
    boolean fixed(@ForAll @Refined("ends(v.top)") Pile pile) {
      see(pile.height());
      return pile.order.compare(1, 2) > 0 && pile.version == 12;
    }

    @Property
    @Fixed(in = Pile.class, fields = "oder", value = "null")
    void unknownField(@ForAll @Refined("true") Pile pile) {}

    @Property
    @Fixed(in = Pile.class, fields = "order", value = "Comparator.natural()")
    void unknownValue(@ForAll @Refined("true") Pile pile) {}

    @Property
    void unfixedFunction(@ForAll @Refined("true") Pile pile) {}
  }
}
