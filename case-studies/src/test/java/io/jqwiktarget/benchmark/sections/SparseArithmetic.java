package io.jqwiktarget.benchmark.sections;


import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Goal;
import io.jqwiktarget.benchmark.report.LinePlot;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Inputs;
import io.jqwiktarget.engine.Param;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A linear equation with few solutions, as its window grows and as its solutions do. */
public final class SparseArithmetic {
  private static final long WIDEST = 2_000_000_000;
  private static final int FEWEST = 10;

  /** {@code a * x - b * y == 1}, with x and y from {@code -window / 2} to {@code window / 2}. */
  private record Equation(long window, long a, long b) {
    /** Solutions lie a apart in y, and the primes are far from any simple ratio. */
    static Equation withAbout(int solutions, long window) {
      long a = primeAbove(window / solutions);
      return new Equation(window, a, primeAbove(Math.round(a * 0.618)));
    }

    private static long primeAbove(long number) {
      return BigInteger.valueOf(number).nextProbablePrime().longValueExact();
    }

    /** By number theory. As b is less than a, x is in the window wherever y is. */
    long solutions() {
      long y = -BigInteger.valueOf(b).modInverse(BigInteger.valueOf(a)).longValueExact();
      return Math.floorDiv(window / 2 - y, a) - Math.floorDiv(-window / 2 - 1 - y, a);
    }

    void solve() {
      Param<Integer> x = Param.of("x", "int", int.class);
      Param<Integer> y = Param.of("y", a + " * x - " + b + " * v == 1", int.class);
      Bounds bounds = Bounds.DEFAULT.withWindow(-window / 2, window / 2);
      try (Stream<Inputs> pairs = Target.create().bounds(bounds).tuples(x, y).stream()) {
        long valid = pairs.filter(pair -> a * pair.get(x) - b * pair.get(y) == 1).count();
        Readings.requireCount(toString(), solutions(), valid);
      }
    }

    @Override
    public String toString() {
      return "`" + a + " * x - " + b + " * y == 1`";
    }
  }

  private static final List<Equation> WIDER =
      LongStream.iterate(2000, window -> window <= WIDEST, window -> window * 10)
          .mapToObj(window -> Equation.withAbout(FEWEST, window))
          .toList();

  private static final List<Equation> DENSER =
      Stream.of(FEWEST, 100, 1000, 10_000).map(n -> Equation.withAbout(n, WIDEST)).toList();

  private static final List<Equation> ALL =
      Stream.concat(WIDER.stream(), DENSER.stream()).distinct().toList();

  private SparseArithmetic() {}

  public static void report(Report report) {
    Readings readings = Fork.run(SparseArithmetic.class);
    ToDoubleFunction<Equation> seconds = equation -> readings.median(equation.toString());
    Table table = new Table("Equation", "Window", "Solutions", "Time");
    for (Equation equation : ALL) {
      table.row(
          equation.toString(),
          Figures.count(equation.window()),
          Figures.count(equation.solutions()),
          Figures.time(seconds.applyAsDouble(equation)));
    }
    LinePlot plot = LinePlot.overLog("A linear equation: milliseconds", "Window, or solutions");
    WIDER.forEach(
        e -> plot.point("against the window", e.window(), seconds.applyAsDouble(e) * 1e3));
    DENSER.forEach(
        e -> plot.point("against solutions", e.solutions(), seconds.applyAsDouble(e) * 1e3));
    report.add(table);
    report.add("sparse", plot);

    Equation fewest = DENSER.get(0);
    Equation most = DENSER.get(DENSER.size() - 1);
    report.add(
        Goal.atMost(
            3,
            "Sparse arithmetic: time for the widest window over the narrowest",
            seconds.applyAsDouble(fewest) / seconds.applyAsDouble(WIDER.get(0))));
    report.add(
        Goal.atMost(
            1,
            "Sparse arithmetic: time a solution, with the most solutions over the fewest",
            (seconds.applyAsDouble(most) / most.solutions())
                / (seconds.applyAsDouble(fewest) / fewest.solutions())));
  }

  public static void main(String[] arguments) {
    Stopwatch.warmUp(() -> WIDER.forEach(Equation::solve));
    Stopwatch.repeat(() -> ALL.forEach(each -> Stopwatch.time(each.toString(), each::solve)));
  }
}
