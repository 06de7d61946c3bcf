package io.jqwiktarget.engine.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.Param;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The examples of docs/api.md. */
class ApiPageTest {
  static final class Lists {
    public static List<Integer> insert(int x, List<Integer> xs) {
      int at = Collections.binarySearch(xs, x);
      xs.add(at < 0 ? -at - 1 : at, x);
      return xs;
    }

    public static <T> List<T> take(int n, List<T> xs) {
      return xs.subList(0, n);
    }

    public static int first(List<Integer> xs) {
      return xs.get(0);
    }
  }

  private static final String SIGNATURES =
      """
      signature insert(x: int, xs: OrdList): {v: OrdList | len(v) == len(xs) + 1}
      signature take(n: Nat, xs: {v: List | n <= len(v)}): {v: List | len(v) == n}
      """;

  @Test
  void valuesOfAType() {
    Target target = Target.create().bounds(Bounds.DEFAULT.withDepth(4));
    RefinedType<List<Integer>> ordered = target.type("OrdList", new TypeToken<List<Integer>>() {});

    assertThat(ordered.count()).isEqualTo(715);
    try (Stream<List<Integer>> values = ordered.stream()) {
      assertThat(values.findFirst()).contains(List.of());
    }
    assertThat(ordered.sample(10, 42)).hasSize(10);
    assertThat(ordered.check(List.of(1, 5, 3)).holds()).isFalse();
    ordered.test(xs -> xs.isEmpty() || xs.get(0).equals(Collections.min(xs))).assertPassed();
  }

  @Test
  void dependentParameters() {
    Param<String> text = Param.of("text", "len(v) > 0", String.class);
    Param<Integer> at = Param.of("at", "Rng(len(text))", int.class);

    Target.create()
        .tuples(text, at)
        .test(inputs -> inputs.get(text).charAt(inputs.get(at)) >= 'a')
        .assertPassed();
  }

  @Test
  void failingOnGaps() {
    Target target = Target.create().bounds(Bounds.DEFAULT.withWholeRanges());
    TestReport report = target.type("1 <= v <= 12", int.class).test(month -> month < 13);

    report.assertPassed();
    assertThat(report.gaps()).isEmpty();
  }

  @Test
  void threads() {
    Target target = Target.create().specs(SIGNATURES).threads(2);
    target.api(Lists.class).typeArgument("T", Boolean.class).run().assertPassed();
  }

  @TestFactory
  Stream<DynamicTest> everyMethodMeetsItsSignature() {
    Api api = Target.create().specs(SIGNATURES).api(Lists.class).typeArgument("T", Boolean.class);
    return api.methods().stream()
        .map(test -> dynamicTest(test.name(), () -> test.run().assertPassed()));
  }

  @Test
  void theReportListsEveryMethod() {
    Api api = Target.create().specs(SIGNATURES).api(Lists.class).typeArgument("T", Boolean.class);

    assertThat(api.run())
        .hasToString(
            """
            Lists.insert passed, exhaustive: 840 inputs (depth 3, integers -3..3)
            Lists.take passed, exhaustive: 49 inputs (depth 3, integers -3..3)
            No signature: Lists.first(List)\
            """);
  }
}
