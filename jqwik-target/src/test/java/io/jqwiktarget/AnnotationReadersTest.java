package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NotBlank;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;

/** Annotations add up, and mean the same in a property and in the programmatic API. */
class AnnotationReadersTest {
  private static final String MISLEADING =
      """
      measure len(xs) = 0
      predicate distinct(xs) = true
      predicate all(xs, p) = true
      predicate any(xs, p) = true
      """;

  record Odd(@Refined("Pos") @Refined("v % 2 == 1") int number) {}

  record Hand(@Size(2) @UniqueElements List<Boolean> cards, @NotBlank @AlphaChars String name) {}

  record Mistaken(@IntRange(max = 1) List<Integer> numbers) {}

  @Test
  void everyOneOfSeveralRefinementsHolds() {
    assertThat(Outcome.of(Fixture.class, "repeated").passed().seen())
        .containsExactly(List.of(2, List.of(3), new Odd(1)), List.of(2, List.of(3), new Odd(3)));
    assertThat(Outcome.of(Fixture.class, "repeatedOnAnArray").passed().seen()).containsExactly(1);
    assertThat(Target.create().type("true", Odd.class).count()).isEqualTo(2);
  }

  @Test
  void theUsersDefinitionsDoNotChangeWhatConstraintsMean() {
    List<Hand> usual = Target.create().type("true", Hand.class).stream().toList();

    assertThat(usual)
        .allMatch(hand -> Set.copyOf(hand.cards()).size() == 2 && !hand.name().isBlank());
    assertThat(Target.create().specs(MISLEADING).type("true", Hand.class).stream())
        .isEqualTo(usual);
  }

  @Test
  void theProgrammaticApiRefusesAConstraintThatItCannotTranslate() {
    assertThatThrownBy(() -> Target.create().type("true", Mistaken.class))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("@IntRange on Mistaken.numbers", "would be ignored");
  }

  static class Fixture {
    @Property
    void repeated(
        @ForAll @Refined("Pos") @Refined("v % 2 == 0") int even,
        @ForAll @Size(1) List<@Refined("v > even") @Refined("v < 4") Integer> above,
        @ForAll Odd odd) {
      see(even, above, odd);
    }

    @Property
    void repeatedOnAnArray(@ForAll @Refined("len(v) == 1") @Refined("v[0] == 1") int[] ones) {
      see(ones[0]);
    }
  }
}
