package io.jqwiktarget.engine.internal.typing;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.source.SpecLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static String numbered(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  @Test
  void everyKindOfDeepNestingIsRefused() {
    int n = 5_000;
    List<String> texts =
        List.of(
            "(".repeat(n) + "v" + ")".repeat(n),
            "!".repeat(n) + "v",
            "v" + " + 1".repeat(n) + " > 0",
            "v" + " < 1".repeat(n),
            "v" + " => v".repeat(n),
            "v" + ".f".repeat(n),
            "v ? v : ".repeat(n) + "v",
            "List<".repeat(n) + "int" + ">".repeat(n),
            "A(".repeat(n) + ")".repeat(n),
            "{v: ".repeat(n) + "int" + " | true}".repeat(n),
            "int -> ".repeat(n) + "int",
            "int" + "[]".repeat(n));
    for (String text : texts) {
      assertThat(Spec.error("int", text, "")).contains("the limit of").hasSizeLessThan(1_000);
    }
    assertThat(Spec.error("int", "Nat", "measure f(" + "A(".repeat(n) + ")".repeat(n) + ") = 0"))
        .contains("the limit of");
  }

  @Test
  void whatIsTooLongIsRefused() {
    assertThat(Spec.error("int", "Nat", " ".repeat(SpecLimits.CHARACTERS + 1)))
        .contains("1,000,000 characters");
    assertThat(Spec.error("int", "Nat", ";".repeat(SpecLimits.TOKENS + 1)))
        .contains("200,000 names and symbols");
    assertThat(Spec.error("int", "v < 1" + "0".repeat(2_000), "")).contains("1,000 digits");
    assertThat(Spec.error("int", "v < 1e999999999", "")).contains("1,000 digits");
    assertThat(Spec.error("int", "v < max(" + "1, ".repeat(400) + "1)", "")).contains("300 items");
    String wide = "f(" + numbered(200, ", ", i -> "g(" + "1, ".repeat(200) + "1)") + ")";
    assertThat(Spec.error("int", "A(".repeat(50) + wide + ")".repeat(50), ""))
        .contains("too long for how deeply");
  }

  @Test
  void longChainsOfDefinitionsAreRefusedInEitherOrder() {
    int n = 500;
    String down =
        numbered(n, "\n", i -> "type A" + i + " = A" + (i + 1)) + "\ntype A" + n + " = Nat";
    String up = "type A0 = Nat\n" + numbered(n, "\n", i -> "type A" + (i + 1) + " = A" + i);
    String calls =
        "predicate p0(x) = true\n"
            + numbered(n, "\n", i -> "predicate p" + (i + 1) + "(x) = p" + i + "(x)");
    assertThat(Spec.error("int", "Nat", down)).contains("200 levels");
    assertThat(Spec.error("int", "Nat", up)).contains("200 levels");
    assertThat(Spec.error("int", "p" + n + "(v)", calls)).contains("200 levels");
    assertThat(Spec.error("int", numbered(n, " && ", i -> "p" + i + "(v)"), calls))
        .contains("200 levels");
  }

  @Test
  void instancesWithoutEndAreRefused() {
    assertThat(Spec.error("List", "G(0)", "type G(s) = Nil | Cons(_, G(singleton(s)))"))
        .contains("sets of sets");
    assertThat(Spec.error("List", "G(1)", "type G(s) = Nil | Cons(_, G(s * 0.5))"))
        .contains("decimal places");
    String doubling =
        numbered(40, "\n", i -> "predicate p" + i + "(x, y) = p" + (i + 1) + "(x, y)");
    Spec.of("int", "p0(v, v)", doubling + "\npredicate p40(x, y) = x > 0").accepts(1).rejects(0);
    String chains = "0 < (".repeat(30) + "v" + " < 2 ? 1 : 0) < 2".repeat(30);
    assertThat(Spec.error("int", chains, "")).contains("500,000 steps");
  }

  @Test
  void whatIsWithinTheLimitsFitsAStackOfOneMegabyte() throws InterruptedException {
    List<Throwable> thrown = new ArrayList<>();
    Runnable deepest =
        () -> {
          Spec.of("int", numbered(2_000, " || ", i -> "v == " + 2 * i)).accepts(3_998).rejects(3);
          Spec.of("int", "abs(".repeat(96) + "v" + ")".repeat(96) + " == 1").accepts(-1).rejects(2);
          String calls =
              "predicate p0(x) = x > 0\n"
                  + numbered(95, "\n", i -> "predicate p" + (i + 1) + "(x) = p" + i + "(x)");
          Spec.of("int", "p95(v)", calls).accepts(1).rejects(0);
          Spec.of("List", "Cons(_, ".repeat(95) + "_" + ")".repeat(95)).rejects(List.of(1));
        };
    Thread thread = new Thread(null, deepest, "deepest", 1024 * 1024);
    thread.setUncaughtExceptionHandler((where, error) -> thrown.add(error));
    thread.start();
    thread.join();
    assertThat(thrown).isEmpty();
  }
}
