package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.peers.StackSets;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.benchmark.suite.SuiteEntry;
import io.jqwiktarget.engine.Target;
import java.util.Collections;
import java.util.List;

/** The time of the slowest shard over that of the whole scope, where the search is the cost. */
public final class Sharding {
  private static final int SHARDS = 8;
  private static final String WHOLE = "whole";
  private static final String SHARD = "shard";
  private static final String INPUTS = "inputs";

  private Sharding() {}

  private static List<Counted> scopes() {
    SuiteEntry squares =
        SuiteEntry.all().stream()
            .filter(entry -> entry.title().startsWith("Magic"))
            .findFirst()
            .orElseThrow();
    return List.of(
        Structure.BINARY_TREE.counted(15, 9_694_845),
        Structure.RED_BLACK_TREE.counted(25, 9_876_264),
        new Counted("Stack sets, 0..6", 1_697_307, new StackSets(2, 6)::refined),
        new Counted(squares.title(), squares.count(), squares.timed()::refined));
  }

  public static void report(Report report) {
    Table table =
        new Table("Scope", "Inputs", "Most in a shard", "Whole", "Slowest of " + SHARDS, "Ratio");
    List<Counted> scopes = scopes();
    for (int i = 0; i < scopes.size(); i++) {
      Counted scope = scopes.get(i);
      Readings readings = Fork.run(Sharding.class, i);
      List<Double> inputs = readings.all(INPUTS);
      Readings.requireCount(
          "The shards of " + scope.title(),
          scope.count(),
          inputs.stream().mapToLong(Double::longValue).sum());
      double whole = readings.median(WHOLE);
      double slowest = Collections.max(readings.all(SHARD));
      table.row(
          scope.title(),
          Figures.count(scope.count()),
          Figures.count(Collections.max(inputs).longValue()),
          Figures.time(whole),
          Figures.time(slowest),
          Figures.rounded(slowest / whole));
    }
    report.add(table);
  }

  /** Takes the position of a scope. */
  public static void main(String[] arguments) {
    Counted scope = scopes().get(Integer.parseInt(arguments[0]));
    Stopwatch.warmUp(() -> list(scope, 1));
    Stopwatch.time(WHOLE, () -> Tally.list(scope.refined()));
    for (int shard = 1; shard <= SHARDS; shard++) {
      int index = shard;
      Stopwatch.time(SHARD, () -> Readings.emit(INPUTS, list(scope, index)));
    }
  }

  private static long list(Counted scope, int shard) {
    return Tally.list(scope.type().apply(Target.create().shard(shard, SHARDS)));
  }
}
