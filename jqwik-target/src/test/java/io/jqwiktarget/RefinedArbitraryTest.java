package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.arbitraries.RefinedArbitrary;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ExhaustiveGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.domains.DomainContextBase;
import org.junit.jupiter.api.Test;

class RefinedArbitraryTest {
  @Test
  void itListsItsValuesWithATrueCountAndOnlyWithinTheLimit() {
    ExhaustiveGenerator<List<Integer>> values = ordered(3).exhaustive(120).orElseThrow();

    assertThat(values.maxCount()).isEqualTo(120);
    assertThat(values).containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(3));
    assertThat(ordered(3).exhaustive(119)).isEmpty();
  }

  @Test
  void aLargeScopeIsCountedAndStreamed() {
    ExhaustiveGenerator<List<Integer>> values = ordered(5).exhaustive().orElseThrow();
    Set<List<Integer>> distinct = new HashSet<>();
    values.forEach(distinct::add);

    assertThat(values.maxCount()).isEqualTo(4368);
    assertThat(distinct).hasSize(4368).allMatch(Oracle::isOrdered);
    assertThat(ordered(5).exhaustive(4367)).isEmpty();
  }

  @Test
  void aScopeOnThePropertyBoundsTheArbitrary() {
    assertThat(Outcome.of(Fixture.class, "scoped").passed().seen())
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
  }

  @Test
  void anAbandonedIteratorLosesItsSolverWhenThePropertyEnds() {
    Iterator<?> abandoned =
        (Iterator<?>) Outcome.of(Fixture.class, "abandons").passed().seen().get(0);

    assertThatThrownBy(abandoned::hasNext).hasMessageContaining("closed");
  }

  @Test
  void itCanBeSampledOutsideAProperty() {
    RefinedArbitrary<Integer> digits =
        RefinedArbitrary.<Integer>of("Odd", int.class)
            .withSpecFile("digits.spec", getClass())
            .withSpecs("type Odd = {v: Digit | v % 2 == 1}")
            .withBounds(Bounds.DEFAULT.withWindow(-50, 50));

    assertThat(digits.sampleStream().limit(50)).isSubsetOf(1, 3, 5, 7, 9);
  }

  @Test
  void anEmptyTypeIsAnError() {
    assertThatThrownBy(() -> RefinedArbitrary.of("v < 0 && v > 0", int.class).exhaustive())
        .isInstanceOf(TargetException.class);
  }

  @Test
  void mapFilterListAndCombinatorsStayExhaustive() {
    Outcome run = Outcome.of(Fixture.class, "combined").passed();

    assertThat(run.seen())
        .containsExactlyInAnyOrder("10[]", "10[0]", "10[1]", "30[]", "30[0]", "30[1]");
    assertThat(run.report()).contains("generation = EXHAUSTIVE");
  }

  @Test
  void itShrinksWithinTheType() {
    Outcome run = Outcome.of(Fixture.class, "shrinks").falsified();

    assertThat(run.seen()).containsOnly(true);
    assertThat(run.sample()).containsExactly("xs: [0, 0, 0]");
  }

  @Test
  void aProvidersOwnParametersMayBeRefinedEvenUnderADomain() {
    assertThat(Outcome.of(Fixture.class, "fromProvider").passed().seen())
        .containsExactlyInAnyOrder("x", "xx", "xxx");
  }

  @Test
  void jqwiksDefaultForARefinedRecordIsValid() {
    assertThat(Outcome.of(Fixture.class, "byDefault").passed().seen())
        .containsExactlyInAnyOrder(new Step(1), new Step(2), new Step(3));
  }

  private static RefinedArbitrary<List<Integer>> ordered(int depth) {
    return RefinedArbitrary.<List<Integer>>of("OrdList", List.class, Integer.class)
        .withBounds(Bounds.DEFAULT.withDepth(depth));
  }

  record Step(@Refined("Pos") int size) {}

  static class Bare extends DomainContextBase {}

  @Specs("type Bit = Rng(2)")
  static class Fixture {
    @Property
    void combined(@ForAll("texts") String text) {
      see(text);
    }

    @Provide
    Arbitrary<String> texts() {
      Arbitrary<Integer> tens =
          RefinedArbitrary.<Integer>of("Pos", int.class).filter(n -> n != 2).map(n -> n * 10);
      Arbitrary<List<Integer>> bits =
          RefinedArbitrary.<Integer>of("Bit", int.class).list().ofMaxSize(1);
      return Combinators.combine(tens, bits).as((ten, list) -> ten + list.toString());
    }

    @Property(seed = "8")
    boolean shrinks(@ForAll("long") List<Integer> xs) {
      see(Oracle.isOrdered(xs));
      return xs.size() < 3;
    }

    @Provide("long")
    Arbitrary<List<Integer>> longLists() {
      return ordered(12);
    }

    @Property
    @Scope(max = 5)
    void scoped(@ForAll("positives") int n) {
      see(n);
    }

    @Provide
    Arbitrary<Integer> positives() {
      return RefinedArbitrary.of("Pos", int.class);
    }

    @Example
    void abandons() {
      Iterator<List<Integer>> values = ordered(5).exhaustive().orElseThrow().iterator();
      values.next();
      see(values);
    }

    @Property
    @Domain(Bare.class)
    void fromProvider(@ForAll("repeated") String text) {
      see(text);
    }

    @Provide
    Arbitrary<String> repeated(@ForAll @Refined("Pos") int times) {
      return Arbitraries.just("x".repeat(times));
    }

    @Property
    void byDefault(@ForAll("steps") Step step) {
      see(step);
    }

    @Provide
    Arbitrary<Step> steps() {
      return Arbitraries.defaultFor(Step.class);
    }
  }
}
