package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.util.ArrayList;
import java.util.List;

/** Korat's benchmarks from the start of a JVM to its exit, beside Korat's recorded times. */
public final class WholeProcess {
  private static final int RUNS = 5;
  private static final String INPUTS = "inputs";

  /** The share is that of Korat's time which the product should stay within. */
  record Entry(Structure structure, int n, long count, double koratSeconds, double share) {}

  private WholeProcess() {}

  static List<Entry> entries() {
    return List.of(
        new Entry(Structure.RED_BLACK_TREE, 10, 260, 5.6, 1 / 3.0),
        new Entry(Structure.SEARCH_TREE, 9, 4_862, 7.7, 1 / 3.0),
        new Entry(Structure.BINARY_TREE, 12, 208_012, 10.5, 1 / 3.0),
        new Entry(Structure.HEAP, 8, 770_857, 0.8, 1));
  }

  public static void report(Report report) {
    Table table = new Table("Structure", "Inputs", "jqwik-target", "Korat, as recorded");
    for (Entry entry : entries()) {
      String title = entry.structure().title(entry.n());
      List<Double> times = new ArrayList<>();
      for (int run = 0; run < RUNS; run++) {
        Readings readings = Fork.run(WholeProcess.class, entry.structure(), entry.n());
        Readings.requireCount(title, entry.count(), (long) readings.median(INPUTS));
        times.add(readings.median(Fork.WALL_TIME));
      }
      double seconds = Readings.median(times);
      double korat = entry.koratSeconds();
      table.row(title, Figures.count(entry.count()), Figures.time(seconds), Figures.time(korat));
    }
    report.add(table);
  }

  /** Takes a structure and its size, such as {@code HEAP 8}. */
  public static void main(String[] arguments) {
    Target target = Target.create();
    Structure structure = Structure.valueOf(arguments[0]);
    Readings.emit(INPUTS, Tally.list(structure.type(target, Integer.parseInt(arguments[1]))));
  }
}
