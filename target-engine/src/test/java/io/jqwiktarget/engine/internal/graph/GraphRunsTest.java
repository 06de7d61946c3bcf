package io.jqwiktarget.engine.internal.graph;

import static io.jqwiktarget.engine.internal.graph.Linked.scope;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Inputs;
import io.jqwiktarget.engine.Param;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.internal.graph.Linked.Cell;
import io.jqwiktarget.engine.internal.graph.Linked.Pair;
import io.jqwiktarget.engine.internal.graph.Linked.RedBlack;
import io.jqwiktarget.engine.report.Gap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

/** What works on trees works on graphs. */
class GraphRunsTest {
  private static final Param<Cell> LIST = Param.of("list", "v.ends()", Cell.class);
  private static final Target SMALL = scope(3, 0, 1);

  @Test
  void eachTryGetsFreshObjects() {
    List<String> seen = new ArrayList<>();
    Param<Boolean> flag = Param.of("flag", "true", boolean.class);
    SMALL
        .tuples(LIST, flag)
        .test(
            inputs -> {
              seen.add(GraphText.of(inputs.get(LIST)) + inputs.get(flag));
              inputs.get(LIST).next = inputs.get(LIST);
              return true;
            })
        .assertPassed();

    assertThat(seen).hasSize(28).doesNotHaveDuplicates().noneMatch(text -> text.contains("#"));
  }

  @Test
  void otherParametersTakeAllTheirValuesWithEachGraph() {
    RefinedType<Inputs> pairs =
        SMALL.tuples(Param.of("xs", "OrdList", new TypeToken<List<Integer>>() {}), LIST);

    assertThat(pairs.count()).isEqualTo(10 * 14);
    assertThat(pairs.test(inputs -> true).inputs()).isEqualTo(10 * 14);
  }

  @Test
  void soDoFunctions() {
    Param<IntPredicate> test = Param.of("test", "true", IntPredicate.class);

    assertThat(
            SMALL
                .tuples(LIST, test)
                .test(inputs -> inputs.get(test).test(0) == inputs.get(test).test(0))
                .inputs())
        .isEqualTo(2 * 14);
  }

  @Test
  void aParameterMayDependOnAGraph() {
    Param<RedBlack> tree = Param.of("tree", "v.isValid()", RedBlack.class);
    Param<Integer> key = Param.of("key", "tree.contains(v)", int.class);
    long keys =
        scope(3, 0, 3).type("v.isValid()", RedBlack.class).stream().mapToInt(one -> one.size).sum();

    assertThat(scope(3, 0, 3).tuples(key, tree).stream())
        .hasSize((int) keys)
        .allMatch(inputs -> inputs.get(tree).contains(inputs.get(key)));
  }

  @Test
  void aGraphMayDependOnAParameter() {
    Param<Integer> nodes = Param.of("nodes", "v % 2 == 1", int.class);

    assertThat(
            scope(5, 0, 5).tuples(Param.of("tree", "v.isTreeOf(nodes)", Pair.class), nodes).count())
        .isEqualTo(1 + 5 + 42);
  }

  @Test
  void twoGraphsShareNoObject() {
    Param<Cell> other = Param.of("other", "v.ends() && v.length() < list.length()", Cell.class);

    assertThat(SMALL.tuples(LIST, other).stream())
        .hasSize(4 * 2 + 8 * 6)
        .allMatch(
            inputs ->
                GraphText.objects(List.of(inputs.get(LIST), inputs.get(other)))
                    == inputs.get(LIST).length() + inputs.get(other).length());
  }

  @Test
  void shardsAreDisjointAndComplete() {
    List<String> all = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      TestReport report =
          scope(3, 0, 0)
              .shard(shard, 3)
              .type("true", Pair.class)
              .test(pair -> all.add(GraphText.of(pair)));

      assertThat(report.isExhaustive()).isFalse();
      assertThat(report.inputs()).isBetween(240L, 340L);
    }
    assertThat(all).hasSize(865).doesNotHaveDuplicates();
  }

  @Test
  void theCounterexampleHasTheFewestObjects() {
    TestReport report =
        scope(6, 0, 6)
            .type("v.isValid()", RedBlack.class)
            .test(tree -> tree.root == null || tree.root.left == null);

    assertThat(report.counterexamples()).singleElement().asString().contains("#1");
    assertThat(report.coverage()).contains("all of size 2 or less were tried");
  }

  @Test
  void theReportSaysWhereTheWindowKeptGraphsSmall() {
    assertThat(scope(5, 0, 3).type("v.isValid()", RedBlack.class).test(tree -> true).gaps())
        .filteredOn(gap -> !(gap instanceof Gap.RejectedByRule))
        .containsExactly(new Gap.FewerObjects("value", 3, 5));
    assertThat(scope(3, 0, 3).type("v.isValid()", RedBlack.class).test(tree -> true).gaps())
        .hasOnlyElementsOfType(Gap.RejectedByRule.class);
  }

  @Test
  void threadsShareTheGraphs() {
    TestReport report = scope(3, 0, 0).threads(2).type("true", Pair.class).test(pair -> true);

    assertThat(report.isExhaustive()).isTrue();
    assertThat(report.inputs()).isEqualTo(865);
    assertThat(
            scope(3, 0, 0).type("true", Pair.class).stream().parallel().map(GraphText::of).toList())
        .hasSize(865)
        .doesNotHaveDuplicates();
  }

  @Test
  void aTimeLimitStopsASearchThatFindsNothingMore() {
    TestReport report =
        scope(40, 0, 0)
            .timeLimit(Duration.ofMillis(300))
            .type("v.isTreeOf(1) || v.isTreeOf(41)", Pair.class)
            .test(pair -> true);

    assertThat(report.isExhaustive()).isFalse();
  }

  @Test
  void drawsAreValidVariedAndRepeatable() {
    RefinedType<RedBlack> trees = scope(9, 0, 1_000).type("v.isValid()", RedBlack.class);
    List<RedBlack> draws = trees.sample(100, 7);

    assertThat(draws).allMatch(RedBlack::isValid);
    assertThat(draws.stream().map(GraphText::of).distinct().count()).isGreaterThanOrEqualTo(80);
    assertThat(draws).extracting(tree -> tree.size).contains(1, 2, 3, 4, 5, 6, 7, 8, 9);
    assertThat(trees.sample(5, 7))
        .map(GraphText::of)
        .isEqualTo(trees.sample(5, 7).stream().map(GraphText::of).toList());
  }

  static final class Measured {
    Object label;
    Measured next;

    boolean isShort() {
      return label.toString().length() < 2;
    }
  }

  @Test
  void aFieldThatCannotBeEnumeratedIsSampled() {
    TestReport report =
        scope(2, 0, 0)
            .supply(Object.class, random -> "x")
            .type("v.isShort()", Measured.class)
            .test(one -> one.label.equals("x"));

    report.assertPassed();
    assertThat(report.isExhaustive()).isFalse();
    assertThat(report.coverage()).contains("label");
  }
}
