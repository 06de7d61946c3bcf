package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A run that cannot finish turns to draws, and one that can does not. */
class TimeLimitTest {
  private static final TypeToken<List<Integer>> INTEGERS = new TypeToken<>() {};

  private final Target endless =
      Target.create()
          .bounds(Bounds.DEFAULT.withDepth(9).withWindow(0, 999_999))
          .timeLimit(Duration.ofSeconds(1));

  @Test
  void theSecondHalfIsDrawnAndTheReportCountsItApart() {
    TestReport report = endless.type("true", INTEGERS).test(xs -> true);
    Coverage.Tries tries = report.covered().tries();

    assertThat(tries.drawn()).isPositive().isLessThan(tries.total());
    assertThat(report.coverage())
        .startsWith("NOT exhaustive: stopped after")
        .contains("came smallest first, and", "the scope has");
    assertThat(report.covered().scopeSize().orElseThrow().inputs())
        .isGreaterThan(BigInteger.TEN.pow(12));
  }

  @Test
  void aDrawnCounterexampleShrinksWithinTheType() {
    List<List<Integer>> seen = new ArrayList<>();
    TestReport report =
        endless
            .timeLimit(Duration.ofSeconds(2))
            .type("all(v, x -> x >= 7)", INTEGERS)
            .test(xs -> xs.size() < 4 || !seen.add(xs));

    assertThat(report.counterexamples().get(0).inputs().asList())
        .containsExactly(List.of(7, 7, 7, 7));
    assertThat(seen).allMatch(xs -> Collections.min(xs) >= 7);
  }

  @Test
  void aRunThatIsNearlyDoneAtHalfTimeGoesOnToItsEnd() {
    Target target =
        Target.create().bounds(Bounds.DEFAULT.withWindow(1, 1000)).timeLimit(Duration.ofSeconds(3));
    TestReport report =
        target
            .type("int", int.class)
            .test(
                x -> {
                  Thread.sleep(x == 800 ? 1500 : 0);
                  return true;
                });

    assertThat(report.covered().tries().drawn()).isZero();
    assertThat(report.isExhaustive()).isTrue();
  }

  @Test
  void aNumberOfTriesMeansTheFirstSoMany() {
    TestReport report =
        endless
            .timeLimit(Duration.ofMillis(400))
            .maxSuccesses(Long.MAX_VALUE - 1)
            .type("true", INTEGERS)
            .test(xs -> xs.size() < 4);

    assertThat(report.passed()).isTrue();
    assertThat(report.covered().tries().drawn()).isZero();
  }
}
