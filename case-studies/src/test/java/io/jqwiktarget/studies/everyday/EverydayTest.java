package io.jqwiktarget.studies.everyday;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.lists;
import static io.jqwiktarget.cookbook.Counting.sum;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class EverydayTest {
  @Test
  void discountsKeepEveryOrderBalanced() {
    // Six amounts and five percentages. The total follows from the lines, and ids are sampled.
    String claim = String.format(Locale.ROOT, "NOT exhaustive: %,d inputs ", lists(6, 3) * 5);
    Run run = Run.of(Orders.class, "discountKeepsTheBalance").passes(claim);
    assertThat(run.report()).contains("sampled at random: order.id, order.lines[].product");
  }

  @Test
  void roundingEachLineFailsOnTwoLinesOfOneCent() {
    Run run = Run.of(Orders.class, "roundingEachLine");
    assertThat(run.failure()).hasMessageContaining("v == charged(lines)");
    assertThat(run.sample()).containsSubsequence("amount=0.01", "amount=0.01", "total=0.02");
  }

  @Test
  void blockingKeepsEveryScheduleDisjoint() {
    // In a week, k disjoint ranges are 2k ends, of which those of one range may coincide.
    long schedules = sum(0, 3, k -> choose(7 + k, 2 * k));
    Run.of(Schedules.class, "blockingAddsJustThoseDays").passesAll(schedules * choose(8, 2));
  }
}
