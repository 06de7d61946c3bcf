package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import java.time.Duration;
import java.util.List;

/** Linear equations with few solutions, as the window grows and as the solutions do. */
public final class SparseArithmetic {
  private static final long WIDEST = 2_000_000_000;
  private static final int FEWEST = 10;
  private static final Duration CAP = Duration.ofSeconds(1);
  private static final String SECONDS = "seconds for ";
  private static final String FOUND = "found for ";

  private static final List<Equation> ALL =
      List.of(
          Equation.scattered(2000, FEWEST),
          Equation.scattered(WIDEST, FEWEST),
          Equation.clustered(WIDEST),
          Equation.scattered(WIDEST, 10_000));

  private final Readings readings = Fork.run(SparseArithmetic.class);

  private SparseArithmetic() {}

  public static void report(Report report) {
    report.add(new SparseArithmetic().table());
  }

  private Table table() {
    Table table = new Table("Equation", "Window", "Solutions", "Time");
    for (Equation equation : ALL) {
      table.row(
          "`" + equation.text() + "`",
          Figures.count(equation.window()),
          (isSolved(equation) ? "" : "capped at " + Figures.count(found(equation)) + " of ")
              + Figures.count(equation.solutions()),
          Figures.time(seconds(equation)));
    }
    return table;
  }

  private boolean isSolved(Equation equation) {
    return found(equation) == equation.solutions();
  }

  private long found(Equation equation) {
    return (long) readings.median(FOUND + equation);
  }

  private double seconds(Equation equation) {
    return readings.median(SECONDS + equation);
  }

  public static void main(String[] arguments) {
    Stopwatch.warmUp(() -> ALL.forEach(equation -> equation.solve(CAP)));
    Stopwatch.repeat(() -> ALL.forEach(SparseArithmetic::measure));
  }

  private static void measure(Equation equation) {
    String found = FOUND + equation;
    Stopwatch.time(SECONDS + equation, () -> Readings.emit(found, equation.solve(CAP)));
  }
}
