package io.jqwiktarget.studies.scores;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** Walks through {@link ScoresTour}, prints each step, and checks what it finds. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ScoresTourTest {

  @Test
  @Order(1)
  void rescaleNeedsRangesThatAreNotEmpty() {
    TourStep any = TourStep.show("rescale: a first attempt", "rescaleAnyRanges");
    assertThat(any.counterexample()).containsExactly("r1: 1", "r2: 0", "s: 0");

    TourStep mended =
        TourStep.show("rescale: no score fits an empty range", "rescaleNonEmptyRanges");
    mended.assertPassedAll(18);
  }

  @Test
  @Order(2)
  void averageNeedsPositiveWeights() {
    TourStep any = TourStep.show("average: a first attempt", "averageAnyWeights");
    assertThat(any.counterexample()).containsExactly("marks: [Pair[first=0, second=0]]");
    assertThat(any.failure()).containsInstanceOf(ArithmeticException.class);

    TourStep nonZero = TourStep.show("average: rule out a zero weight", "averageNonZeroWeights");
    assertThat(nonZero.counterexample())
        .containsExactly("marks: [Pair[first=1, second=0], Pair[first=-1, second=0]]");
    assertThat(nonZero.failure()).containsInstanceOf(ArithmeticException.class);

    TourStep mended =
        TourStep.show(
            "average: weights can cancel, so make them positive", "averagePositiveWeights");
    mended.assertPassedAll(3_616);
  }

  @Test
  @Order(3)
  void insertIsTriedOnEveryOrderedList() {
    TourStep.show("insert: every ordered list, with no generator", "insertKeepsOrder")
        .assertPassedAll(7 * 120);
  }

  @Test
  @Order(4)
  void bestNeedsEnoughScores() {
    TourStep any = TourStep.show("best: a first attempt", "bestOfAnyScores");
    assertThat(any.counterexample()).containsExactly("k: 1", "xs: []");

    TourStep mended = TourStep.show("best: there must be k scores to pick", "bestOfEnoughScores");
    mended.assertPassedAll(1 + 2 * 5 + 3 * 25 + 4 * 125);
  }

  @Test
  @Order(5)
  void padAverageNeedsAPaddingThatGivesScores() {
    TourStep any = TourStep.show("padAverage: any rise at all", "padAverageUnboundedPadding");
    assertThat(any.counterexample()).contains("marks: [Pair[first=1, second=99]]");

    TourStep mended =
        TourStep.show("padAverage: a padded score is still a score", "padAverageBoundedPadding");
    // Each list of marks counts once for every way to pad its distinct scores.
    mended.assertPassedAll(52_340);
  }
}
