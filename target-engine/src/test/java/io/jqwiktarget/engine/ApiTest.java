package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ApiTest {
  abstract static class Counted<E> {
    final List<E> items;

    Counted(List<E> items) {
      this.items = items;
    }

    public int size() {
      return items.size();
    }

    public abstract E pop();
  }

  static final class Pile<T> extends Counted<T> {
    Pile(List<T> items) {
      super(items);
    }

    @Override
    public T pop() {
      return items.remove(items.size() - 1);
    }

    public void clear() {
      items.clear();
    }

    public static int abs(int x) {
      return Math.abs(x);
    }

    public static long abs(long x) {
      return x;
    }

    public static String abs(String text) {
      return text;
    }

    private static int drain(List<Integer> xs) {
      xs.clear();
      return xs.size();
    }
  }

  static <T> T popBottom(Pile<T> pile) {
    return pile.items.remove(0);
  }

  private static final String POP =
      "signature pop(p: {v: Pile | len(v.items) > 0}): {v: int | v == p.items[len(p.items) - 1]}\n";

  private static Api api(String spec) {
    return Target.create().specs(spec).api(Pile.class).typeArgument("T", Integer.class);
  }

  @Test
  void everyMethodIsReportedUnderItsOwnName() {
    ApiReport report =
        api(POP
                + """
                signature Pile.size(p): {v: int | v == len(p.items)}
                signature abs(x: int): Nat
                signature Elsewhere.size(p): Pos
                signature drain(xs: {v: List | len(v) < 0}): int
                """)
            .run();

    assertThat(report.reports())
        .extracting(test -> test.name() + " " + test.passed())
        .containsExactly(
            "Pile.pop true", "Pile.size true", "Pile.abs(int) true", "Pile.abs(long) false");
    assertThat(report.errors()).containsOnlyKeys("Pile.drain");
    assertThat(report.toString()).contains("No signature: Pile.abs(String), Pile.clear()\n");
    assertThatThrownBy(report::assertPassed).hasMessageContaining("x = -1");
  }

  @Test
  void inputsAreJudgedAndShownAsTheyWereBeforeTheCall() {
    TestReport report =
        api("signature drain(xs: List<Pos>): {v: int | v == len(xs)}").method("drain").run();

    assertThat(report.counterexamples().get(0).inputs()).isEqualTo(Inputs.of(List.of(1)));
    assertThat(report.toString()).contains("xs = [1]", "result = 0", "len(xs) = 1");
    assertThat(report.isExhaustive()).isFalse();
  }

  @Test
  void anUncaughtExceptionIsACounterexample() {
    TestReport report = api("signature pop(p): int").method("pop").run();

    assertThatThrownBy(report::assertPassed)
        .hasMessageContaining("p = Pile([])")
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void anotherImplementationCanBeHeldToASignature() {
    TestReport report = api(POP).method("Pile.pop").against(ApiTest.class, "popBottom").run();

    assertThat(((Pile<?>) report.counterexamples().get(0).inputs().get("p")).items).hasSize(2);
  }

  @Test
  void aMethodsOwnBoundsWin() {
    Api api = api(POP + "signature size(p): Nat").bounds("size", Bounds.DEFAULT.withDepth(1));

    assertThat(api.run().reports()).extracting(TestReport::inputs).containsExactly(399L, 4L);
    assertThatThrownBy(() -> api.bounds("sise", Bounds.DEFAULT).run()).hasMessageContaining("sise");
  }

  @Test
  void aLaterSpecsSignatureShadowsAnEarlierOne() {
    Target target =
        Target.create().specs("signature abs(x: int): Pos").specs("signature abs(x: Pos): Pos");

    assertThat(target.api(Pile.class).run().reports()).hasSize(2).allMatch(TestReport::passed);
  }

  @Test
  void aTimeBudgetDeepensPastScopesThatAreTooSmall() {
    TestReport report =
        Target.create()
            .specs("signature size(p: {v: Pile | len(v.items) > 1}): Pos")
            .maxSuccesses(1000)
            .api(Pile.class)
            .typeArgument("T", Integer.class)
            .timeBudget(Duration.ofMinutes(5))
            .method("size")
            .run();

    assertThat(report.finishedDepth()).hasValue(3);
    assertThat(report.isExhaustive()).isFalse();
    assertThat(report.coverage())
        .startsWith(
            "deepest scope finished: depth 3, integers -3..3 (392 inputs); at depth 4, NOT");
  }

  @Test
  void aTimeBudgetThatFindsNoInputIsAnError() {
    Api api = api("signature size(p: {v: Pile | len(v.items) < 0}): Pos");

    assertThatThrownBy(() -> api.timeBudget(Duration.ofMillis(100)).method("size").run())
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("Pile.size cannot be tested");
  }

  @Test
  void aSignatureThatWouldTestNothingIsAnError() {
    assertThatThrownBy(() -> api("signature popp(p): int").run())
        .hasMessageContainingAll("^^^^", "Did you mean `pop`?");
    assertThatThrownBy(() -> api("signature pop(): int").run()).hasMessageContaining("receiver");
    assertThatThrownBy(() -> api(POP + "signature Pilee.size(p): int").run())
        .hasMessageContaining("Did you mean `Pile`?");
    assertThatThrownBy(() -> api("signature abs(x: boolean): int").run())
        .hasMessageContaining("fits no method");
    assertThatThrownBy(() -> api("type A = int").run()).hasMessageContaining("no signature");
    assertThatThrownBy(() -> api("signature abs(x: int): Nat").method("abs"))
        .hasMessageContainingAll("Pile.abs(int)", "Pile.abs(long)");
    assertThatThrownBy(() -> Target.create().specs(POP).api(Pile.class).method("pop").run())
        .hasMessageContaining("typeArgument(\"T\"");
  }
}
