package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What only a built object can tell: what its constructor made of it, and what Java rules say. */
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

  record Account(int number) {
    Account {
      if (number == 13) {
        throw new IllegalArgumentException("unlucky");
      }
    }

    boolean hasCheckDigit() {
      return number / 10 % 10 == number % 10;
    }
  }

  @Test
  void candidatesThatRulesRejectAreCountedByRule() {
    RefinedType<Account> accounts =
        target
            .bounds(Bounds.DEFAULT.withWindow(0, 999))
            .type("constructible(v) && v.hasCheckDigit()", Account.class);
    TestReport report = accounts.test(account -> account.number() % 100 % 11 == 0);

    assertThat(report.passed()).isTrue();
    assertThat(report.inputs()).isEqualTo(100);
    assertThat(report.gaps())
        .containsExactly(
            new Gap.RejectedByRule("v.hasCheckDigit()", 899),
            new Gap.RejectedByRule("constructible(v)", 1));
    assertThat(accounts.count()).isEqualTo(100);
    assertThat(accounts.sample(100, 3)).allMatch(Account::hasCheckDigit);
  }

  @Test
  void aRuleThatRejectsEveryCandidateIsNamed() {
    RefinedType<Account> none = target.type("v.number > 0 && v.hasCheckDigit()", Account.class);

    assertThatThrownBy(() -> none.test(account -> true))
        .hasMessageContainingAll(
            "nothing was tested", "3 candidates were rejected by v.hasCheckDigit()");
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
