package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Objects whose constructors change their arguments are checked as they were built. */
class FinishedValuesTest {
  private final Target target = Target.create();

  record Span(int low, int high) {
    Span {
      if (low > high) {
        int was = low;
        low = high;
        high = was;
      }
    }
  }

  record Rounded(int even) {
    Rounded {
      even -= even % 2;
    }
  }

  record Priced(Rounded amount, double rate) {}

  @Test
  void aValueThatBreaksItsRefinementAsBuiltIsSkippedAndCounted() {
    RefinedType<Span> spans = target.type("v.low >= 0", Span.class);
    TestReport report = spans.test(span -> span.low() >= 0);

    // Of 4 lows and 7 highs, those with a negative high end up with a negative low.
    assertThat(report.passed()).isTrue();
    assertThat(report.inputs()).isEqualTo(4 * 4);
    assertThat(report.gaps()).contains(new Gap.ChangedByConstructor("Span", 4 * 3));
    assertThat(report.coverage())
        .startsWith("exhaustive: 16 inputs")
        .contains("\n  12 values were skipped because Span's constructor changed them");
    assertThat(spans.count()).isEqualTo(16);
    assertThat(spans.stream()).hasSize(16).allMatch(span -> span.low() >= 0);
    assertThat(spans.sample(200, 1)).allMatch(span -> span.low() >= 0);
  }

  @Test
  void shardsOfAFilteredScopeAreTheWhole() {
    assertThat(
            IntStream.rangeClosed(1, 3)
                .mapToLong(i -> target.shard(i, 3).type("v.low >= 0", Span.class).stream().count())
                .sum())
        .isEqualTo(16);
  }

  @Test
  void aScopeWhoseEveryValueIsChangedFailsAndSaysWhy() {
    RefinedType<Rounded> odd = target.type("v.even % 2 == 1", Rounded.class);

    assertThat(odd.count()).isZero();
    for (Runnable use :
        List.<Runnable>of(
            () -> odd.test(x -> true), () -> odd.stream().count(), () -> odd.sample(1, 0))) {
      assertThatThrownBy(use::run)
          .isInstanceOf(TargetException.class)
          .hasMessageContainingAll(
              "nothing was tested", "because Rounded's constructor", "v.even % 2 == 1");
    }
  }

  @Test
  void repeatedPassesCountASkippedValueOnce() {
    List<Priced> seen = new ArrayList<>();
    TestReport report =
        target
            .supply(double.class, Random::nextDouble)
            .type("v.amount.even > 0", Priced.class)
            .test(seen::add);

    assertThat(seen).hasSize(1000).doesNotHaveDuplicates().allMatch(p -> p.amount().even() == 2);
    assertThat(report.gaps()).contains(new Gap.ChangedByConstructor("Rounded", 1));
    assertThat(report.isExhaustive()).isFalse();
  }
}
