package io.jqwiktarget.guides;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.lists;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import org.junit.jupiter.api.Test;

/** The guides' examples pass, on as many inputs as the guides say. */
class GuidesTest {
  @Test
  void scope() {
    Run.of(ScopeSteps.class, "aSetKeepsDistinctIds")
        .passesAll(1 + 6 + 6 * 5 + 6 * 5 * 4 + 6 * 5 * 4 * 3);
    Run.of(RangeSteps.class, "everyMonthHasFourWeeks").passesAll(12);
    Run.of(RangeSteps.class, "strippingNeverAdds").passesAll(20 * lists(8, 2));
    Run.of(RangeSteps.class, "slotsStartOnAQuarter").passesAll(8 * 4);
    Run.of(ScopeSteps.class, "aShareIsNeverMore").passesAll(4 * 101);
    Run.of(ScopeSteps.class, "noAmountIsAboveTheTotal").passesAll(lists(3, 2));
  }

  @Test
  void reports() {
    Run.of(ReportSteps.class, "everyMonthHasFourWeeks").passesAll(5).passes("  month took 5 of 12");
  }

  @Test
  void mixing() {
    Run.of(PagingSteps.class, "aPageIsNeverEmpty").passesAll(choose(4, 2) * 2);
  }

  @Test
  void javaRules() {
    Run.of(JavaRuleSteps.class, "startsBeforeMidnight").passesAll(choose(25, 2));
    Run.of(JavaRuleSteps.class, "hasALength").passesAll(choose(8, 2));
    Run.of(JavaRuleSteps.class, "sortsInPlace").passesAll(lists(7, 3));
  }

  @Test
  void beanValidation() {
    Run request = Run.of(ValidSteps.class, "everyValidRequestIsAccepted");
    assertThat(request.failure()).isInstanceOf(StringIndexOutOfBoundsException.class);
    assertThat(request.sample()).isEqualTo("request: CreateUser[email=, age=18]");
    Run.of(ValidSteps.class, "lastsANight").passesAll(choose(31, 2));
    Run.of(ValidSteps.class, "aLongStayStartsEarly").passesAll(3 + 2 + 1);
    Run.of(ValidSteps.class, "aSeatHasARow").passesAll(3 * 3);
  }

  @Test
  void ownTypes() {
    Run.of(ShapeSteps.class, "hasAnArea").passesAll(3 + 3 * 3);
  }

  @Test
  void links() {
    Run.of(LinkSteps.class, "anItemFindsItself").passesAll(lists(7, 3));
    Run.of(LinkSteps.class, "prependsAndLinks").passesAll(2 + 4 + 8);
    assertThat(Run.of(LinkSteps.class, "prepends").failure())
        .hasMessageContainingAll("result = Cell(0, Cell(0, null, null), null)", "c.next.prev == c");
    assertThat(Run.of(LinkSteps.class, "shrinksWithItsLinks").failure())
        .hasMessageContaining("of [50, 50]");
    assertThat(Run.of(LinkSteps.class, "readsThroughALink").passesAll(2 + 1).report())
        .contains("rejected by");
  }
}
