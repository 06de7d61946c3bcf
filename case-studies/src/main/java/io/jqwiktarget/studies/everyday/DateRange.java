package io.jqwiktarget.studies.everyday;

import java.time.LocalDate;

/** The days from {@code first} to {@code last}, both included. */
public record DateRange(LocalDate first, LocalDate last) {
  /** Rejects a range with no day in it. */
  public DateRange {
    if (last.isBefore(first)) {
      throw new IllegalArgumentException(last + " is before " + first);
    }
  }

  boolean endsBefore(DateRange other) {
    return last.isBefore(other.first);
  }

  DateRange span(DateRange other) {
    return new DateRange(
        first.isBefore(other.first) ? first : other.first,
        last.isAfter(other.last) ? last : other.last);
  }
}
