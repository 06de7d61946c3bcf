package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;

/** The paper's five benchmarks, each over a whole scope. */
public final class WholeScopes {
  private static final String SECONDS = "seconds";
  private static final int WARM_UP_INPUTS = 20_000;

  private WholeScopes() {}

  public static void report(Report report) {
    Table table = new Table("Benchmark", "Scope", "Inputs", "Time", "Inputs a second");
    for (Operation operation : Operation.values()) {
      double seconds = Fork.run(WholeScopes.class, operation).median(SECONDS);
      table.row(
          "`" + operation.title + "`",
          operation.wholeScope.toString(),
          Figures.count(operation.wholeCount),
          Figures.time(seconds),
          Figures.rounded(operation.wholeCount / seconds));
    }
    report.add(table);
  }

  /** Takes an operation, such as {@code ADD}. */
  public static void main(String[] arguments) {
    Operation operation = Operation.valueOf(arguments[0]);
    Target target = Target.create().bounds(operation.wholeScope);
    Runnable whole =
        () ->
            Readings.requireCount(
                operation.title, operation.wholeCount, operation.run(target).inputs());
    Stopwatch.warmUp(() -> operation.run(target.maxSuccesses(WARM_UP_INPUTS)));
    Stopwatch.repeat(() -> Stopwatch.time(SECONDS, whole));
  }
}
