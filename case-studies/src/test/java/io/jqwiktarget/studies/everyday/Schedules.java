package io.jqwiktarget.studies.everyday;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Specs;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@Specs(
    """
    type Days     = {v: DateRange | v.first <= v.last}
    type Disjoint = Schedule(ranges: Chain<Days>((a, b) -> a.last < b.first))
    """)
class Schedules {
  @Property
  @Returns("Disjoint")
  Schedule blockingAddsJustThoseDays(
      @ForAll @Refined("Disjoint") Schedule schedule, @ForAll @Refined("Days") DateRange range) {
    Schedule blocked = schedule.block(range);
    Set<LocalDate> expected = days(schedule.ranges());
    expected.addAll(days(List.of(range)));
    assertThat(days(blocked.ranges())).isEqualTo(expected);
    return blocked;
  }

  private static Set<LocalDate> days(List<DateRange> ranges) {
    return ranges.stream()
        .flatMap(range -> range.first().datesUntil(range.last().plusDays(1)))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
