package io.jqwiktarget.studies.everyday;

import java.util.ArrayList;
import java.util.List;

/** Date ranges in order, no two of which share a day. */
public record Schedule(List<DateRange> ranges) {
  /** Adds a range, merging it with those that it overlaps. */
  public Schedule block(DateRange added) {
    List<DateRange> result = new ArrayList<>();
    List<DateRange> later = new ArrayList<>();
    DateRange merged = added;
    for (DateRange range : ranges) {
      if (range.endsBefore(added)) {
        result.add(range);
      } else if (added.endsBefore(range)) {
        later.add(range);
      } else {
        merged = merged.span(range);
      }
    }
    result.add(merged);
    result.addAll(later);
    return new Schedule(result);
  }
}
