package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import java.util.Comparator;

/** Checks every known count, both by counting and by listing, and times the large ones. */
public final class Counting {
  private static final long LEAST_SHOWN = 5_000_000;
  private static final long MOST_LISTED = 20_000_000;
  private static final String COUNTING = "counting ";
  private static final String LISTING = "listing ";

  private Counting() {}

  public static void report(Report report) {
    Readings readings = Fork.run(Counting.class);
    Table table = new Table("Scope", "Inputs", "`count()`", "`stream()`");
    for (Counted scope : KnownCounts.all()) {
      if (scope.count() >= LEAST_SHOWN) {
        table.row(
            scope.title(),
            Figures.count(scope.count()),
            Figures.time(readings.median(COUNTING + scope.title())),
            scope.count() > MOST_LISTED
                ? "not run"
                : Figures.time(readings.median(LISTING + scope.title())));
      }
    }
    report.add(table);
  }

  /** The small scopes come first, and serve as the warm-up. */
  public static void main(String[] arguments) {
    for (Counted scope :
        KnownCounts.all().stream().sorted(Comparator.comparingLong(Counted::count)).toList()) {
      String counting = COUNTING + scope.title();
      String listing = LISTING + scope.title();
      for (int i = 0; i < (scope.count() < LEAST_SHOWN ? 1 : Stopwatch.REPEATS); i++) {
        Stopwatch.time(
            counting,
            () ->
                Readings.requireCount(
                    counting, scope.count(), scope.refined().count().longValueExact()));
      }
      if (scope.count() <= MOST_LISTED) {
        Stopwatch.time(
            listing,
            () -> Readings.requireCount(listing, scope.count(), Tally.list(scope.refined())));
      }
    }
  }
}
