package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Cap;
import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.peers.RedBlackTrees;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Goal;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.redblack.RedBlackTree;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Random draws: their speed far past the exhaustive scope, and their spread within it. */
public final class Sampling {
  private static final int TREES = 1000;
  private static final int KEYS = 1000;
  private static final int DRAWN_HEIGHT = 10;
  private static final int LISTED_HEIGHT = 6;
  private static final int DRAWS_A_VALUE = 20;
  private static final double LEAST_CAP_SECONDS = 5;
  private static final long SEED = 1;
  private static final String SECONDS = "seconds";
  private static final String DISTINCT = "distinct";

  private Sampling() {}

  public static void report(Report report) {
    Readings drawn = Fork.run(Sampling.class, "drawn");
    // A cap beyond the draws' own time cannot change the verdict.
    double cap = Math.max(LEAST_CAP_SECONDS, 1.2 * drawn.median(SECONDS));
    Readings listed = Fork.run(Sampling.class, "listed", (long) Math.ceil(cap));
    Table speed = new Table("Red-black trees, -1000..1000", "Distinct trees", "Time");
    addRow(speed, "Drawn, of height exactly " + DRAWN_HEIGHT, drawn);
    addRow(speed, "Reference mode, of height exactly " + LISTED_HEIGHT, listed);
    report.add(speed);
    String what =
        "Sampling: time for 1000 trees of height 10 over the reference mode's of height 6";
    report.add(
        Goal.atMost(1, what, drawn.median(SECONDS) / listed.median(SECONDS))
            .provided(drawn.median(DISTINCT) == TREES));

    Table spread = new Table("Scope", "Values", "Draws", "Values reached");
    double worst = 1;
    for (Counted scope :
        List.of(
            KnownCounts.orderedLists(4, 715),
            KnownCounts.trees(3, 3, 827),
            KnownCounts.maps(3, 380),
            KnownCounts.fewStackSets())) {
      int draws = Math.toIntExact(DRAWS_A_VALUE * scope.count());
      Set<?> reached = new HashSet<>(scope.refined().sample(draws, SEED));
      Set<?> all = scope.refined().stream().collect(Collectors.toSet());
      if (!all.containsAll(reached)) {
        throw new IllegalStateException(scope.title() + ": a draw is outside the scope");
      }
      worst = Math.min(worst, (double) reached.size() / scope.count());
      spread.row(
          scope.title(),
          Figures.count(scope.count()),
          Figures.count(draws),
          Figures.count(reached.size()));
    }
    report.add(spread);
    report.add(Goal.atLeast(0.95, "Sampling: share of a small scope reached, at worst", worst));
  }

  private static void addRow(Table table, String name, Readings readings) {
    long distinct = (long) readings.median(DISTINCT);
    table.row(
        name,
        (distinct < TREES ? "only " : "") + Figures.count(distinct),
        Figures.time(readings.median(SECONDS)));
  }

  /** Takes {@code drawn} or {@code listed} and a cap in seconds. */
  public static void main(String[] arguments) {
    boolean isDrawn = arguments[0].equals("drawn");
    int height = isDrawn ? DRAWN_HEIGHT : LISTED_HEIGHT;
    Supplier<List<RedBlackTree<Integer>>> source =
        isDrawn ? Sampling::draw : () -> list(Duration.ofSeconds(Long.parseLong(arguments[1])));
    RedBlackTrees oracle = new RedBlackTrees(height, -KEYS, KEYS);
    Stopwatch.warmUp(source::get);
    Stopwatch.repeat(
        () -> {
          long start = System.nanoTime();
          List<RedBlackTree<Integer>> trees = source.get();
          Readings.emit(SECONDS, Stopwatch.secondsSince(start));
          long valid = trees.stream().filter(t -> oracle.isValid(t) && height(t) == height).count();
          Readings.requireCount("Valid trees", trees.size(), valid);
          Readings.emit(DISTINCT, new HashSet<>(trees).size());
        });
  }

  private static List<RedBlackTree<Integer>> draw() {
    return ofHeight(Target.create(), DRAWN_HEIGHT).sample(TREES, SEED);
  }

  private static List<RedBlackTree<Integer>> list(Duration cap) {
    List<RedBlackTree<Integer>> trees = new ArrayList<>();
    Target target = Target.create().referenceMode().maxSuccesses(TREES);
    Cap.run(cap, target, capped -> ofHeight(capped, LISTED_HEIGHT).test(trees::add));
    return trees;
  }

  private static RefinedType<RedBlackTree<Integer>> ofHeight(Target target, int height) {
    return RedBlackTrees.type(
        RedBlackTrees.withSpec(target)
            .specs(
                """
                measure height(Leaf)             = 0
                measure height(Node(_, _, l, r)) = 1 + max(height(l), height(r))
                """)
            .bounds(Bounds.DEFAULT.withDepth(height).withWindow(-KEYS, KEYS)),
        "{v: OkRBT | height(v) == " + height + "}");
  }

  private static int height(RedBlackTree<Integer> tree) {
    return tree instanceof RedBlackTree.Node<Integer> node
        ? 1 + Math.max(height(node.left()), height(node.right()))
        : 0;
  }
}
