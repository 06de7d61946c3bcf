package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.peers.OrderedLists;
import io.jqwiktarget.benchmark.peers.RedBlackTrees;
import io.jqwiktarget.benchmark.peers.StackSets;
import io.jqwiktarget.engine.Param;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.map.BalancedMap;
import io.jqwiktarget.studies.scores.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers of distinct inputs, from brute force and recurrences. */
final class KnownCounts {
  private static final TypeToken<List<Integer>> INTEGERS = new TypeToken<>() {};
  private static final String SCORE = "type Score = Rng(100)";

  private KnownCounts() {}

  static List<Counted> all() {
    List<Counted> all = new ArrayList<>();
    all.addAll(List.of(orderedLists(3, 120), orderedLists(4, 715), orderedLists(6, 27_132)));
    all.addAll(List.of(Course.LISTS.counted(), orderedLists(9, 6_906_900)));
    for (int depth : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 10, 30}) {
      all.add(lists("`Sorted`, depth " + depth, 1L << 2 * depth, depth(depth), "Sorted"));
    }
    all.addAll(List.of(trees(3, 3, 827), trees(4, 4, 6_753), trees(5, 5, 51_242)));
    all.addAll(List.of(trees(4, 6, 386_245), Course.TREES.counted()));
    all.addAll(List.of(maps(3, 380), maps(4, 2_706), maps(5, 20_255), maps(6, 147_478)));
    all.addAll(structures(Structure.RED_BLACK_TREE, 7, 35, 64, 122, 260, 586, 1_296));
    all.addAll(structures(Structure.RED_BLACK_TREE, 14, 5_400));
    all.addAll(structures(Structure.SEARCH_TREE, 8, 1_430, 4_862, 16_796));
    all.addAll(structures(Structure.BINARY_TREE, 12, 208_012));
    all.addAll(structures(Structure.HEAP, 6, 9_668, 92_649, 770_857));
    all.addAll(List.of(fewStackSets(), Course.STACK_SETS.counted()));
    all.add(Course.MORE_STACK_SETS.counted());
    all.addAll(List.of(Course.PERMUTATIONS.counted(), Course.SUMS.counted()));
    all.addAll(scores());
    all.addAll(puzzles());
    return all;
  }

  static Counted orderedLists(int depth, long count) {
    return new Counted("`OrdList`, depth " + depth, count, new OrderedLists(depth)::refined);
  }

  static Counted trees(int depth, int max, long count) {
    String title = "Red-black trees, depth " + depth + ", -" + max + ".." + max;
    return new Counted(title, count, new RedBlackTrees(depth, -max, max)::refined);
  }

  static Counted maps(int depth, long count) {
    return new Counted(
        "Balanced maps, depth " + depth,
        count,
        target ->
            target
                .specFile("balanced-map.spec", BalancedMap.class)
                .bounds(depth(depth))
                .type("OkMap", BalancedMap.class, Integer.class, Operation.Unit.class));
  }

  static Counted fewStackSets() {
    return new Counted("Stack sets, 0..3", 2_451, new StackSets(2, 3)::refined);
  }

  private static List<Counted> structures(Structure structure, int firstSize, long... counts) {
    return IntStream.range(0, counts.length)
        .mapToObj(i -> structure.counted(firstSize + i, counts[i]))
        .toList();
  }

  private static List<Counted> scores() {
    Param<Integer> scaled = integer("s", "Rng(r1)");
    Param<?> marks =
        Param.of(
            "marks", "List<Pair<Pos, Score>>", new TypeToken<List<Pair<Integer, Integer>>>() {});
    return List.of(
        tuples("Rescaling", 24, depth(3), integer("r1", "Nat"), integer("r2", "Nat"), scaled),
        tuples("Safe rescaling", 18, depth(3), integer("r1", "Pos"), integer("r2", "Pos"), scaled),
        tuples(
            "Enough scores",
            313,
            depth(3).withWindow(0, 3),
            integer("k", "Nat"),
            Param.of("xs", "{v: List<Score> | k <= len(v)}", INTEGERS)),
        tuples("Marks in a window", 1_885, depth(3).withWindow(-3, 3), marks),
        tuples("Marks", 3_616, depth(3), marks));
  }

  private static List<Counted> puzzles() {
    Param<Integer> a = integer("a", "int");
    return List.of(
        tuples(
            "Pythagorean triples",
            52,
            Bounds.DEFAULT.withWindow(1, 100),
            a,
            integer("b", "a < v"),
            integer("c", "a * a + b * b == v * v")),
        lists(
            "Eight queens",
            92,
            depth(8).withWindow(0, 7),
            """
            len(v) == 8 && all(indices(v), i -> all(indices(v), j ->
              i < j => v[i] != v[j] && abs(v[i] - v[j]) != j - i))
            """),
        tuples("Remainders", 16, Bounds.DEFAULT.withWindow(-5, 5), a, integer("b", "a % v == -1")));
  }

  private static Counted lists(String title, long count, Bounds bounds, String refinement) {
    return new Counted(title, count, target -> target.bounds(bounds).type(refinement, INTEGERS));
  }

  private static Counted tuples(String title, long count, Bounds bounds, Param<?>... parameters) {
    return new Counted(
        title, count, target -> target.specs(SCORE).bounds(bounds).tuples(parameters));
  }

  private static Param<Integer> integer(String name, String refinement) {
    return Param.of(name, refinement, int.class);
  }

  private static Bounds depth(int depth) {
    return Bounds.DEFAULT.withDepth(depth);
  }
}
