package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JavaRuleSteps {
  record Slot(int start, int length) {
    boolean fitsInADay() {
      return start >= 0 && length > 0 && start + length <= 24;
    }
  }

  @Property
  @Scope(min = 0, max = 24)
  boolean startsBeforeMidnight(@ForAll @Refined("v.fitsInADay()") Slot slot) {
    return slot.start() < 24;
  }

  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("empty range");
      }
    }
  }

  @Property
  boolean hasALength(@ForAll @Refined("constructible(v)") Range range) {
    return range.high() - range.low() >= 0;
  }

  @Property
  @Returns("sorted(after(xs)) && len(after(xs)) == len(xs)")
  void sortsInPlace(@ForAll @Refined("List") List<Integer> xs) {
    Collections.sort(xs);
  }
}
