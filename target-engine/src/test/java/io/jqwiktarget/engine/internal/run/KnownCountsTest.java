package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Fixtures.TREE;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.run.Fixtures.Dict;
import io.jqwiktarget.engine.internal.run.Fixtures.Fork;
import io.jqwiktarget.engine.internal.run.Fixtures.Link;
import io.jqwiktarget.engine.internal.run.Fixtures.Pair;
import io.jqwiktarget.engine.internal.run.Fixtures.StackSet;
import io.jqwiktarget.engine.internal.run.Fixtures.Tree;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Counts that were worked out without the engine. As many distinct tuples, each of them valid and
 * in scope by a plain Java predicate, leave none missing.
 */
class KnownCountsTest {
  private static final int MAX_FOR_REFERENCE = 400;

  @ParameterizedTest
  @CsvSource({"3, 120", "4, 715", "6, 27132"})
  void orderedLists(int d, int count) {
    assertValues(
        Trial.in(depth(d)).with("xs", INTS, "OrdList"),
        count,
        (List<Integer> xs) -> Oracles.within(xs, d, -d, d) && Oracles.rises(xs, 0));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 4", "2, 16", "3, 64", "4, 256", "5, 1024", "6, 4096", "7, 16384"})
  void sortedLists(int d, int count) {
    assertValues(
        Trial.in(depth(d)).with("xs", INTS, "Sorted"),
        count,
        (List<Integer> xs) -> Oracles.within(xs, d, -d, d) && Oracles.rises(xs, 1));
  }

  @ParameterizedTest
  @CsvSource({"Nat, 0, 24", "Pos, 1, 18"})
  void rescaling(String range, int least, int count) {
    Trial trial =
        Trial.in(depth(3)).with("r1", INT, range).with("r2", INT, range).with("s", INT, "Rng(r1)");
    assertTuples(
        trial,
        count,
        (List<Integer> t) ->
            Oracles.within(t, 3, 0, 3) && t.get(1) >= least && t.get(2) < t.get(0));
  }

  @Test
  @SuppressWarnings("unchecked")
  void enoughScores() {
    Trial trial =
        Trial.in(depth(3).withWindow(0, 3))
            .with("k", INT, "Nat")
            .with("xs", INTS, "{v: List<Score> | k <= len(v)}");
    assertTuples(
        trial,
        313,
        (List<Object> t) -> {
          List<Integer> xs = (List<Integer>) t.get(1);
          return 0 <= (int) t.get(0) && (int) t.get(0) <= xs.size() && Oracles.within(xs, 3, 0, 3);
        });
  }

  @ParameterizedTest
  @CsvSource({"true, 1885", "false, 3616"})
  void weightedScores(boolean window, int count) {
    TypeUse marks = TypeUse.of(List.class, TypeUse.of(Pair.class, INT, INT));
    Predicate<Pair<Integer, Integer>> valid =
        mark ->
            1 <= mark.first()
                && mark.first() <= 3
                && ((0 <= mark.second() && mark.second() <= 3) || (!window && mark.second() == 99));
    assertValues(
        Trial.in(window ? depth(3).withWindow(-3, 3) : depth(3))
            .with("xs", marks, "List<Pair<Pos, Score>>"),
        count,
        (List<Pair<Integer, Integer>> xs) -> xs.size() <= 3 && xs.stream().allMatch(valid));
  }

  @ParameterizedTest
  @CsvSource({"3, 827", "4, 6753"})
  void redBlackTrees(int d, int count) {
    assertValues(
        Trial.in(depth(d)).with("t", TREE, "OkRBT"),
        count,
        (Tree t) -> Oracles.isRedBlack(t, d, -d, d));
  }

  @ParameterizedTest
  @CsvSource({"7, 35", "8, 64", "9, 122", "10, 260", "11, 586", "12, 1296", "14, 5400"})
  void redBlackTreesOfOneSize(int n, int count) {
    Trial trial =
        Trial.in(Bounds.DEFAULT.withSize(n).withWindow(1, n))
            .with("t", TREE, "{v: OkRBT | nodes(v) == " + n + "}");
    assertInOneMode(
        trial,
        count,
        (List<Tree> t) -> Oracles.isRedBlack(t.get(0), n, 1, n) && Oracles.nodes(t.get(0)) == n);
  }

  @ParameterizedTest
  @CsvSource({"3, 380", "4, 2706", "5, 20255"})
  void balancedMaps(int d, int count) {
    assertValues(
        Trial.in(depth(d)).with("m", TypeUse.of(Dict.class), "OkMap"),
        count,
        (Dict m) -> Oracles.isBalanced(m, d, -d, d));
  }

  @ParameterizedTest
  @CsvSource({"8, 1430", "9, 4862", "10, 16796"})
  void searchTrees(int n, int count) {
    Trial trial =
        Trial.in(Bounds.DEFAULT.withSize(n).withWindow(1, n))
            .with("t", TypeUse.of(Link.class), "{v: Bst | links(v) == " + n + "}");
    assertValues(trial, count, (Link t) -> Oracles.holdsExactly(t, 1, n));
  }

  @Test
  void heaps() {
    Trial trial =
        Trial.in(depth(6).withWindow(0, 6))
            .with("xs", INTS, "all(indices(v), i -> i == 0 || v[i] <= v[(i - 1) / 2])");
    assertValues(
        trial, 9668, (List<Integer> xs) -> Oracles.within(xs, 6, 0, 6) && Oracles.isHeap(xs));
  }

  @ParameterizedTest
  @CsvSource({"3, 2451", "4, 20333"})
  void stackSets(int max, int count) {
    Trial trial =
        Trial.in(depth(2).withWindow(0, max)).with("s", TypeUse.of(StackSet.class), "OkStackSet");
    assertValues(trial, count, (StackSet s) -> Oracles.hasNoWindowTwice(s, 2, max));
  }

  @Test
  void pythagoreanTriples() {
    Trial trial =
        Trial.in(Bounds.DEFAULT.withWindow(1, 100))
            .with("a", INT, "int")
            .with("b", INT, "a < v")
            .with("c", INT, "a*a + b*b == v*v");
    assertInOneMode(
        trial,
        52,
        (List<Integer> t) ->
            Oracles.within(t, 3, 1, 100)
                && t.get(0) < t.get(1)
                && Math.hypot(t.get(0), t.get(1)) == t.get(2));
  }

  @Test
  void eightQueens() {
    String safe =
        "all(indices(v), i -> all(indices(v), j -> i < j => v[i] != v[j] && abs(v[i] - v[j]) != j - i))";
    Trial trial =
        Trial.in(depth(8).withWindow(0, 7)).with("columns", INTS, "len(v) == 8 && " + safe);
    assertValues(
        trial,
        92,
        (List<Integer> xs) ->
            xs.size() == 8 && Oracles.within(xs, 8, 0, 7) && Oracles.areQueens(xs));
  }

  @Test
  void negativeRemainders() {
    Trial trial =
        Trial.in(Bounds.DEFAULT.withWindow(-5, 5))
            .with("a", INT, "int")
            .with("b", INT, "a % v == -1");
    assertTuples(
        trial, 16, (List<Integer> t) -> Oracles.within(t, 2, -5, 5) && t.get(0) % t.get(1) == -1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x - y > 0; 325",
        "x * y < 0; 265",
        "gap(v, x) < gap(v, y); 325",
        "near(v, x) != near(v, y); 305"
      })
  void elementsTellTwoOtherParametersApart(String predicate, int count) {
    Trial trial =
        Trial.in(depth(2))
            .with("x", INT, "int")
            .with("y", INT, "int")
            .with("xs", INTS, "List<{v: int | " + predicate + "}>");
    Checker checker = trial.checker();
    assertTuples(trial, count, tuple -> checker.checkArguments(tuple.toArray()) == null);
  }

  @Test
  void balancedBrackets() {
    Trial trial = Trial.in(depth(16).withWindow(0, 1)).with("xs", INTS, "closes(v, 0)");
    assertValues(trial, 1 + 1 + 2 + 5 + 14 + 42 + 132 + 429 + 1430, Oracles::closesEveryBracket);
  }

  @Test
  void aFieldIsComputedOnEveryWayToItsEquation() {
    String specs =
        """
        measure counted(Nil, n)        = true
        measure counted(Cons(h, t), n) =
          h.second == 100 + len(t) + n && (h.first ? counted(t, n + 1) : counted(t, n))
        """;
    TypeUse pair = TypeUse.of(Fixtures.Pair.class, TypeUse.of(Boolean.class), INT);
    Trial trial =
        Trial.in(depth(5)).specs(specs).with("xs", TypeUse.of(List.class, pair), "counted(v, 0)");
    Checker checker = trial.checker();
    assertTuples(trial, 63, tuple -> checker.checkArguments(tuple.toArray()) == null);
  }

  @Test
  void listsWithTheSameElements() {
    assertValues(
        Trial.in(depth(6).withWindow(0, 20)).with("xs", INTS, "elems(v) == elems(indices(v))"),
        1 + 1 + 2 + 6 + 24 + 120 + 720,
        (List<Integer> xs) -> Oracles.within(xs, Set.copyOf(xs).size(), 0, xs.size() - 1));
    // Of two different keys, 2 lists of two and 6 of three; of one, 3 lists; of three, 6.
    assertTuples(
        Trial.in(depth(3).withWindow(1, 4))
            .with("xs", INTS, "Sorted")
            .with("ys", INTS, "elems(v) == elems(xs)"),
        1 + 4 * 3 + 6 * 8 + 4 * 6,
        (List<List<Integer>> t) -> Set.copyOf(t.get(0)).equals(Set.copyOf(t.get(1))));
  }

  @Test
  void searchTreesWithTheSameKeys() {
    TypeUse link = TypeUse.of(Link.class);
    Trial trial =
        Trial.in(depth(4).withWindow(1, 4))
            .specs(
                """
                measure held(null)          = empty()
                measure held(Link(k, l, r)) = union(singleton(k), held(l), held(r))
                """)
            .with("a", link, "Bst")
            .with("b", link, "{v: Bst | held(v) == held(a)}");
    Checker checker = trial.checker();
    assertInOneMode(
        trial,
        1 + 4 + 6 * 2 * 2 + 4 * 5 * 5 + 14 * 14,
        tuple -> checker.checkArguments(tuple.toArray()) == null);
  }

  @Test
  void involutions() {
    assertValues(
        Trial.in(depth(8).withWindow(0, 7))
            .with("xs", INTS, "len(v) == 8 && all(indices(v), i -> v[v[i]] == i)"),
        764,
        (List<Integer> xs) ->
            xs.stream().map(xs::get).toList().equals(List.of(0, 1, 2, 3, 4, 5, 6, 7)));
  }

  /** At a depth of 20, only the length that the spec allows lets the nodes be unrolled. */
  @ParameterizedTest
  @CsvSource({"4, 9", "20, 7"})
  void treesWhoseChildrenGoByPosition(int d, int keys) {
    String specs =
        """
        measure height(Page(_, cs)) = len(cs) == 0 ? 0 : 1 + height(cs[0])
        measure within(Page(ks, cs), lo, hi) =
          1 <= len(ks) <= 3 && lo < ks[0] && ks[len(ks) - 1] < hi && sorted(ks) && distinct(ks)
          && (len(cs) == 0 || len(cs) == len(ks) + 1)
          && all(indices(cs), i -> height(cs[i]) == height(cs[0])
               && within(cs[i], i == 0 ? lo : ks[i - 1], i == len(ks) ? hi : ks[i]))
        """;
    Trial trial =
        Trial.in(depth(d).withWindow(1, keys))
            .specs(specs)
            .with("t", TypeUse.of(Fixtures.Page.class), "within(v, 0, " + (keys + 1) + ")");
    Set<Fixtures.Page> all = new HashSet<>();
    for (int height = 0; height < 3; height++) {
      all.addAll(Oracles.pages(height, 0, keys + 1));
    }
    assertInOneMode(trial, all.size(), tuple -> all.contains(tuple.get(0)));
  }

  @Test
  void countsLargeScopesWithoutBuildingThem() {
    assertThat(Trial.in(depth(9)).with("xs", INTS, "OrdList").count()).isEqualTo(6_906_900);
    assertThat(Trial.in(depth(30)).with("xs", INTS, "Sorted").count()).isEqualTo(1L << 60);
    assertThat(Trial.in(depth(30)).with("xs", INTS, "{v: List<Pos> | sum(v) == 30}").count())
        .isEqualTo(1L << 29);
    assertThat(Trial.in(depth(5)).with("t", TREE, "OkRBT").count()).isEqualTo(51_242);
    assertThat(Trial.in(depth(4).withWindow(-8, 8)).with("t", TREE, "OkRBT").count())
        .isEqualTo(17_473_655);
    assertThat(Trial.in(depth(6)).with("m", TypeUse.of(Dict.class), "OkMap").count())
        .isEqualTo(147_478);
    assertThat(Trial.in(depth(10)).with("t", TypeUse.of(Fork.class), "forks(v) == 10").count())
        .isEqualTo(16_796);
  }

  private static <T> void assertValues(Trial trial, int count, Predicate<T> valid) {
    assertTuples(trial, count, (List<T> tuple) -> valid.test(tuple.get(0)));
  }

  private static <T> void assertTuples(Trial trial, int count, Predicate<List<T>> valid) {
    assertInOneMode(trial, count, valid);
    if (count <= MAX_FOR_REFERENCE) {
      trial.options.reference(true);
      assertInOneMode(trial, count, valid);
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> void assertInOneMode(Trial trial, int count, Predicate<List<T>> valid) {
    List<List<Object>> tuples = trial.tuples();
    assertThat(tuples.stream().filter(tuple -> !valid.test((List<T>) tuple)).limit(3)).isEmpty();
    assertThat(tuples.size()).isEqualTo(count);
    assertThat(new HashSet<>(tuples).size()).isEqualTo(count);
  }
}
