package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Goal;
import io.jqwiktarget.benchmark.report.LinePlot;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Linear equations with few solutions, as the window grows and as the solutions do. */
public final class SparseArithmetic {
  private static final long WIDEST = 2_000_000_000;
  private static final int FEWEST = 10;
  private static final Duration CAP = Duration.ofSeconds(1);
  private static final String SECONDS = "seconds for ";
  private static final String FOUND = "found for ";

  private static final List<Long> WINDOWS = List.of(2000L, 200_000L, 20_000_000L, WIDEST);
  private static final List<Equation> CLUSTERED =
      WINDOWS.stream().map(Equation::clustered).toList();
  private static final List<Equation> SCATTERED =
      WINDOWS.stream().map(window -> Equation.scattered(window, FEWEST)).toList();
  private static final List<Equation> DENSER =
      Stream.of(FEWEST, 100, 1000, 10_000).map(n -> Equation.scattered(WIDEST, n)).toList();
  private static final List<Equation> ALL =
      Stream.of(CLUSTERED, SCATTERED, DENSER).flatMap(List::stream).distinct().toList();

  private final Readings readings = Fork.run(SparseArithmetic.class);

  private SparseArithmetic() {}

  public static void report(Report report) {
    SparseArithmetic results = new SparseArithmetic();
    report.add(results.table());
    report.add("sparse-window", results.plotOfWindows());
    report.add("sparse-solutions", results.plotOfSolutions());
    String widening = " solutions: time in the widest window over the narrowest";
    report.add(results.growth(3, "Clustered" + widening, CLUSTERED, results::seconds));
    report.add(results.growth(3, "Scattered" + widening, SCATTERED, results::seconds));
    report.add(
        results.growth(
            1,
            "Scattered solutions: time for each, with the most over the fewest",
            DENSER,
            equation -> results.seconds(equation) / results.found(equation)));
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

  private LinePlot plotOfWindows() {
    LinePlot plot = LinePlot.overLog("A few solutions: milliseconds", "Window");
    CLUSTERED.forEach(
        each -> plot.point(name("Clustered", CLUSTERED), each.window(), 1000 * seconds(each)));
    SCATTERED.forEach(
        each -> plot.point(name("Scattered", SCATTERED), each.window(), 1000 * seconds(each)));
    return plot;
  }

  private LinePlot plotOfSolutions() {
    LinePlot plot = LinePlot.overLog("The widest window: milliseconds", "Solutions");
    DENSER.forEach(
        each -> plot.point(name("Scattered", DENSER), each.solutions(), 1000 * seconds(each)));
    return plot;
  }

  private String name(String kind, List<Equation> series) {
    return series.stream().allMatch(this::isSolved) ? kind : kind + ", some capped";
  }

  /** A series that reaches the cap misses its goal, however flat the cap makes it look. */
  private Goal growth(
      double bound, String what, List<Equation> series, ToDoubleFunction<Equation> cost) {
    double ratio =
        cost.applyAsDouble(series.get(series.size() - 1)) / cost.applyAsDouble(series.get(0));
    return Goal.atMost(bound, what, ratio).provided(series.stream().allMatch(this::isSolved));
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
