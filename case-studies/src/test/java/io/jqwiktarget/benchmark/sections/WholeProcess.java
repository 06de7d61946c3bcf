package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Korat's benchmarks from the start of a JVM to its exit, beside Korat itself if it is at hand. */
public final class WholeProcess {
  private static final int ROUNDS = 3;
  private static final String INPUTS = "inputs";

  private WholeProcess() {}

  public static void report(Report report) {
    Optional<Korat> korat = Korat.located();
    Map<KoratWorkload, List<Double>> ours = new EnumMap<>(KoratWorkload.class);
    Map<Korat.Example, List<Double>> theirs = new EnumMap<>(Korat.Example.class);
    // Taking turns, so that a slow minute costs both sides alike.
    for (int round = 0; round < ROUNDS; round++) {
      for (KoratWorkload workload : KoratWorkload.values()) {
        ours.computeIfAbsent(workload, first -> new ArrayList<>()).add(time(workload));
        List<Double> peer = theirs.computeIfAbsent(workload.peer, first -> new ArrayList<>());
        if (korat.isPresent() && peer.size() == round) {
          peer.add(korat.get().time(workload.peer));
        }
      }
    }
    Table table =
        korat.isPresent()
            ? new Table("Structure", "Inputs", "jqwik-target", "Korat", "Ratio")
            : new Table("Structure", "Inputs", "jqwik-target");
    for (KoratWorkload workload : KoratWorkload.values()) {
      double seconds = Readings.median(ours.get(workload));
      List<String> cells =
          new ArrayList<>(
              List.of(workload.title, Figures.count(workload.count), Figures.time(seconds)));
      if (korat.isPresent()) {
        double peer = Readings.median(theirs.get(workload.peer));
        cells.addAll(List.of(Figures.time(peer), Figures.rounded(seconds / peer)));
      }
      table.row(cells);
    }
    report.add(table);
  }

  /** Takes a workload, such as {@code HEAP_RULE}. */
  public static void main(String[] arguments) {
    Target target = Target.create();
    Readings.emit(INPUTS, Tally.list(KoratWorkload.valueOf(arguments[0]).type(target)));
  }

  private static double time(KoratWorkload workload) {
    Readings readings = Fork.run(WholeProcess.class, workload);
    Readings.requireCount(workload.title, workload.count, (long) readings.median(INPUTS));
    return readings.median(Fork.WALL_TIME);
  }
}
