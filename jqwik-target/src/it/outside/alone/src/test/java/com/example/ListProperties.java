package com.example;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import java.time.Month;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListProperties {
  @Property
  @Scope(wholeRanges = true)
  boolean everyMonthHasFourWeeks(@ForAll @Refined("1 <= v <= 12") int month) {
    return Month.of(month).minLength() >= 28;
  }

  @Property
  @Scope(depth = 4)
  boolean headIsLeast(@ForAll @Refined("OrdList") List<Integer> xs) {
    return xs.isEmpty() || xs.get(0).equals(Collections.min(xs));
  }

  @Property
  boolean noneIsBelowTheHead(
      @ForAll @Refined("OrdList") List<Integer> xs, @ForAll @Refined("0 <= v < len(xs)") int i) {
    return xs.get(0) <= xs.get(i);
  }
}
