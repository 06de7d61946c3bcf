package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Machine;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Whether memory stays flat over a long enumeration, and over many properties. */
public final class Memory {
  /** The heap is resident from the start, so that what grows beside it stands out. */
  private static final List<String> FIXED_HEAP =
      List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

  private static final int TREES_A_SAMPLE = 1_000_000;
  private static final String DONE = "done";
  private static final String RESIDENT = "resident";
  private static final String LIVE = "live";

  private Memory() {}

  public static void report(Report report) {
    Table table =
        new Table("Run", "Resident MB, first sample", "Peak", "Live heap MB, first sample", "Peak");
    addRow(table, "red-black trees", Fork.run(FIXED_HEAP, Memory.class, "trees"));
    try (PropertySuite suite = PropertySuite.compile()) {
      addRow(table, "properties", Fork.run(FIXED_HEAP, Memory.class, suite.folder()));
    }
    report.add(table);
  }

  private static void addRow(Table table, String unit, Readings readings) {
    table.row(
        Figures.count(Collections.max(readings.all(DONE)).longValue()) + " " + unit,
        Figures.rounded(readings.all(RESIDENT).get(0)),
        Figures.rounded(Collections.max(readings.all(RESIDENT))),
        Figures.rounded(readings.all(LIVE).get(0)),
        Figures.rounded(Collections.max(readings.all(LIVE))));
  }

  /** Takes {@code trees}, or the folder of a {@link PropertySuite}. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    if (!arguments[0].equals("trees")) {
      new PropertySuite(Path.of(arguments[0])).run(Memory::sample);
      return;
    }
    Tally<Object> tally = new Tally<>(tree -> 0);
    try (Stream<?> trees = Course.TREES.workload.refined(Target.create()).stream()) {
      trees.forEach(
          tree -> {
            tally.accept(tree);
            if (tally.count() % TREES_A_SAMPLE == 0 || tally.count() == Course.TREES.count) {
              sample(tally.count());
            }
          });
    }
    Readings.requireCount(Course.TREES.title, Course.TREES.count, tally.count());
  }

  private static void sample(long done) {
    Readings.emit(DONE, done);
    Readings.emit(
        RESIDENT,
        Machine.residentMegabytes()
            .orElseThrow(() -> new IllegalStateException("The memory sections need Linux.")));
    Readings.emit(LIVE, Machine.liveMegabytes());
  }
}
