package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;

/** What a second thread adds to a test. */
public final class Threads {
  private static final String ONE = "one thread";
  private static final String TWO = "two threads";

  private Threads() {}

  /** The run takes a number of threads, and gives the number of inputs. */
  private record Work(String title, long count, IntToLongFunction run) {
    static Work test(Counted scope) {
      return new Work(
          "`test`: " + scope.title(),
          scope.count(),
          threads ->
              scope.type().apply(Target.create().threads(threads)).test(Objects::nonNull).inputs());
    }

    static Work method(Operation operation) {
      return new Work(
          "`" + operation.title + "`, results checked",
          operation.wholeCount,
          threads ->
              operation
                  .run(Target.create().bounds(operation.wholeScope).threads(threads))
                  .inputs());
    }
  }

  private static List<Work> works() {
    return List.of(Work.test(Course.TREES.counted()), Work.method(Operation.DELETE));
  }

  public static void report(Report report) {
    Table table = new Table("Work", "Inputs", "One thread", "Two threads", "Speed-up");
    for (int i = 0; i < works().size(); i++) {
      Work work = works().get(i);
      Readings readings = Fork.run(Threads.class, i);
      double one = readings.median(ONE);
      double two = readings.median(TWO);
      table.row(
          work.title(),
          Figures.count(work.count()),
          Figures.time(one),
          Figures.time(two),
          Figures.rounded(one / two));
    }
    report.add(table);
  }

  /** Takes the number of a work. */
  public static void main(String[] arguments) {
    Work work = works().get(Integer.parseInt(arguments[0]));
    // Until the compiler is done, it takes the second core.
    Stopwatch.warmUp(() -> run(work, 2));
    Stopwatch.warmUp(() -> run(work, 1));
    Stopwatch.repeat(
        () -> {
          Stopwatch.time(ONE, () -> run(work, 1));
          Stopwatch.time(TWO, () -> run(work, 2));
        });
  }

  private static void run(Work work, int threads) {
    Readings.requireCount(work.title(), work.count(), work.run().applyAsLong(threads));
  }
}
