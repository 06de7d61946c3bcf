package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Fixtures.TREE;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.run.Fixtures.Dict;
import io.jqwiktarget.engine.internal.run.Fixtures.Tree;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplingTest {
  @SuppressWarnings("unchecked")
  private static <T> List<T> draws(Trial trial, int count) {
    Sampler sampler = trial.sampler();
    Random random = new Random(7);
    return Stream.generate(() -> (T) sampler.draw(random).decode(0)).limit(count).toList();
  }

  /** Shrinks the first failing draw as far as it goes, and checks every candidate on the way. */
  private static List<Object> shrunk(Trial trial, Predicate<List<Object>> fails) {
    Sampler sampler = trial.sampler();
    Random random = new Random(7);
    var checker = trial.checker();
    Predicate<Input> failing =
        input -> {
          assertThat(checker.checkArguments(trial.decode(input).toArray())).isNull();
          return fails.test(trial.decode(input));
        };
    Input best = null;
    for (Optional<Input> next =
            Stream.generate(() -> sampler.draw(random)).filter(failing).findFirst();
        next.isPresent();
        next = sampler.shrink(best).filter(failing).findFirst()) {
      best = next.get();
    }
    return trial.decode(best);
  }

  @Test
  void reachesNearlyAllOfASmallScope() {
    List<Tree> trees = draws(Trial.in(depth(3)).with("t", TREE, "OkRBT"), 20 * 827);
    assertThat(Set.copyOf(trees))
        .hasSizeGreaterThan(827 * 95 / 100)
        .allMatch(tree -> Oracles.isRedBlack(tree, 3, -3, 3));
  }

  @Test
  void spreadsOverTheSizesOfALargeScopeAndRepeatsForOneSeed() {
    Trial trial = Trial.in(depth(20).withWindow(-1000, 1000)).with("xs", INTS, "Sorted");
    List<List<Integer>> lists = draws(trial, 400);
    assertThat(lists)
        .allMatch(xs -> Oracles.within(xs, 20, -1000, 1000) && Oracles.rises(xs, 1))
        .isEqualTo(draws(trial, 400));
    assertThat(lists.stream().map(List::size).distinct()).hasSize(21);
    assertThat(
            lists.stream()
                .filter(xs -> xs.size() == 20)
                .mapToInt(xs -> xs.get(9))
                .average()
                .orElseThrow())
        .isBetween(-300.0, 200.0);
  }

  @Test
  void drawsTallBalancedTrees() {
    List<Tree> trees =
        draws(
            Trial.in(depth(10).withWindow(-1000, 1000))
                .with("t", TREE, "{v: OkRBT | height(v) == 10}"),
            50);
    assertThat(trees)
        .doesNotHaveDuplicates()
        .allMatch(tree -> Oracles.isRedBlack(tree, 10, -1000, 1000) && Oracles.height(tree) == 10);
    assertThat(trees.stream().map(Oracles::nodes).distinct().count()).isGreaterThan(25);
    List<Dict> maps =
        draws(
            Trial.in(depth(8).withWindow(-100, 100)).with("m", TypeUse.of(Dict.class), "OkMap"),
            50);
    assertThat(maps)
        .allMatch(map -> Oracles.isBalanced(map, 8, -100, 100))
        .anyMatch(map -> map instanceof Fixtures.Bin bin && bin.size() > 50);
  }

  @Test
  void makesDoWithASmallerTableWhereShapesCombineInTooManyWays() {
    String specs = "measure staff(Rose(_, cs)) = 1 + sum(cs, c -> staff(c))";
    TypeUse rose = TypeUse.of(Fixtures.Rose.class);
    Trial deep = Trial.in(depth(20)).specs(specs).with("t", rose, "staff(v) == 30");
    List<Fixtures.Rose> trees = draws(deep, 20);
    assertThat(trees).doesNotHaveDuplicates().allMatch(tree -> Oracles.nodes(tree) == 30);

    Trial unrolled =
        Trial.in(depth(6)).specs(specs).with("t", rose, "rising(v, 0) && staff(v) == 30");
    try (Cursor cursor = unrolled.cursor()) {
      assertThat(cursor.advance()).isTrue();
      assertThat(Oracles.nodes((Fixtures.Rose) cursor.current().decode(0))).isEqualTo(30);
    }
  }

  @Test
  void startsOverWhereEarlyValuesLeaveNoRoom() {
    TypeUse span = TypeUse.of(Fixtures.Pair.class, INT, INT);
    Trial trial =
        Trial.in(depth(20).withWindow(-100, 100))
            .with(
                "spans",
                TypeUse.of(List.class, span),
                "Chain<{v | v.first < v.second}>((a, b) -> a.second <= b.first || b.second <= a.first)");
    List<List<Object>> lists = draws(trial, 60);
    Checker checker = trial.checker();
    assertThat(lists)
        .allMatch(spans -> checker.checkArguments(new Object[] {spans}) == null)
        .anyMatch(spans -> spans.size() > 6)
        .isEqualTo(draws(trial, 60));
  }

  @Test
  void shrinksDependentParametersTogether() {
    Trial trial =
        Trial.in(depth(20).withWindow(-1000, 1000))
            .with("xs", INTS, "Sorted")
            .with("i", INT, "0 <= v < len(xs)");
    assertThat(
            shrunk(
                trial,
                t -> (int) t.get(1) >= 2 && (int) ((List<?>) t.get(0)).get((int) t.get(1)) >= 50))
        .satisfies(
            t -> assertThat(((List<?>) t.get(0)).size()).isEqualTo(3),
            t -> assertThat(((List<?>) t.get(0)).get(2)).isEqualTo(50));
  }

  @Test
  void shrinksATreeThatMustStayBalanced() {
    Trial trial = Trial.in(depth(8).withWindow(-1000, 1000)).with("t", TREE, "OkRBT");
    assertThat(Oracles.nodes((Tree) shrunk(trial, t -> Oracles.nodes((Tree) t.get(0)) >= 6).get(0)))
        .isEqualTo(6);
  }
}
