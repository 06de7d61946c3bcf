package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.footnotes.EnableFootnotes;
import net.jqwik.api.footnotes.Footnotes;
import org.junit.jupiter.api.Test;

class PromisesTest {
  @Test
  void everyValidInputIsTriedOnceAndTheReportSaysSo() {
    Outcome run = Outcome.of(Fixture.class, "depthFour").passed();

    assertThat(run.seen()).containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(4));
    assertThat(run.coverage()).isEqualTo("exhaustive: 715 inputs (depth 4, integers -4..4)");
    assertThat(run.report()).contains("tries = 715 ", "checks = 715 ", "generation = EXHAUSTIVE");
  }

  @Test
  void smallerInputsComeFirstInTheSameOrderOnEveryRun() {
    List<Object> first = Outcome.of(Fixture.class, "depthFour").seen();

    assertThat(first.stream().map(xs -> ((List<?>) xs).size()).toList()).isSorted();
    assertThat(Outcome.of(Fixture.class, "depthFour").seen()).isEqualTo(first);
  }

  @Test
  void parametersAreSolvedTogether() {
    assertThat(Outcome.of(Fixture.class, "dependent").passed().seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(0, 2), Oracle.orderedLists(2), (k, xs) -> k <= xs.size()));
  }

  @Test
  void twoParametersOfOneTypeGetTheirOwnValues() {
    assertThat(Outcome.of(Fixture.class, "twins").passed().seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(0, 3), Oracle.range(0, 3), (a, b) -> true));
  }

  @Test
  void aCounterexampleIsSmallestAndNothingShrinksIt() {
    Outcome run = Outcome.of(Fixture.class, "neverTwo").falsified();

    assertThat(run.sample()).containsExactly("xs: [0, 0]");
    assertThat(run.seen()).hasSize(9);
    assertThat(run.coverage())
        .startsWith("NOT exhaustive: stopped after ")
        .endsWith("9 inputs; all of size 1 or less were tried; the last try failed");
    assertThat(run.report()).doesNotContain("Shrunk", "EXHAUSTIVE");
  }

  @Test
  void aScopeRunsPastTheDefaultAndTheConfiguredTries() {
    Outcome run = Outcome.of(Fixture.class, "wide", Map.of("jqwik.tries.default", "10")).passed();

    assertThat(run.seen()).containsExactlyInAnyOrderElementsOf(Oracle.range(1, 1500));
    assertThat(run.coverage()).startsWith("exhaustive: 1,500 inputs");
  }

  @Test
  void explicitExhaustiveGenerationLosesNothing() {
    assertThat(Outcome.of(Fixture.class, "insisted").passed().seen()).hasSize(120);
  }

  @Test
  void aRunCutByTriesIsNeverCalledExhaustive() {
    Outcome run = Outcome.of(Fixture.class, "tenTries").passed();

    assertThat(run.seen()).hasSize(10);
    assertThat(run.coverage())
        .startsWith("NOT exhaustive")
        .endsWith("10 inputs; all of size 1 or less were tried");
    assertThat(run.report()).contains("generation = ENUMERATED").doesNotContain("EXHAUSTIVE");
  }

  @Test
  void triesThatJustSufficeAreExhaustive() {
    assertThat(Outcome.of(Fixture.class, "justEnough").passed().coverage())
        .startsWith("exhaustive: 120 inputs");
  }

  @Test
  void triesFromPropertyDefaultsAreExplicit() {
    Outcome run = Outcome.of(WithDefaults.class, "any").passed();

    assertThat(run.seen()).hasSize(5);
    assertThat(run.coverage()).startsWith("NOT exhaustive");
  }

  @Test
  void secondsStopARunThatHasNoEnd() {
    Outcome run = Outcome.of(Fixture.class, "endless").passed();

    assertThat(run.coverage())
        .matches("NOT exhaustive: stopped after \\d+ s and [\\d,]+ inputs?; .*");
    assertThat(run.report()).doesNotContain("EXHAUSTIVE");
  }

  @Test
  void aContradictionFailsAndNamesItsClauses() {
    assertThat(Outcome.of(Fixture.class, "contradiction").errorBeforeAnyTry())
        .contains("Fixture.contradiction(x)", "v < 0", "v > 0")
        .containsIgnoringCase("contradict");
  }

  @Test
  void aScopeThatIsTooSmallFailsAndNamesOneThatWorks() {
    assertThat(Outcome.of(Fixture.class, "tooSmall").errorBeforeAnyTry()).contains("depth = 5");
  }

  @Test
  void eachTryGetsFreshValuesAndTheReportShowsThemUnchanged() {
    Outcome run = Outcome.of(Fixture.class, "mutates").falsified();

    assertThat(run.seen()).allMatch(size -> size.equals(0) || size.equals(1));
    assertThat(run.sample()).containsExactly("xs: [2]", "flag: true");
    assertThat(run.report() + run.message()).doesNotContain("777");
  }

  @Test
  void anErrorThatJqwikDoesNotCatchStillShowsItsInput() {
    Outcome run = Outcome.of(Fixture.class, "overflows").falsified();

    assertThat(run.result().getThrowable()).containsInstanceOf(StackOverflowError.class);
    assertThat(run.sample()).containsExactly("x: 2");
  }

  @Test
  void aRefinementBeforeAnArrayTypeMeansTheArray() {
    assertThat(Outcome.of(Fixture.class, "array").passed().seen())
        .containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(3));
  }

  @Test
  void aValueWithoutToStringIsSpelledOutAsItWasBeforeTheTry() {
    assertThat(Outcome.of(Fixture.class, "unprintable").falsified().report())
        .contains("tallies = [Tally(2)]")
        .containsOnlyOnce("a note of my own");
  }

  static final class Tally {
    int count;
  }

  static class Fixture {
    @Property
    @EnableFootnotes
    boolean unprintable(@ForAll List<@Refined("v.count > 0") Tally> tallies, Footnotes notes) {
      notes.addFootnote("a note of my own");
      return tallies.stream().allMatch(each -> ++each.count < 3);
    }

    @Property
    @Scope(depth = 4)
    void depthFour(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
    }

    @Property
    @Scope(depth = 2)
    void dependent(
        @ForAll @Refined("Nat") int k,
        @ForAll @Refined("{v: OrdList | k <= len(v)}") List<Integer> xs) {
      see(k, xs);
    }

    @Property
    void twins(@ForAll @Refined("Nat") int a, @ForAll @Refined("Nat") int b) {
      see(a, b);
    }

    @Property
    boolean neverTwo(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
      return xs.size() < 2;
    }

    @Property
    @Scope(min = 0, max = 1500)
    void wide(@ForAll @Refined("Pos") int x) {
      see(x);
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void insisted(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
    }

    @Property(tries = 10, generation = GenerationMode.EXHAUSTIVE)
    void tenTries(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
    }

    @Property(tries = 120)
    void justEnough(@ForAll @Refined("OrdList") List<Integer> xs) {}

    @Property
    @Scope(depth = 30, seconds = 1)
    void endless(@ForAll @Refined("OrdList") List<Integer> xs) {}

    @Property
    void contradiction(@ForAll @Refined("v < 0 && v > 0") int x) {
      see(x);
    }

    @Property
    void tooSmall(@ForAll @Refined("len(v) == 5") List<Boolean> xs) {
      see(xs);
    }

    @Property
    @Scope(depth = 1, min = 0, max = 2)
    boolean mutates(@ForAll @Refined("OrdList") List<Integer> xs, @ForAll boolean flag) {
      see(xs.size());
      boolean holds = !(flag && xs.contains(2));
      xs.add(777);
      return holds;
    }

    @Property
    void overflows(@ForAll @Refined("Nat") int x) {
      if (x == 2) {
        throw new StackOverflowError();
      }
    }

    @Property
    void array(@ForAll @Refined("OrdList") int[] xs) {
      see(IntStream.of(xs).boxed().toList());
    }
  }

  @PropertyDefaults(tries = 5)
  static class WithDefaults {
    @Property
    void any(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
    }
  }
}
