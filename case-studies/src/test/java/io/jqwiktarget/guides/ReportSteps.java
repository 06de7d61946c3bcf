package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import java.time.Month;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReportSteps {
  @Property
  boolean everyMonthHasFourWeeks(@ForAll @Refined("1 <= v <= 12") int month) {
    return Month.of(month).minLength() >= 28;
  }
}
