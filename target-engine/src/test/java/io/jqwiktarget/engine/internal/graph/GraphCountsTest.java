package io.jqwiktarget.engine.internal.graph;

import static io.jqwiktarget.engine.internal.graph.Linked.scope;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.graph.Linked.Cell;
import io.jqwiktarget.engine.internal.graph.Linked.Pair;
import io.jqwiktarget.engine.internal.graph.Linked.RedBlack;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers of graphs that were worked out without the engine. */
class GraphCountsTest {
  @ParameterizedTest
  @CsvSource({"1, 4", "2, 49", "3, 865", "4, 21090"})
  void everyGraphOfTwoPointers(int objects, long count) {
    RefinedType<Pair> graphs = scope(objects, 0, 0).type("true", Pair.class);

    assertThat(graphs.count()).isEqualTo(count);
    assertThat(graphs.stream().map(GraphText::of).distinct().count()).isEqualTo(count);
  }

  @Test
  void treesAreCountedByCatalansNumbers() {
    assertThat(scope(8, 0, 0).type("v.isTreeOf(8)", Pair.class).count()).isEqualTo(1430);
  }

  @ParameterizedTest
  @CsvSource({"7, 35", "8, 64"})
  void redBlackTreesWithParents(int nodes, int count) {
    List<RedBlack> trees =
        scope(nodes, 1, nodes)
            .type("v.size == " + nodes + " && v.isValid()", RedBlack.class)
            .stream()
            .toList();

    assertThat(trees).hasSize(count).allMatch(RedBlack::isValid);
  }

  @Test
  void theSameFromASpecAlone() {
    Target target =
        scope(7, 1, 7)
            .specs(
                """
                predicate tree(n, p) = n == null || n.parent == p && tree(n.left, n)
                  && (n.left == null || n.left != n.right) && tree(n.right, n)
                measure nodes(null)                 = 0
                measure nodes(Node(_, _, l, r, _))  = 1 + nodes(l) + nodes(r)
                measure black(null)                  = 0
                measure black(Node(_, red, l, _, _)) = black(l) + (red ? 0 : 1)
                predicate coloured(n) = n == null || coloured(n.left) && coloured(n.right)
                  && black(n.left) == black(n.right) && !(n.red && n.parent != null && n.parent.red)
                predicate within(n, low, high) = n == null
                  || low < n.key < high && within(n.left, low, n.key) && within(n.right, n.key, high)
                """);
    String spec =
        "tree(v.root, null) && nodes(v.root) == 7 && v.size == 7 && coloured(v.root) && within(v.root, 0, 8)";

    assertThat(target.type(spec, RedBlack.class).stream()).hasSize(35).allMatch(RedBlack::isValid);
  }

  @Test
  void numbersThatAreOnlyComparedAreNeverTriedOneByOne() {
    // A black root alone, or with a child on one side, which is then red; or a red root alone.
    long keys = 1_000;
    assertThat(scope(2, 1, 1_000).type("v.isValid()", RedBlack.class).count())
        .isEqualTo(2 * keys + keys * (keys - 1));
  }

  @Test
  void fieldsThatNothingReadsTakeAllTheirValues() {
    assertThat(scope(3, 0, 1).type("v.ends()", Cell.class).count()).isEqualTo(2 + 4 + 8);
  }

  static final class Town {
    Set<Town> roads;

    boolean hasNoDeadEnd(Set<Town> seen) {
      return !seen.add(this)
          || roads.stream().allMatch(town -> town != null && town.hasNoDeadEnd(seen));
    }

    boolean hasNoDeadEnd() {
      return hasNoDeadEnd(new HashSet<>());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 10", "3, 146"})
  void aSetOfObjectsHasNoOrder(int objects, int count) {
    // Of the rooted directed graphs with loops in which the root reaches all: 2, 8 and 136.
    List<Town> towns = scope(objects, 0, 0).type("v.hasNoDeadEnd()", Town.class).stream().toList();

    assertThat(towns)
        .hasSize(count)
        .allMatch(town -> town.roads.stream().allMatch(town.roads::contains));
  }

  static final class Waiting {
    ArrayDeque<Waiting> others;
  }

  @Test
  void aContainerThatCannotHoldNullGetsNone() {
    assertThat(scope(1, 0, 0).type("true", Waiting.class).stream()).hasSize(4);
  }

  @Test
  void builtInFunctionsTellObjectsApart() {
    Target target =
        scope(3, 0, 0)
            .specs(
                "measure from(c, n) = c == null || n == 0 ? empty() : union(singleton(c), from(c.next, n - 1))");

    // Three cells, of which the last points at null or at any of the three.
    assertThat(target.type("len(from(v, 5)) == 3", Cell.class).stream()).hasSize(4);
  }

  @Test
  void anAliasThatASpecDefinesHoldsOfNoCycle() {
    Target target = scope(3, 0, 1).specs("type Ending = null | Cell(_, Ending)");

    assertThat(target.type("{v: Ending | v != null}", Cell.class).stream())
        .hasSize(14)
        .allMatch(Cell::ends);
  }

  static final class Trie {
    Map<Boolean, Trie> children;
  }

  @Test
  void aMapOfScalarsHasEachKeyOnce() {
    // Each key is absent, or leads to null or to the one object.
    assertThat(scope(1, 0, 0).type("true", Trie.class).count()).isEqualTo(9);
  }

  sealed interface Term permits Variable, Sum {}

  static final class Variable implements Term {
    boolean negated;
  }

  static final class Sum implements Term {
    Term left;
    Term right;
  }

  @Test
  void eachClassHasItsOwnObjects() {
    // Each side is null, itself, or the one variable, which has two values where it is used.
    assertThat(scope(1, 0, 0).type("true", Sum.class).count()).isEqualTo(4 + 5 * 2);
  }

  record Edge(Station to, boolean open) {}

  static final class Station {
    Optional<Edge> exit;
  }

  @Test
  void recordsAndOptionalsAreValuesThatMayHoldObjects() {
    List<Station> stations = scope(1, 0, 0).type("true", Station.class).stream().toList();

    assertThat(stations).hasSize(5);
    assertThat(stations)
        .filteredOn(one -> one.exit.isPresent() && one.exit.get().to() == one)
        .hasSize(2);
  }

  static final class Guarded {
    final Object lock = new Object();
    transient List<String> log = List.of("made");
    Guarded peer;
  }

  @Test
  void aConstructorSetsWhatIsNotGenerated() {
    assertThat(scope(2, 0, 0).type("true", Guarded.class).stream())
        .hasSize(5)
        .allMatch(
            one ->
                one.lock != null && one.log != null && (one.peer == null || one.peer.lock != null));
  }

  static final class Chain {
    static final Chain END = new Chain();

    Comparator<Integer> order;
    int key;
    Chain next;

    boolean isSorted() {
      return next == END || (order.compare(key, next.key) < 0 && next.isSorted());
    }
  }

  @Test
  void aRuleSeesFixedFieldsAndSentinels() {
    Comparator<Integer> falling = (a, b) -> b - a;
    Target target =
        Target.create()
            .bounds(Bounds.DEFAULT.withObjects(6).withWindow(1, 6))
            .adapter(Targetables.fixed(Chain.class, "order", falling))
            .adapter(Targetables.sentinel(Chain.class, Chain.END, "next"));

    assertThat(target.type("v.isSorted()", Chain.class).stream())
        .hasSize(63)
        .allMatch(chain -> chain.order == falling && chain.isSorted());
  }
}
