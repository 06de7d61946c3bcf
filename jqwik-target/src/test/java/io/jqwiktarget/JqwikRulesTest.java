package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.arbitraries.RefinedArbitrary;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.RegistrarHook;
import net.jqwik.api.lifecycle.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds in plain jqwik holds beside refinements too. */
class JqwikRulesTest {
  @Test
  void anArbitraryMadeInFlatMapSeesItsPropertyWhileJqwikShrinksAndReports() {
    assertThat(Outcome.of(Fixture.class, "namedAndShrunk").falsified().sample())
        .containsExactly("n: 2");
    assertThat(Outcome.of(Fixture.class, "namedAndReported").falsified().sample())
        .containsExactly("n: 2");
    Outcome scoped = Outcome.of(Fixture.class, "scopedAndShrunk").falsified();
    assertThat(scoped.sample()).containsExactly("n: 100");
    assertThat(scoped.seen()).isSubsetOf(Oracle.range(100, 109));
  }

  @Test
  void parametersOfDifferentTypesChooseTheirArbitrariesApart() {
    assertThat(Set.copyOf(Outcome.of(Fixture.class, "twoCollections").passed().seen())).hasSize(4);
    assertThat(Set.copyOf(Outcome.of(Fixture.class, "twoNumbers").passed().seen())).hasSize(64);
  }

  @Test
  void parametersOfOneTypeShareTheirChoiceEvenIfARefinementNamesOne() {
    assertThat(Set.copyOf(Outcome.of(Fixture.class, "oneKind").passed().seen()))
        .containsExactlyInAnyOrder(List.of(true, true), List.of(false, false));
  }

  @Test
  void returnsCallsTheVeryHookThatItDisplaces() {
    assertThat(Outcome.of(Fixture.class, "prepared").passed().seen()).containsExactly(true, true);
    assertThat(Outcome.of(Fixture.class, "registered").passed().seen())
        .containsExactlyInAnyOrder(false, true);
  }

  @Test
  void theConfiguredModeAfterAFailureCounts(@TempDir Path directory) {
    Set<Object> noises = new HashSet<>();
    for (int run = 0; run < 3; run++) {
      Map<String, String> configuration =
          Map.of(
              "jqwik.database",
              directory.resolve("database").toString(),
              "jqwik.failures.after.default",
              "RANDOM_SEED");
      noises.addAll(Outcome.of(Fixture.class, "alwaysFails", configuration).falsified().seen());
    }

    assertThat(noises).hasSize(3);
  }

  @Test
  void aGeneratorSeesTheStoreOfItsOwnTry() {
    assertThat(Outcome.of(Fixture.class, "stored").passed().seen()).hasSize(20).containsOnly(true);
    assertThat(Outcome.of(Fixture.class, "storedGiven").passed().seen())
        .hasSize(20)
        .containsOnly(true);
  }

  @Test
  void aRunWhoseRandomGivensDryUpPassesOnTheTriesThatItHad() {
    Outcome run = Outcome.of(Fixture.class, "driesUp").passed();

    assertThat(run.seen()).containsExactly(0);
    assertThat(run.coverage()).contains("1,000 values of n had no valid input");
    assertThat(run.report()).contains("tries = 1 ");
  }

  static class Prepared implements AroundPropertyHook, InvokePropertyMethodHook {
    private boolean prepared;

    @Override
    public PropertyExecutionResult aroundProperty(
        PropertyLifecycleContext context, PropertyExecutor property) {
      prepared = true;
      return property.execute();
    }

    @Override
    public Object invoke(Method method, Object target, Object... arguments) throws Throwable {
      see(prepared);
      return DEFAULT.invoke(method, target, arguments);
    }
  }

  static class Announcing implements InvokePropertyMethodHook {
    @Override
    public Object invoke(Method method, Object target, Object... arguments) throws Throwable {
      see(arguments);
      return DEFAULT.invoke(method, target, arguments);
    }
  }

  static class Registering implements RegistrarHook {
    @Override
    public void registerHooks(RegistrarHook.Registrar registrar) {
      registrar.register(Announcing.class);
    }
  }

  @Specs("type Two = {v: int | v == 2}")
  static class Fixture {
    private int draws;

    @Provide
    Arbitrary<Integer> two() {
      return Arbitraries.integers()
          .between(1, 20)
          .flatMap(n -> RefinedArbitrary.of("Two", Integer.class));
    }

    @Provide
    Arbitrary<Integer> inScope() {
      return Arbitraries.integers()
          .between(1, 20)
          .flatMap(n -> RefinedArbitrary.of("true", Integer.class));
    }

    @Property(generation = GenerationMode.RANDOMIZED)
    boolean namedAndShrunk(@ForAll("two") int n) {
      return false;
    }

    @Property(generation = GenerationMode.RANDOMIZED, shrinking = ShrinkingMode.OFF)
    boolean namedAndReported(@ForAll("two") int n) {
      return false;
    }

    @Property(generation = GenerationMode.RANDOMIZED)
    @Scope(min = 100, max = 109)
    boolean scopedAndShrunk(@ForAll("inScope") int n) {
      see(n);
      return false;
    }

    @Property(tries = 100, edgeCases = EdgeCasesMode.NONE)
    void twoCollections(
        @ForAll Collection<Integer> a, @ForAll Collection<Long> b, @ForAll @Refined("Nat") int n) {
      see(a instanceof Set, b instanceof Set);
    }

    @Property(edgeCases = EdgeCasesMode.NONE)
    <A extends Number, B extends Number> void twoNumbers(
        @ForAll A a, @ForAll B b, @ForAll @Refined("Nat") int n) {
      see(a.getClass(), b.getClass());
    }

    @Property(tries = 20, edgeCases = EdgeCasesMode.NONE)
    void oneKind(
        @ForAll Collection<Integer> a,
        @ForAll Collection<Integer> b,
        @ForAll @Refined("v == 0 && v <= len(a)") int n) {
      see(a instanceof Set, b instanceof Set);
    }

    @Property
    @AddLifecycleHook(Prepared.class)
    @Returns("Nat")
    int prepared(@ForAll boolean b) {
      return 1;
    }

    @Property
    @AddLifecycleHook(Registering.class)
    @Returns("Nat")
    int registered(@ForAll boolean b) {
      return 1;
    }

    @Provide
    Arbitrary<Long> noise() {
      return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    boolean alwaysFails(@ForAll("noise") long noise, @ForAll @Refined("Nat") int n) {
      see(noise);
      return false;
    }

    private static Store<List<Integer>> drawn() {
      return Store.getOrCreate("drawn", Lifespan.TRY, ArrayList::new);
    }

    @Provide
    Arbitrary<Integer> noted() {
      return Arbitraries.randomValue(
          random -> {
            int value = random.nextInt(4);
            drawn().get().add(value);
            return value;
          });
    }

    @Property(tries = 20)
    void stored(@ForAll("noted") int value, @ForAll @Refined("Nat") int n) {
      see(drawn().get().equals(List.of(value)));
    }

    @Property(tries = 20)
    void storedGiven(@ForAll("noted") int value, @ForAll @Refined("v == value") int n) {
      see(drawn().get().equals(List.of(value)));
    }

    @Provide
    Arbitrary<Integer> oneAndThenZeros() {
      return Arbitraries.randomValue(random -> draws++ == 0 ? 1 : 0);
    }

    @Property
    void driesUp(@ForAll("oneAndThenZeros") int n, @ForAll @Refined("0 <= v < n") int i) {
      see(i);
    }
  }
}
