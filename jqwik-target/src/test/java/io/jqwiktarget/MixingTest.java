package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixingTest {
  @Test
  void fewOrdinaryCombinationsAreCrossedWithEveryTuple() {
    Outcome run = Outcome.of(Fixture.class, "crossed").passed();

    assertThat(run.seen()).hasSize(4 * 2 * 500).doesNotHaveDuplicates();
    assertThat(run.coverage())
        .startsWith("exhaustive: 4,000 inputs")
        .endsWith("crossed with 1,000 combinations of flag, n");
  }

  @Test
  void crossedValuesAreFreshOnEachTry() {
    Outcome run = Outcome.of(Fixture.class, "mutatesOrdinary").passed();

    assertThat(run.seen()).hasSize(4 * 3 * 2).doesNotHaveDuplicates();
    assertThat(run.seen().toString()).doesNotContain("null");
  }

  @Test
  void aFilteredProviderIsCrossedByItsTrueValues() {
    assertThat(Outcome.of(Fixture.class, "filtered").passed().seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(0, 3), List.of(2, 4), (a, b) -> true));
  }

  @Test
  void pastAThousandCombinationsTuplesRepeatUntilTheTriesAreReached() {
    Outcome run = Outcome.of(Fixture.class, "justTooMany").passed();

    assertThat(run.seen()).hasSize(1000);
    assertThat(Oracle.range(0, 3)).allMatch(x -> Collections.frequency(run.seen(), x) == 250);
    assertThat(run.coverage())
        .startsWith("exhaustive: 4 inputs")
        .endsWith("that covers x only, with n random in 1,000 tries");
    assertThat(run.report()).contains("generation = RANDOMIZED");
  }

  @Test
  void explicitExhaustiveGenerationCrossesPastAThousand() {
    assertThat(Outcome.of(Fixture.class, "insisted").passed().seen())
        .hasSize(2002)
        .doesNotHaveDuplicates();
  }

  @Test
  void everyTupleIsVisitedBesideRandomValuesThatKeepTheirUsualSize() {
    Outcome run =
        Outcome.of(Fixture.class, "manyTuples", Map.of("jqwik.tries.default", "100")).passed();

    assertThat(column(run, 0)).containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(4));
    assertThat(column(run, 1).stream().filter(size -> (int) size > 100)).hasSizeLessThan(70);
    assertThat(Set.copyOf(column(run, 1))).hasSizeGreaterThan(5);
  }

  @Test
  void explicitTriesCutAMixedRunAndItSaysSo() {
    Outcome run = Outcome.of(Fixture.class, "cut").passed();

    assertThat(run.seen()).hasSize(50);
    assertThat(run.coverage()).startsWith("NOT exhaustive").contains("size 2 or less were tried");
  }

  @Test
  void ordinaryEdgeCasesComeFirstWhereAskedFor() {
    assertThat(Outcome.of(Fixture.class, "edges").passed().seen())
        .contains(0, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Test
  void aFixedSeedGivesTheSameMixedRun() {
    assertThat(Outcome.of(Fixture.class, "manyTuples").seen())
        .isEqualTo(Outcome.of(Fixture.class, "manyTuples").seen());
  }

  @Test
  void randomValuesShrinkAsUsualAndTheTupleIsTheSmallestThatFails() {
    assertThat(Outcome.of(Fixture.class, "shrinks").falsified().sample())
        .containsExactly("n: 5000", "xs: [0]", "k: 1");
  }

  @Test
  void aRefinementMayNameACrossedParameter() {
    Outcome run = Outcome.of(Fixture.class, "belowCrossed").passed();

    assertThat(run.seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(0, 3), Oracle.range(0, 3), (i, n) -> i < n));
    assertThat(run.coverage())
        .startsWith("exhaustive: 6 inputs")
        .endsWith("1 value of n had no valid input");
  }

  @Test
  void smallerTuplesComeFirstAcrossTheValuesOfACrossedParameter() {
    Outcome run = Outcome.of(Fixture.class, "longerThanCrossed").passed();

    assertThat(run.seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(
                Oracle.lists(3, Oracle.range(0, 1)),
                Oracle.range(0, 4),
                (xs, n) -> xs.size() >= 3 - n && xs.size() != n));
    assertThat(column(run, 0)).map(xs -> ((List<?>) xs).size()).isSorted();
    assertThat(run.coverage()).startsWith("exhaustive: " + run.seen().size() + " inputs");
  }

  @Test
  void aSizeIsCompleteOnlyWhenEveryCrossedValueHasFinishedIt() {
    assertThat(Outcome.of(Fixture.class, "cutWithinASize").passed().coverage())
        .contains("5 inputs; all of size 0 or less were tried");
  }

  @Test
  void aRefinementMayNameARandomParameter() {
    Outcome run = Outcome.of(Fixture.class, "indexIntoRandom").passed();

    assertThat(run.seen()).hasSize(60);
    assertThat(run.coverage()).startsWith("NOT exhaustive: 60 tries with xs random");
  }

  @ParameterizedTest
  @ValueSource(strings = {"shrinksGiven", "shrinksGivenAtRandom"})
  void shrinkingNeverBreaksARefinementThatNamesAnOrdinaryParameter(String property) {
    Outcome run = Outcome.of(Fixture.class, property).falsified();

    assertThat(run.seen()).hasSizeGreaterThan(3).containsOnly(true);
    assertThat(run.sample()).containsExactly("i: 2", "xs: [0, 0, 10]");
  }

  @Test
  void noValidTupleForAnyGivenValueIsAFailure() {
    assertThat(Outcome.of(Fixture.class, "neverValid").errorBeforeAnyTry())
        .contains("no valid input for i with any of the 3 values of n", "n = -2");
  }

  @Test
  void randomGenerationDrawsValidValuesOfManySizesFromTheSeed() {
    Outcome run = Outcome.of(Fixture.class, "randomized").passed();

    assertThat(run.seen()).hasSize(200).isEqualTo(Outcome.of(Fixture.class, "randomized").seen());
    assertThat(column(run, 0)).containsOnly(true);
    assertThat(Set.copyOf(column(run, 1))).hasSizeGreaterThan(8);
    assertThat(run.coverage()).startsWith("NOT exhaustive: 200 inputs drawn at random");
  }

  @Test
  void randomGenerationShrinksAllParametersTogetherWithinTheType() {
    Outcome run = Outcome.of(Fixture.class, "randomizedFails").falsified();

    assertThat(run.seen()).containsOnly(true);
    assertThat(run.sample()).hasSize(2).first().isEqualTo("k: 3");
    assertThat(run.sample().get(1)).isEqualTo("xs: [0, 0, 0]");
  }

  @Test
  void randomGenerationOfAnEmptyTypeFails() {
    assertThat(Outcome.of(Fixture.class, "randomizedEmpty").errorBeforeAnyTry()).contains("v < 0");
  }

  @Test
  void aFunctionInsideARecordGivesEveryAnswerInEachPass() {
    assertThat(Outcome.of(Fixture.class, "heldFunction").passed().seen())
        .containsExactly(false, true, false, true);
  }

  @Test
  void randomFunctionsGiveManyAnswers() {
    assertThat(Set.copyOf(Outcome.of(Fixture.class, "randomizedFunction").passed().seen()))
        .containsExactlyInAnyOrder(0, 1, 2, 3);
  }

  private static List<Object> column(Outcome run, int index) {
    return run.seen().stream().<Object>map(row -> ((List<?>) row).get(index)).toList();
  }

  record Switch(BooleanSupplier isOn) {}

  static class Fixture {
    @Property(tries = 4)
    void heldFunction(@ForAll @Refined("true") Switch held, @ForAll int n) {
      see(held.isOn().getAsBoolean());
    }

    @Property
    void crossed(
        @ForAll boolean flag, @ForAll @Refined("Nat") int x, @ForAll @IntRange(max = 499) int n) {
      see(flag, x, n);
    }

    @Property
    void mutatesOrdinary(
        @ForAll @Refined("Nat") int x,
        @ForAll @Size(max = 1) List<Boolean> flags,
        @ForAll boolean last) {
      see(x, new ArrayList<>(flags), last);
      flags.add(null);
    }

    @Property
    void filtered(@ForAll @Refined("Nat") int x, @ForAll("evens") int even) {
      see(x, even);
    }

    @Provide
    Arbitrary<Integer> evens() {
      return Arbitraries.integers().between(1, 5).filter(n -> n % 2 == 0);
    }

    @Property
    void justTooMany(@ForAll @Refined("Nat") int x, @ForAll @IntRange(max = 1000) int n) {
      see(x);
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void insisted(@ForAll @Refined("Rng(2)") int x, @ForAll @IntRange(max = 1000) int n) {
      see(x, n);
    }

    @Property(seed = "7")
    @Scope(depth = 4)
    void manyTuples(@ForAll @Refined("OrdList") List<Integer> xs, @ForAll List<Boolean> flags) {
      see(xs, flags.size());
    }

    @Property(tries = 50)
    void cut(@ForAll @Refined("OrdList") List<Integer> xs, @ForAll int n) {
      see(xs);
    }

    @Property(tries = 9, edgeCases = EdgeCasesMode.FIRST)
    void edges(@ForAll @Refined("Nat") int x, @ForAll int n) {
      see(n);
    }

    @Property(seed = "3")
    boolean shrinks(
        @ForAll int n,
        @ForAll @Refined("OrdList") List<Integer> xs,
        @ForAll @Refined("v == len(xs)") int k) {
      return n < 5000 || k == 0;
    }

    @Property
    void belowCrossed(@ForAll @Refined("0 <= v < n") int i, @ForAll @IntRange(max = 3) int n) {
      see(i, n);
    }

    @Property
    @Scope(min = 0, max = 1)
    void longerThanCrossed(
        @ForAll @Refined("len(v) >= 3 - n && len(v) != n") List<Integer> xs,
        @ForAll @IntRange(max = 4) int n) {
      see(xs, n);
    }

    @Property(tries = 5)
    void cutWithinASize(
        @ForAll @Refined("len(v) <= n") List<Boolean> xs,
        @ForAll @IntRange(min = 2, max = 3) int n) {}

    @Property(tries = 60, seed = "5")
    void indexIntoRandom(@ForAll List<Integer> xs, @ForAll @Refined("0 <= v < len(xs)") int i) {
      see(xs.get(i));
    }

    @Property(seed = "11")
    boolean shrinksGiven(@ForAll @Refined("2 <= v < len(xs)") int i, @ForAll List<Integer> xs) {
      see(2 <= i && i < xs.size());
      return xs.get(i) < 10;
    }

    @Property(seed = "11", generation = GenerationMode.RANDOMIZED)
    boolean shrinksGivenAtRandom(
        @ForAll @Refined("2 <= v < len(xs)") int i, @ForAll List<Integer> xs) {
      return shrinksGiven(i, xs);
    }

    @Property
    void neverValid(
        @ForAll @IntRange(min = -2, max = 0) int n, @ForAll @Refined("0 <= v < n") int i) {
      see(i);
    }

    @Property(tries = 200, seed = "2", generation = GenerationMode.RANDOMIZED)
    @Scope(depth = 15, min = -100, max = 100)
    void randomized(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(Oracle.isOrdered(xs), xs.size(), xs);
    }

    @Property(seed = "2", generation = GenerationMode.RANDOMIZED)
    @Scope(depth = 10, min = -100, max = 100)
    boolean randomizedFails(
        @ForAll @Refined("Nat") int k,
        @ForAll @Refined("{v: OrdList | k <= len(v)}") List<Integer> xs) {
      see(0 <= k && k <= xs.size() && Oracle.isOrdered(xs));
      return k < 3;
    }

    @Property(generation = GenerationMode.RANDOMIZED)
    void randomizedEmpty(@ForAll @Refined("v < 0 && v > 0") int x) {
      see(x);
    }

    @Property(tries = 60, seed = "2", generation = GenerationMode.RANDOMIZED)
    void randomizedFunction(@ForAll @Refined("(x: int) -> Nat") IntUnaryOperator f) {
      see(f.applyAsInt(0));
    }
  }
}
