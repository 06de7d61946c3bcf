package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Machine;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Goal;
import io.jqwiktarget.benchmark.report.LinePlot;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Whether memory stays flat over a long enumeration, and over many properties. */
public final class Memory {
  /** The heap is resident from the start, so that what grows beside it stands out. */
  private static final List<String> FIXED_HEAP =
      List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

  private static final double FLAT = 1.1;
  private static final int TREES_A_SAMPLE = 1_000_000;
  private static final String DONE = "done";
  private static final String RESIDENT = "resident";
  private static final String LIVE = "live";

  private Memory() {}

  public static void ofTrees(Report report) {
    report(report, "Trees", Fork.run(FIXED_HEAP, Memory.class, "trees"));
  }

  public static void ofProperties(Report report) {
    try (PropertySuite suite = PropertySuite.compile()) {
      report(report, "Properties", Fork.run(FIXED_HEAP, Memory.class, suite.folder()));
    }
  }

  private static void report(Report report, String unit, Readings readings) {
    List<Double> done = readings.all(DONE);
    List<Double> resident = readings.all(RESIDENT);
    List<Double> live = readings.all(LIVE);
    Table table = new Table(unit, "Resident MB", "Live heap MB");
    LinePlot plot = LinePlot.overLinear("Memory: megabytes", unit);
    for (int i = 0; i < done.size(); i++) {
      if (i % 3 == 0 || i == done.size() - 1) {
        table.row(
            Figures.count(done.get(i).longValue()),
            Figures.rounded(resident.get(i)),
            Figures.rounded(live.get(i)));
      }
      plot.point("Resident", done.get(i), resident.get(i));
      plot.point("Live heap", done.get(i), live.get(i));
    }
    report.add(table);
    report.add("memory-" + unit.toLowerCase(Locale.ROOT), plot);
    String what =
        "%s in a 256 MB heap: peak resident memory over that after %s"
            .formatted(unit, Figures.count(done.get(0).longValue()));
    report.add(Goal.atMost(FLAT, what, Collections.max(resident) / resident.get(0)));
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
