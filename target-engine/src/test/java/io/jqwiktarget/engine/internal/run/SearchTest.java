package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Fixtures.LONG;
import static io.jqwiktarget.engine.internal.run.Fixtures.TREE;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.run.Fixtures.Link;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Scopes that are far too large to try value by value, and what a run says of itself. */
class SearchTest {
  private static final Bounds WIDE = Bounds.DEFAULT.withWindow(-1_000_000_000, 1_000_000_000);
  private static final Bounds WIDEST = Bounds.DEFAULT.withWindow(Long.MIN_VALUE, Long.MAX_VALUE);

  @Test
  void findsTheFewSolutionsOfAnEquationInAWideWindow() {
    Trial trial =
        Trial.in(WIDE)
            .with("x", INT, "int")
            .with("y", INT, "400_000_009 * x + 300_000_007 * v == 1");
    List<List<Object>> expected = new ArrayList<>();
    long first =
        BigInteger.valueOf(400_000_009).modInverse(BigInteger.valueOf(300_000_007)).longValue();
    for (long x = first - 10 * 300_000_007L; x <= 1_000_000_000; x += 300_000_007) {
      long y = (1 - 400_000_009 * x) / 300_000_007;
      if (Math.max(Math.abs(x), Math.abs(y)) <= 1_000_000_000) {
        expected.add(List.of((int) x, (int) y));
      }
    }
    assertThat(trial.tuples()).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    assertThat(trial.count()).isEqualTo(expected.size());
    Trial band =
        Trial.in(WIDE)
            .with("x", INT, "int")
            .with("y", INT, "1 <= 400_000_009 * x + 300_000_007 * v <= 2");
    assertThat(band.tuples())
        .containsAll(expected)
        .hasSizeBetween(2 * expected.size() - 1, 2 * expected.size() + 1);
  }

