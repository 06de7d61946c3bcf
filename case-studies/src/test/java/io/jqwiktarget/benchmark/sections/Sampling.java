package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.peers.RedBlackTrees;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.redblack.RedBlackTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Random draws: their speed far past the exhaustive scope, and their spread within it. */
public final class Sampling {
  private static final int TREES = 1000;
  private static final int KEYS = 1000;
  private static final int HEIGHT = 10;
  private static final int DRAWS_A_VALUE = 20;
  private static final long SEED = 1;
  private static final String SECONDS = "seconds";
  private static final String DISTINCT = "distinct";

  private Sampling() {}

  public static void report(Report report) {
    Readings drawn = Fork.run(Sampling.class);
    Table speed = new Table("Red-black trees, -1000..1000", "Distinct trees", "Time");
    speed.row(
        "Of height exactly " + HEIGHT,
        Figures.count((long) drawn.median(DISTINCT)),
        Figures.time(drawn.median(SECONDS)));
    report.add(speed);

    Table spread = new Table("Scope", "Values", "Draws", "Values reached");
    for (Counted scope :
        List.of(
            KnownCounts.trees(3, 3, 827), KnownCounts.maps(3, 380), KnownCounts.fewStackSets())) {
      int draws = Math.toIntExact(DRAWS_A_VALUE * scope.count());
      Set<?> reached = new HashSet<>(scope.refined().sample(draws, SEED));
      Set<?> all = scope.refined().stream().collect(Collectors.toSet());
      if (!all.containsAll(reached)) {
        throw new IllegalStateException(scope.title() + ": a draw is outside the scope");
      }
      spread.row(
          scope.title(),
          Figures.count(scope.count()),
          Figures.count(draws),
          Figures.count(reached.size()));
    }
    report.add(spread);
  }

  public static void main(String[] arguments) {
    RedBlackTrees oracle = new RedBlackTrees(HEIGHT, -KEYS, KEYS);
    Stopwatch.warmUp(Sampling::draw);
    Stopwatch.repeat(
        () -> {
          long start = System.nanoTime();
          List<RedBlackTree<Integer>> trees = draw();
          Readings.emit(SECONDS, Stopwatch.secondsSince(start));
          long valid = trees.stream().filter(t -> oracle.isValid(t) && height(t) == HEIGHT).count();
          Readings.requireCount("Valid trees", trees.size(), valid);
          Readings.emit(DISTINCT, new HashSet<>(trees).size());
        });
  }

  private static List<RedBlackTree<Integer>> draw() {
    return RedBlackTrees.type(
            RedBlackTrees.withSpec(Target.create())
                .specs(
                    """
                measure height(Leaf)             = 0
                measure height(Node(_, _, l, r)) = 1 + max(height(l), height(r))
                """)
                .bounds(Bounds.DEFAULT.withDepth(HEIGHT).withWindow(-KEYS, KEYS)),
            "{v: OkRBT | height(v) == " + HEIGHT + "}")
        .sample(TREES, SEED);
  }

  private static int height(RedBlackTree<Integer> tree) {
    return tree instanceof RedBlackTree.Node<Integer> node
        ? 1 + Math.max(height(node.left()), height(node.right()))
        : 0;
  }
}
