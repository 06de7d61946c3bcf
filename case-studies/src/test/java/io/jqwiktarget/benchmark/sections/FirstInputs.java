package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Goal;
import io.jqwiktarget.benchmark.report.LinePlot;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The paper's experiment: the time to test the first 1000 inputs, at each depth. */
public final class FirstInputs {
  private static final int INPUTS = 1000;
  private static final int SHALLOWEST = 2;
  private static final int BASE = 5;
  private static final int DEEPEST = 20;

  private FirstInputs() {}

  public static void report(Report report) {
    Map<Operation, Readings> results = new EnumMap<>(Operation.class);
    LinePlot plot = LinePlot.overLinear("The first 1000 inputs: milliseconds", "Depth");
    Table paper = new Table("Benchmark", "Depth", "jqwik-target", "The paper's tool, in 2014");
    List<String> headings = new ArrayList<>(List.of("Depth"));
    for (Operation operation : Operation.values()) {
      Readings readings = Fork.run(FirstInputs.class, operation);
      results.put(operation, readings);
      String name = "`" + operation.title + "`";
      headings.add(name);
      paper.row(
          name,
          Integer.toString(operation.paperDepth),
          cell(readings, operation.paperDepth),
          operation.paperTime);
      double growth = readings.median(seconds(DEEPEST)) / readings.median(seconds(BASE));
      report.add(Goal.atMost(3, name + ", first 1000 inputs: depth 20 over depth 5", growth));
    }
    Table table = new Table(headings);
    for (int depth = SHALLOWEST; depth <= DEEPEST; depth++) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(depth)));
      for (Operation operation : Operation.values()) {
        row.add(cell(results.get(operation), depth));
        plot.point(operation.title, depth, results.get(operation).median(seconds(depth)) * 1000);
      }
      table.row(row);
    }
    report.add("first-inputs", plot);
    report.add(table);
    report.add(paper);
  }

  private static String cell(Readings readings, int depth) {
    long inputs = (long) readings.median(inputs(depth));
    String time = Figures.time(readings.median(seconds(depth)));
    return inputs == INPUTS ? time : time + " (all " + inputs + ")";
  }

  /** Takes an operation, such as {@code ADD}. */
  public static void main(String[] arguments) {
    Operation operation = Operation.valueOf(arguments[0]);
    Stopwatch.warmUp(() -> List.of(BASE, DEEPEST).forEach(depth -> run(operation, depth)));
    // Pass after pass, so that the JIT compiler's progress favours no depth.
    for (int pass = 0; pass < Stopwatch.REPEATS; pass++) {
      for (int i = SHALLOWEST; i <= DEEPEST; i++) {
        int depth = pass % 2 == 0 ? i : SHALLOWEST + DEEPEST - i;
        Stopwatch.time(seconds(depth), () -> Readings.emit(inputs(depth), run(operation, depth)));
      }
    }
  }

  private static long run(Operation operation, int depth) {
    TestReport report =
        operation.run(Target.create().bounds(Bounds.DEFAULT.withDepth(depth)).maxSuccesses(INPUTS));
    if (!report.isExhaustive()) {
      Readings.requireCount(report.name(), INPUTS, report.inputs());
    }
    return report.inputs();
  }

  private static String seconds(int depth) {
    return "seconds at depth " + depth;
  }

  private static String inputs(int depth) {
    return "inputs at depth " + depth;
  }
}