  @Test
  void stepsThroughSystemsOfEquationsAsBruteForceDoes() {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      int[] k = random.ints(8, -12, 13).toArray();
      boolean both = round % 3 == 0;
      String equations =
          "%d*x + %d*y + %d*v == %d".formatted(k[0], k[1], k[2], k[3])
              + (both ? " && %d*x + %d*y + %d*v == %d".formatted(k[4], k[5], k[6], k[7]) : "");
      List<List<Object>> expected = new ArrayList<>();
      for (int i = 0; i < 71 * 71 * 71; i++) {
        int x = i % 71 - 30;
        int y = i / 71 % 71 - 30;
        int z = i / 71 / 71 - 30;
        if (x != 4
            && k[0] * x + k[1] * y + k[2] * z == k[3]
            && (!both || k[4] * x + k[5] * y + k[6] * z == k[7])) {
          expected.add(List.of(x, y, z));
        }
      }
      Trial trial =
          Trial.in(Bounds.DEFAULT.withWindow(-30, 40))
              .with("x", INT, "v != 4")
              .with("y", INT, "int")
              .with("z", INT, equations);
      List<List<Object>> tuples = trial.tuples();
      assertThat(Set.copyOf(tuples).equals(Set.copyOf(expected))).as(equations).isTrue();
      assertThat(List.of((long) tuples.size(), trial.count())).containsOnly((long) expected.size());
    }
  }

  @Test
  void findsRareRemaindersAndRootsInOrder() {
    assertThat(Trial.in(WIDE).with("x", INT, "v % 400_000_000 == -7").values())
        .containsExactly(-7, -400_000_007, -800_000_007);
    assertThat(Trial.in(WIDEST).with("x", LONG, "v * v == 1_000_000_014_000_000_049").values())
        .containsExactly(1_000_000_007L, -1_000_000_007L);
  }

  @Test
  void reachesBothEndsOfLongWithoutOverflow() {
    Trial trial =
        Trial.in(WIDEST).with("a", LONG, "int").with("b", LONG, "v - a >= 2 * 9223372036854775807");
    assertThat(trial.tuples())
        .containsExactlyInAnyOrder(
            List.of(Long.MIN_VALUE, Long.MAX_VALUE),
            List.of(Long.MIN_VALUE, Long.MAX_VALUE - 1),
            List.of(Long.MIN_VALUE + 1, Long.MAX_VALUE));
  }

  @Test
  void inAWideWindowAllNumbersAreSmallTogetherFirstAndNoneIsLost() {
    Trial trial =
        Trial.in(Bounds.DEFAULT.withWindow(-70, 300))
            .with("a", INT, "v != 17")
            .with("flag", TypeUse.of(boolean.class), "true")
            .with("b", INT, "v != a");
    List<List<Object>> tuples = trial.tuples();
    assertThat(tuples.subList(0, 2000))
        .allMatch(t -> Math.abs((int) t.get(0)) <= 16 && Math.abs((int) t.get(2)) <= 16);
    assertThat(List.of(tuples.size(), new HashSet<>(tuples).size())).containsOnly(370 * 2 * 370);
  }

  @Test
  void endsAtTheLastSizeThatTheRefinementAllows() {
    TypeUse link = TypeUse.of(Link.class);
    assertThat(Trial.in(depth(20).withWindow(0, 0)).with("t", link, "links(v) <= 4").values())
        .hasSize(1 + 2 + 5 + 14);
    assertThat(Trial.in(depth(20).withWindow(0, 0)).with("t", TREE, "height(v) <= 2").values())
        .hasSize(19);
    assertThat(Trial.in(depth(20).withWindow(1, 4)).with("t", link, "Bst").values()).hasSize(51);
    assertThat(Trial.in(depth(20).withWindow(1, 3)).with("t", TREE, "searches(v)").values())
        .hasSize(1 + 6 + 24 + 40);
    assertThat(Trial.in(depth(20).withWindow(0, 9)).with("t", TREE, "between(v, 0, 4)").values())
        .hasSize(71);
    Trial sets = Trial.in(depth(100_000).withWindow(0, 5));
    assertThat(sets.with("s", TypeUse.of(Set.class, INT), "true").values()).hasSize(64);
  }

  @Test
  void theSolverPicksOutTheFewShapesThatHaveAValue() {
    String specs =
        "measure weight(null) = 0\nmeasure weight(Link(k, l, r)) = k + weight(l) + 2 * weight(r)";
    Trial trial =
        Trial.in(depth(5).withWindow(0, 1))
            .specs(specs)
            .with("t", TypeUse.of(Link.class), "weight(v) >= 120");
    // The full tree of ones weighs 121. It may lose one of the five ones on its left edge, or its
    // end.
    assertThat(trial.values()).hasSize(1 + 5 + 1);
  }

  @Test
  void shardsAreDisjointAndEven() {
    Trial trial = Trial.in(depth(3)).with("t", TREE, "OkRBT");
    List<Object> whole = trial.values();
    List<Object> union = new ArrayList<>();
    for (int shard = 1; shard <= 8; shard++) {
      trial.options.shard(Shard.parse(shard + "/8"));
      List<Object> share = trial.values();
      assertThat(share.size()).isBetween(827 / 8, 827 / 8 + 1);
      union.addAll(share);
    }
    assertThat(union).hasSameSizeAs(whole);
    assertThat(Set.copyOf(union)).isEqualTo(Set.copyOf(whole));
  }

  @Test
  void stopsAtItsTimeLimitAndLogsProgress() {
    Trial endless = Trial.in(depth(40)).with("xs", INTS, "OrdList");
    List<String> log = new ArrayList<>();
    endless.options.progressInterval(Duration.ZERO).log(line -> log.add(log.isEmpty() ? line : ""));

    try (Cursor cursor = endless.source().list(Shard.WHOLE, Duration.ofMillis(300))) {
      while (cursor.advance()) {
        cursor.current().decode(0);
      }
      assertThat(cursor.isFinished()).isFalse();
    }
    assertThat(log.get(0))
        .matches("progress: \\d+ inputs so far, size \\d+ reached, [\\d,]+ a second");
  }

  @Test
  void showsItsModelsAndItsQueries() {
    Trial trial = Trial.in(depth(2)).with("k", INT, "Nat").with("xs", INTS, "k <= len(v)");
    List<String> log = new ArrayList<>();
    trial.options.smtLib(true).statistics(true).log(log::add);
    try (Cursor cursor = trial.cursor()) {
      while (cursor.advance()) {
        cursor.current().decode(1);
      }
    }
    assertThat(trial.monitor.statistics())
        .extracting(SearchStatistics::models, SearchStatistics::inputs)
        .containsExactly(3L, 1 + 2 * 5 + 3 * 25L);
    assertThat(log)
        .hasSize(3)
        .allMatch(query -> query.contains("(assert") && query.endsWith("(check-sat)\n"));
  }

  @Test
  void aSolverThatHasNoAnswerFailsTheRun() {
    for (boolean reference : List.of(false, true)) {
      Trial trial =
          Trial.in(WIDEST)
              .with("x", LONG, "Pos")
              .with("y", LONG, "Pos")
              .with("z", LONG, "x*x*x + y*y*y == v*v*v");
      trial.options.reference(reference).solverTimeout(Duration.ofMillis(200));
      try (Cursor cursor = trial.cursor()) {
        assertThatThrownBy(cursor::advance)
            .isInstanceOf(TargetException.class)
            .hasMessageContainingAll("The solver", "NOT exhaustive", "solverSeconds");
        assertThat(cursor.advance()).isFalse();
        assertThat(cursor.isFinished()).isFalse();
      }
    }
  }

  @Test
  void buildsLongInputsAndRefusesThosePastTheLimits() {
    Bounds huge = depth(1_000_000).withWindow(0, 0);
    assertThat(
            Trial.in(depth(700).withWindow(0, 0))
                .with("xs", INTS, "{v: OrdList | len(v) == 700 && count(v, 0) == 700}")
                .<List<?>>values()
                .get(0))
        .hasSize(700);
    assertThatThrownBy(Trial.in(huge).with("xs", INTS, "len(v) == 999_999")::values)
        .hasMessageContaining("more than 2,000 elements");
    assertThatThrownBy(
            Trial.in(depth(500)).with("xs", INTS, "len(v) == 500 && distinct(v)")::values)
        .hasMessageContaining("100,000 comparisons");
  }
}
