package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Reporter;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.domains.DomainContextBase;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.lifecycle.BeforeTry;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JqwikFeaturesTest {
  private static volatile boolean broken;

  @Test
  void aDomainSuppliesOrdinaryParametersAndLeavesRefinedOnesAlone() {
    assertThat(Outcome.of(Fixture.class, "inDomain").passed().seen())
        .containsExactlyInAnyOrder(
            List.of(0, "a"), List.of(0, "abc"), List.of(1, "abc"), List.of(2, "abc"));
  }

  @Test
  void aGroupSeesTheSpecsAndScopeAroundIt() {
    assertThat(Outcome.of(Fixture.Inner.class, "nested").passed().seen())
        .containsExactlyInAnyOrder(0, 2, 4, 6);
  }

  @Test
  void assumptionsLoseNoInputAndTripNoRatio() {
    Outcome run = Outcome.of(Fixture.class, "picky").passed();

    assertThat(run.seen()).containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(3));
    assertThat(run.coverage())
        .startsWith("exhaustive: 120 inputs")
        .endsWith("assumptions rejected 119 tries");
    assertThat(run.report()).contains("tries = 120 ", "checks = 1 ");
  }

  @Test
  void anAssumptionOnARandomValueDoesNotCostTheTuple() {
    Outcome run =
        Outcome.of(Fixture.class, "pickyAboutRandom", Map.of("jqwik.tries.default", "10"));

    assertThat(run.passed().seen()).containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(3));
    assertThat(run.coverage()).startsWith("exhaustive: 120 inputs");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rejectsAll", "rejectsAllAtRandom"})
  void aRunThatAssumptionsEmptyIsAFailure(String property) {
    assertThat(Outcome.of(Fixture.class, property).error()).contains("rejected every input");
  }

  @Test
  void statisticsCountEveryInput() {
    assertThat(Outcome.of(Fixture.class, "collects").passed().report())
        .containsPattern("3 \\( ?84\\)");
  }

  @Test
  void lifecycleMethodsRunAroundEveryTry() {
    assertThat(Outcome.of(Lifecycle.class, "any").passed().seen())
        .containsExactly("start", "before", 0, "after", "before", 1, "after", "end");
  }

  @Test
  void aFailureInAnAfterTryMethodIsACounterexample() {
    assertThat(Outcome.of(FailsAfter.class, "any").falsified().sample()).containsExactly("x: 2");
  }

  @Test
  void resolvedParametersStandBesideRefinedOnes() {
    assertThat(Outcome.of(Fixture.class, "reports").passed().report()).contains("seen 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"flaky", "flakyExhaustive", "flakySampleOnly", "flakyBesideRandom"})
  void theRunAfterAFailureSkipsNoInput(String property, @TempDir Path directory) {
    Map<String, String> database = Map.of("jqwik.database", directory.resolve("db").toString());
    broken = true;
    List<String> sample = Outcome.of(Fixture.class, property, database).falsified().sample();
    assertThat(Outcome.of(Fixture.class, property, database).sample()).isEqualTo(sample);
    broken = false;

    assertThat(Outcome.of(Fixture.class, property, database).passed().seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(-3, 3), Oracle.range(-3, 3), (a, b) -> true));
  }

  @Test
  void aRandomFailureIsReplayedFirst(@TempDir Path directory) {
    Map<String, String> database = Map.of("jqwik.database", directory.resolve("db").toString());
    List<String> sample = Outcome.of(Fixture.class, "failsAtRandom", database).falsified().sample();

    Outcome again = Outcome.of(Fixture.class, "failsAtRandom", database).falsified();

    assertThat(again.sample()).isEqualTo(sample).containsExactly("a: 50", "b: 51");
    assertThat(again.seen().get(0)).isEqualTo(List.of(50, 51));
  }

  @Test
  void aTypeVariableOfTheTestClassMayStandForARefinedRecord() {
    assertThat(Outcome.of(Concrete.class, "inherited").passed().seen())
        .containsExactlyInAnyOrder(new Bit(0), new Bit(1));
  }

  @Test
  void aPlainPropertyIsLeftAlone() {
    Outcome run = Outcome.of(Lifecycle.class, "plain").passed();

    assertThat(run.published("coverage")).isEmpty();
    assertThat(run.report()).contains("tries = 2 ", "generation = EXHAUSTIVE");
  }

  @Specs("type Even = {v: Nat | v % 2 == 0}")
  static class Fixture {
    @Property
    @Domain(Words.class)
    void inDomain(@ForAll @Refined("0 <= v < len(word)") int i, @ForAll String word) {
      see(i, word);
    }

    @Property
    void picky(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
      Assume.that(xs.isEmpty());
    }

    @Property(seed = "4")
    void pickyAboutRandom(@ForAll @Refined("OrdList") List<Integer> xs, @ForAll long n) {
      Assume.that(n % 2 == 0);
      see(xs);
    }

    @Property
    void rejectsAll(@ForAll @Refined("Nat") int x) {
      Assume.that(x < 0);
    }

    @Property(tries = 20, generation = GenerationMode.RANDOMIZED)
    void rejectsAllAtRandom(@ForAll @Refined("Nat") int x) {
      Assume.that(x < 0);
    }

    @Property
    void collects(@ForAll @Refined("OrdList") List<Integer> xs) {
      Statistics.collect(xs.size());
    }

    @Property
    void reports(Reporter reporter, @ForAll @Refined("Nat") int x) {
      reporter.publishValue("note", "seen " + x);
    }

    @Property
    boolean flaky(@ForAll @Refined("int") int a, @ForAll @Refined("int") int b) {
      see(a, b);
      return !(broken && a == 2 && b == -1);
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    boolean flakyExhaustive(@ForAll @Refined("int") int a, @ForAll @Refined("int") int b) {
      return flaky(a, b);
    }

    @Property(afterFailure = AfterFailureMode.SAMPLE_ONLY)
    boolean flakySampleOnly(@ForAll @Refined("int") int a, @ForAll @Refined("int") int b) {
      return flaky(a, b);
    }

    @Property(tries = 49)
    boolean flakyBesideRandom(
        @ForAll @Refined("int") int a, @ForAll @Refined("int") int b, @ForAll long n) {
      return flaky(a, b);
    }

    @Property(seed = "9", generation = GenerationMode.RANDOMIZED)
    @Scope(min = 0, max = 200)
    boolean failsAtRandom(@ForAll @Refined("Nat") int a, @ForAll @Refined("a < v") int b) {
      see(a, b);
      return a < 50;
    }

    @Group
    @Scope(depth = 6)
    class Inner {
      @Property
      void nested(@ForAll @Refined("Even") int x) {
        see(x);
      }
    }
  }

  static class Words extends DomainContextBase {
    @Provide
    Arbitrary<String> words() {
      return Arbitraries.of("a", "abc");
    }

    @Provide
    Arbitrary<Integer> numbers() {
      return Arbitraries.just(-99);
    }
  }

  static class Lifecycle {
    @BeforeProperty
    void start() {
      see("start");
    }

    @BeforeTry
    void before() {
      see("before");
    }

    @AfterTry
    void after() {
      see("after");
    }

    @AfterProperty
    void end() {
      see("end");
    }

    @Property
    void any(@ForAll @Refined("Rng(2)") int x) {
      see(x);
    }

    @Property
    void plain(@ForAll boolean flag) {}
  }

  static class FailsAfter {
    private int last;

    @AfterTry
    void check() {
      assertThat(last).isLessThan(2);
    }

    @Property
    void any(@ForAll @Refined("Nat") int x) {
      last = x;
    }
  }

  record Bit(@Refined("Rng(2)") int value) {}

  abstract static class Contract<T> {
    @Property
    void inherited(@ForAll T value) {
      see(value);
    }
  }

  static class Concrete extends Contract<Bit> {}
}
