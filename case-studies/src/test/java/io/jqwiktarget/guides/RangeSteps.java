package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import java.time.LocalTime;
import java.time.Month;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RangeSteps {
  @Property
  @Scope(wholeRanges = true)
  boolean everyMonthHasFourWeeks(@ForAll @Refined("1 <= v <= 12") int month) {
    return Month.of(month).minLength() >= 28;
  }

  record Line(@Scope(max = 20) @Refined("Pos") int count, String note) {}

  @Property
  @Scope(at = "Line.note", depth = 2, chars = Scope.AWKWARD)
  boolean strippingNeverAdds(@ForAll Line line) {
    return line.note().strip().length() <= line.note().length();
  }

  @Property
  @Scope(wholeRanges = true, step = "PT15M")
  boolean slotsStartOnAQuarter(@ForAll @Refined("\"09:00\" <= v < \"17:00\"") LocalTime start) {
    return start.getMinute() % 15 == 0;
  }
}
