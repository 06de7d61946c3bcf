package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;

/** The paper's experiment: the time to test the first 1000 inputs. */
public final class FirstInputs {
  private static final int INPUTS = 1000;
  private static final int SHALLOW = 5;

  private FirstInputs() {}

  public static void report(Report report) {
    Table table =
        new Table("Benchmark", "Depth", "jqwik-target", "At depth 5", "The paper's tool, in 2014");
    for (Operation operation : Operation.values()) {
      Readings readings = Fork.run(FirstInputs.class, operation);
      table.row(
          "`" + operation.title + "`",
          Integer.toString(operation.paperDepth),
          Figures.time(readings.median(seconds(operation.paperDepth))),
          Figures.time(readings.median(seconds(SHALLOW))),
          operation.paperTime);
    }
    report.add(table);
  }

  /** Takes an operation, such as {@code ADD}. */
  public static void main(String[] arguments) {
    Operation operation = Operation.valueOf(arguments[0]);
    List<Integer> depths = List.of(SHALLOW, operation.paperDepth);
    Stopwatch.warmUp(() -> depths.forEach(depth -> run(operation, depth)));
    Stopwatch.repeat(
        () -> depths.forEach(depth -> Stopwatch.time(seconds(depth), () -> run(operation, depth))));
  }

  private static void run(Operation operation, int depth) {
    TestReport report =
        operation.run(Target.create().bounds(Bounds.DEFAULT.withDepth(depth)).maxSuccesses(INPUTS));
    Readings.requireCount(report.name(), INPUTS, report.inputs());
  }

  private static String seconds(int depth) {
    return "seconds at depth " + depth;
  }
}
