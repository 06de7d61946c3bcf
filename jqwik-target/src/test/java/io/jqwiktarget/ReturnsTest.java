package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import org.junit.jupiter.api.Test;

class ReturnsTest {
  @Test
  void aWrongResultNamesTheInputsTheResultAndTheClause() {
    Outcome run = Outcome.of(Fixture.class, "dropsOne").falsified();

    assertThat(run.message()).contains("xs", "[0]", "[]", "len(v) == len(xs)");
    assertThat(run.sample()).containsExactly("xs: [0]");
  }

  @Test
  void theTypeSpeaksOfTheInputsAsTheyWereBeforeTheCall() {
    assertThat(Outcome.of(Fixture.class, "appendsInPlace").passed().coverage())
        .startsWith("exhaustive: 120 inputs");
  }

  @Test
  void falseIsAResultLikeAnyOther() {
    assertThat(Outcome.of(Fixture.class, "isEven").passed().seen()).hasSize(4);
    assertThat(Outcome.of(Fixture.class, "alwaysTrue").falsified().sample())
        .containsExactly("x: 1");
  }

  @Test
  void itWorksWithoutRefinedParametersAndShrinksAsUsual() {
    Outcome run = Outcome.of(Fixture.class, "ordinaryOnly").falsified();

    assertThat(run.sample()).containsExactly("x: 100");
    assertThat(run.published("coverage")).isEmpty();
  }

  @Test
  void aRefinementInTheReturnTypeIsChecked() {
    assertThat(Outcome.of(Fixture.class, "inReturnType").falsified().sample())
        .containsExactly("x: 0");
  }

  @Test
  void theUsersOwnInvokeHookStillRuns() {
    assertThat(Outcome.of(Fixture.class, "hooked").passed().seen()).hasSize(4).containsOnly("hook");
  }

  @Test
  void aGeneratedFunctionGivesEveryCombinationOfAnswersToTheCallsMade() {
    Outcome run = Outcome.of(Fixture.class, "twoCalls").passed();

    assertThat(run.seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(0, 3), Oracle.range(2, 3), (a, b) -> true));
    assertThat(run.coverage()).startsWith("exhaustive: 8 inputs");
  }

  @Test
  void answersAreExploredAfreshForEachOrdinaryCombination() {
    assertThat(Outcome.of(Fixture.class, "crossedCalls").passed().seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(Oracle.range(0, 3), Oracle.range(0, 3), (x, answer) -> x <= answer));
  }

  @Test
  void answersAreExploredBesideRandomValuesToo() {
    assertThat(Set.copyOf(Outcome.of(Fixture.class, "callsBesideRandom").passed().seen()))
        .containsExactlyInAnyOrder(1, 2, 3);
  }

  @Test
  void aFailingFunctionIsShownAsItsTable() {
    Outcome run = Outcome.of(Fixture.class, "neverThree").falsified();

    assertThat(String.join(" ", run.sample())).containsPattern("2\\)? -> 3");
  }

  @Test
  void theTableLeavesOutTheCallsOfShrinkingStepsThatPassed() {
    Outcome run = Outcome.of(Fixture.class, "besideShrinking").falsified();

    assertThat(run.seen()).hasSizeGreaterThan(10);
    assertThat(String.join(" ", run.sample())).containsOnlyOnce("->");
  }

  @Test
  void aBrokenPreconditionFalsifiesEvenWhenItIsSwallowed() {
    assertThat(Outcome.of(Fixture.class, "swallows").falsified().message()).contains("-1");
  }

  @Specs("type Raise = (s: Nat) -> {v: int | s <= v}")
  static class Fixture {
    @Property
    @Returns("len(v) == len(xs)")
    List<Integer> dropsOne(@ForAll @Refined("OrdList") List<Integer> xs) {
      return xs.isEmpty() ? xs : xs.subList(1, xs.size());
    }

    @Property
    @Returns("{v: OrdList | len(v) == len(xs) + 1}")
    List<Integer> appendsInPlace(@ForAll @Refined("OrdList") List<Integer> xs) {
      xs.add(100);
      return xs;
    }

    @Property
    @Returns("v <=> x % 2 == 0")
    boolean isEven(@ForAll @Refined("Nat") int x) {
      see(x);
      return x % 2 == 0;
    }

    @Property
    @Returns("v <=> x % 2 == 0")
    boolean alwaysTrue(@ForAll @Refined("Nat") int x) {
      return true;
    }

    @Property(seed = "1")
    @Returns("v < 100")
    int ordinaryOnly(@ForAll int x) {
      return x;
    }

    @Property
    List<@Refined("Pos") Integer> inReturnType(@ForAll @Refined("Nat") int x) {
      return List.of(x);
    }

    @Property
    @Returns("Pos")
    @AddLifecycleHook(AddsOne.class)
    int hooked(@ForAll @Refined("Nat") int x) {
      return x;
    }

    @Property
    void twoCalls(@ForAll @Refined("Raise") IntUnaryOperator f) {
      see(f.applyAsInt(0), f.applyAsInt(2));
    }

    @Property
    void crossedCalls(
        @ForAll @Refined("Raise") IntUnaryOperator f, @ForAll @IntRange(max = 3) int x) {
      see(x, f.applyAsInt(x));
    }

    @Property(tries = 12)
    void callsBesideRandom(@ForAll String s, @ForAll @Refined("Raise") IntUnaryOperator f) {
      see(f.applyAsInt(1));
    }

    @Property
    boolean neverThree(@ForAll @Refined("Raise") Function<Integer, Integer> f) {
      return f.apply(2) != 3;
    }

    @Property(seed = "1")
    boolean besideShrinking(@ForAll int n, @ForAll @Refined("(x: int) -> Nat") IntUnaryOperator f) {
      see(n);
      return n < 1000 || f.applyAsInt(n) < 2;
    }

    @Property
    void swallows(@ForAll @Refined("Raise") IntUnaryOperator f) {
      try {
        f.applyAsInt(-1);
      } catch (AssertionError swallowed) {
        see(swallowed);
      }
    }
  }

  static class AddsOne implements InvokePropertyMethodHook {
    @Override
    public Object invoke(Method method, Object target, Object... arguments) throws Throwable {
      see("hook");
      return (int) DEFAULT.invoke(method, target, arguments) + 1;
    }
  }
}
