package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.peers.Peer;
import io.jqwiktarget.benchmark.peers.Sums;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** How evenly shards divide the scopes of the other sections. */
public final class Sharding {
  private static final int SHARDS = 8;

  /** The size gives the number of inputs that a target runs. */
  private record Work(String title, long total, ToLongFunction<Target> size) {
    static Work of(Counted scope) {
      return new Work(
          scope.title(), scope.count(), target -> Tally.list(scope.type().apply(target)));
    }

    static Work of(Operation operation) {
      return new Work(
          "`" + operation.title + "`",
          operation.wholeCount,
          target -> operation.run(target.bounds(operation.wholeScope)).inputs());
    }
  }

  private Sharding() {}

  private static List<Work> works() {
    List<Work> works = new ArrayList<>();
    for (Course course : Course.values()) {
      if (course.isFinishedBy(Peer.PRODUCT)) {
        works.add(Work.of(course.counted()));
      }
    }
    works.add(Work.of(new Counted("Sums to 20", 1 << 19, new Sums(20)::refined)));
    works.add(Work.of(Structure.RED_BLACK_TREE.counted(10, 260)));
    works.add(Work.of(Structure.SEARCH_TREE.counted(9, 4_862)));
    works.add(Work.of(Structure.BINARY_TREE.counted(12, 208_012)));
    works.add(Work.of(Structure.HEAP.counted(8, 770_857)));
    for (Operation operation : Operation.values()) {
      works.add(Work.of(operation));
    }
    return works;
  }

  public static void report(Report report) {
    Readings readings = Fork.run(Sharding.class);
    Table table = new Table("Scope", "Inputs", "Smallest of " + SHARDS, "Largest", "Ratio");
    for (Work work : works()) {
      LongSummaryStatistics sizes =
          readings.all(work.title()).stream().mapToLong(Double::longValue).summaryStatistics();
      Readings.requireCount("The shards of " + work.title(), work.total(), sizes.getSum());
      double ratio = (double) sizes.getMax() / sizes.getMin();
      table.row(
          work.title(),
          Figures.count(work.total()),
          Figures.count(sizes.getMin()),
          Figures.count(sizes.getMax()),
          Figures.rounded(ratio));
    }
    report.add(table);
  }

  public static void main(String[] arguments) {
    for (Work work : works()) {
      // Nothing is timed, so the shards may run side by side.
      IntStream.rangeClosed(1, SHARDS)
          .parallel()
          .mapToLong(shard -> work.size().applyAsLong(Target.create().shard(shard, SHARDS)))
          .forEachOrdered(size -> Readings.emit(work.title(), size));
    }
  }
}
