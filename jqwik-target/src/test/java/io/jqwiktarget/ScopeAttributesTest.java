package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole ranges, the scopes of fields, characters and steps, as annotations. */
class ScopeAttributesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jqwiksConstraints | 624
          ordinaryBound     | 63
          ordinaryDouble    | 5
          repeated          | 21
          nameOverField     | 2
          stepOnAField      | 5
          doubleRange       | 48
          rangeOnElements   | 2
          floatRange        | 4
          rangeOnSteps      | 3
          """)
  void soManyInputsAreTriedOnce(String property, int count) {
    assertThat(Outcome.of(Fixture.class, property).passed().seen())
        .hasSize(count)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wrongName      | Did you mean "Line.note"?
          noCharacters   | chars is empty
          clash          | clash: (depth = 1) and (depth = 2)
          secondsAtField | seconds limits a whole run
          lostConstraint | @Scale
          """)
  void misuseFailsBeforeAnyTry(String property, String message) {
    assertThat(Outcome.of(Fixture.class, property).errorBeforeAnyTry()).contains(message);
  }

  @Test
  void aScopeOnAClassHasToFitOnlyOneOfItsProperties() {
    assertThat(Outcome.of(SharedFixture.class, "lines").passed().seen()).hasSize(2 * 3);
    assertThat(Outcome.of(SharedFixture.class, "shares").passed().seen()).hasSize(2);
    assertThat(Outcome.of(SharedFixture.class, "numbers").passed().seen()).hasSize(2);
    assertThat(Outcome.of(SharedFixture.class, "ownStep").errorBeforeAnyTry()).contains("fits no");
    assertThat(Outcome.of(MisspeltFixture.class, "lines").errorBeforeAnyTry())
        .contains("Did you mean");
    assertThat(Outcome.of(MisspeltFixture.class, "numbers").errorBeforeAnyTry())
        .contains("Line.notes");
  }

  @Test
  void aRandomCounterexampleShrinksWithinItsWholeRange() {
    assertThat(Outcome.of(Fixture.class, "shrinks").falsified().sample())
        .containsExactly("cents: 40000");
  }

  @Test
  void aResultIsCheckedAtFullPrecision() {
    Outcome.of(Fixture.class, "thirds").passed();
    assertThat(Outcome.of(Fixture.class, "tenths").falsified().sample())
        .containsExactly("share: 0.2");
  }

  record Line(@Refined("Pos") int count, String note) {}

  record Seat(@Scope(min = 1, max = 30) @Refined("Pos") int row) {}

  record Fee(@Scope(step = "0.25", wholeRanges = true) @Refined("0 <= v <= 1") BigDecimal amount) {}

  record Item(@DoubleRange(min = 1, max = 50) double price) {}

  @Scope(max = 2, step = "0.25")
  @Scope(at = "Line.note", depth = 1, chars = "a/")
  static class SharedFixture {
    @Property
    void lines(@ForAll Line line) {
      see(line);
    }

    @Property
    void shares(@ForAll @Refined("v > 0") double share) {
      see(share);
    }

    @Property
    void numbers(@ForAll @Refined("Pos") int number) {
      see(number);
    }

    @Property
    @Scope(step = "0.25")
    void ownStep(@ForAll @Refined("Pos") int number) {}
  }

  @Scope(at = "Line.notes", depth = 1)
  static class MisspeltFixture {
    @Property
    void lines(@ForAll Line line) {}

    @Property
    void numbers(@ForAll @Refined("Pos") int number) {}
  }

  static class Fixture {
    @Property
    @Scope(wholeRanges = true)
    void jqwiksConstraints(
        @ForAll @Refined("true") @IntRange(min = 1, max = 12) int month,
        @ForAll @Refined("true") @AlphaChars @StringLength(1) String letter) {
      see(month, letter);
    }

    @Property
    @Scope(wholeRanges = true)
    void ordinaryBound(
        @ForAll @IntRange(min = 20, max = 22) int n, @ForAll @Refined("0 <= v < n") int i) {
      see(n, i);
    }

    @Property
    @Scope(wholeRanges = true)
    void ordinaryDouble(
        @ForAll @DoubleRange(min = 0.45, max = 0.45) double limit,
        @ForAll @Refined("0.0 <= v < limit") double share) {
      see(limit, share);
    }

    @Property
    @Scope(max = 3)
    @Scope(at = "Line.note", depth = 2, chars = "a/")
    void repeated(@ForAll Line line) {
      see(line);
    }

    @Property
    @Scope(at = "Seat.row", max = 2)
    void nameOverField(@ForAll Seat seat) {
      see(seat);
    }

    @Property
    void stepOnAField(@ForAll Fee fee) {
      see(fee);
    }

    @Property
    @Scope(at = "Line.notes", depth = 2)
    void wrongName(@ForAll Line line) {}

    @Property
    @Scope(chars = "")
    void noCharacters(@ForAll Line line) {}

    @Property
    @Scope(depth = 1)
    @Scope(depth = 2)
    void clash(@ForAll Line line) {}

    @Property
    @Scope(at = "Line.note", seconds = 2)
    void secondsAtField(@ForAll Line line) {}

    @Property
    void lostConstraint(@ForAll @Refined("v > 2") @Scale(1) double price) {}

    @Property
    @Scope(wholeRanges = true)
    void doubleRange(@ForAll @Refined("v.price > 2") Item item) {
      see(item);
    }

    @Property
    void rangeOnElements(
        @ForAll @Refined("len(v) == 1 && sorted(v)")
            List<@DoubleRange(min = 0.5, max = 0.7, maxIncluded = false) Double> shares) {
      see(shares);
    }

    @Property
    @Scope(wholeRanges = true)
    boolean floatRange(
        @ForAll @Refined("v > 0") @FloatRange(min = 0.2f, minIncluded = false, max = 0.6f)
            float share) {
      see(share);
      return 0.2f < share && share <= 0.6f;
    }

    @Property
    @Scope(wholeRanges = true, step = "0.25")
    void rangeOnSteps(@ForAll @Refined("v > 0") @BigRange(min = "1.5", max = "2") BigDecimal fee) {
      see(fee);
    }

    @Property(generation = GenerationMode.RANDOMIZED, seed = "1")
    boolean shrinks(@ForAll @Refined("100 <= v <= 100_000") int cents) {
      return cents < 40_000;
    }

    @Property
    @Returns("0.0 <= v <= share")
    double thirds(@ForAll @Refined("0.0 <= v <= 1.0") double share) {
      return share / 3;
    }

    @Property
    @Returns("v <= 0.3")
    double tenths(@ForAll @Refined("0.0 <= v <= 0.2") double share) {
      return share + 0.1;
    }
  }
}
