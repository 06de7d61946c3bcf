package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** What a second thread adds, to a stream and to a test. */
public final class Threads {
  private static final String ONE = "one thread";
  private static final String TWO = "two threads";

  private Threads() {}

  /** The run takes a number of threads, and gives the number of inputs. */
  private record Work(String title, long count, IntToLongFunction run) {
    static Work stream(Counted scope) {
      return new Work(
          "`stream()`: " + scope.title(),
          scope.count(),
          threads -> {
            try (Stream<?> values = scope.refined().stream()) {
              return (threads == 1 ? values : values.parallel())
                  .collect(() -> new Tally<Object>(value -> 0), Tally::accept, Tally::add)
                  .count();
            }
          });
    }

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
    return List.of(
        Work.stream(Course.TREES.counted()),
        Work.stream(Course.PERMUTATIONS.counted()),
        Work.test(Course.TREES.counted()),
        Work.method(Operation.DELETE));
  }

  public static void report(Report report) {
    Table table = new Table("Work", "Inputs", "One thread", "Two threads", "Speed-up");
    for (int i = 0; i < works().size(); i++) {
      Work work = works().get(i);
      // With the caller, one worker in the common pool makes two threads.
      Readings readings =
          Fork.run(
              List.of("-Djava.util.concurrent.ForkJoinPool.common.parallelism=1"),
              Threads.class,
              i);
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
