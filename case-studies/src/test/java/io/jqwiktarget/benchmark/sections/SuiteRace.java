package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.benchmark.suite.SuiteEntry;
import io.jqwiktarget.engine.Target;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The product's time over that of a backtracking enumerator, with a JVM for each workload. */
public final class SuiteRace {
  private static final String PRODUCT = "product";
  private static final String BY_HAND = "by hand";

  private SuiteRace() {}

  public static void ofTuningHalf(Report report) {
    report.add(table(SuiteEntry.TUNING));
  }

  public static void ofHeldOutHalf(Report report) {
    report.add(table(SuiteEntry.HELD_OUT));
  }

  private static Table table(List<SuiteEntry> half) {
    Table table = new Table("Workload", "Inputs", "jqwik-target", "Hand-written", "Ratio");
    double logs = 0;
    double worst = 0;
    for (SuiteEntry entry : half) {
      Readings readings = Fork.run(SuiteRace.class, entry.title());
      double ratio = readings.median(PRODUCT) / readings.median(BY_HAND);
      logs += Math.log(ratio);
      worst = Math.max(worst, ratio);
      table.row(
          entry.title(),
          Figures.count(entry.count()),
          Figures.time(readings.median(PRODUCT)),
          Figures.time(readings.median(BY_HAND)),
          Figures.rounded(ratio));
    }
    table.row("**Geometric mean**", "", "", "", Figures.rounded(Math.exp(logs / half.size())));
    table.row("**Worst**", "", "", "", Figures.rounded(worst));
    return table;
  }

  /** Takes the start of a workload's title. */
  public static void main(String[] arguments) {
    SuiteEntry entry =
        SuiteEntry.all().stream()
            .filter(each -> each.title().startsWith(arguments[0]))
            .findFirst()
            .orElseThrow();
    race(entry, entry.timed());
  }

  private static <T> void race(SuiteEntry entry, Enumerable<T> workload) {
    Consumer<Tally<T>> byHand = workload::byHand;
    Consumer<Tally<T>> product =
        tally -> {
          try (Stream<T> values = workload.refined(Target.create()).stream()) {
            values.forEach(tally);
          }
        };
    time(BY_HAND, entry, byHand);
    time(PRODUCT, entry, product);
    // Apart from the timed runs, where reading each input would narrow the ratio.
    if (checksum(byHand) != checksum(product)) {
      throw new IllegalStateException(entry.title() + ": the two gave different inputs");
    }
  }

  private static <T> void time(String name, SuiteEntry entry, Consumer<Tally<T>> source) {
    Runnable run =
        () -> {
          Tally<T> tally = new Tally<>(input -> 0);
          source.accept(tally);
          Readings.requireCount(entry.title(), entry.count(), tally.count());
        };
    Stopwatch.warmUp(run);
    Stopwatch.repeat(() -> Stopwatch.time(name, run));
  }

  private static <T> long checksum(Consumer<Tally<T>> source) {
    Tally<T> tally = new Tally<>(input -> Arrays.deepHashCode(new Object[] {input}));
    source.accept(tally);
    return tally.checksum();
  }
}
