package io.jqwiktarget.engine.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

/** Seeded draws reach the rare corners of a type, and seldom repeat. */
class SpreadTest {
  private static final Target TARGET =
      Target.create()
          .specs(
              """
              type Between(lo, hi) = {v: int | lo <= v <= hi}
              type Text(lo, hi)    = {v: String | lo <= len(v) <= hi}
              measure nodes(Leaf)       = 0
              measure nodes(Fork(l, r)) = 1 + nodes(l) + nodes(r)
              """);

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Fork(Tree left, Tree right) implements Tree {}

  sealed interface Payment {}

  enum Free implements Payment {
    GIFT,
    TRIAL,
    STAFF,
    PRESS,
    PRIZE,
    REFUND
  }

  record Card(int cents) implements Payment {}

  record Address(String street, String town, String code, String land) {}

  record Wide(
      String a,
      String b,
      String c,
      String d,
      List<Integer> keys,
      List<Integer> values,
      Optional<Address> home,
      Payment payment,
      Tree tree,
      int low,
      int high) {}

  private static final String WIDE =
      """
      Wide(Text(8, 64), Text(0, 254), Text(1, 40), Text(0, 40),
           keys: {v: List<Between(1, 1000)> | len(v) <= 20}, {v | len(v) == len(keys)},
           Optional<Address(Text(1, 50), Text(1, 50), Text(5, 5), Text(0, 50))>,
           Free | Card(Between(1, 1_000_000)), _, low: {v | 100 <= v}, {v | low < v <= 100_000})
      """;

  @Test
  void everyFieldOfAWideRecordReachesItsEndsAndItsMiddle() {
    List<Wide> draws = TARGET.type(WIDE, Wide.class).sample(2000, 1);

    assertThat(draws)
        .allMatch(w -> w.keys.size() == w.values.size() && w.low < w.high)
        .doesNotHaveDuplicates();
    assertSpread(draws, w -> w.a.length(), 8, 64);
    assertSpread(draws, w -> w.b.length(), 0, 254);
    assertSpread(draws, w -> w.d.length(), 0, 40);
    assertSpread(draws, w -> w.values.size(), 0, 20);
    assertSpread(draws, w -> w.home.map(home -> home.town.length()).orElse(1), 1, 50);
    assertSpread(draws, w -> w.keys.isEmpty() ? 1 : w.keys.get(w.keys.size() - 1), 1, 1000);
    assertSpread(draws, w -> w.payment instanceof Card card ? card.cents : 1, 1, 1_000_000);
    assertSpread(draws, Wide::low, 100, 99_999);
    assertThat(draws).extracting(Wide::payment).contains(Free.values());
    assertThat(draws)
        .anyMatch(
            w ->
                w.b.isEmpty()
                    && w.d.isEmpty()
                    && w.keys.isEmpty()
                    && w.home.isEmpty()
                    && w.tree instanceof Leaf)
        .anyMatch(
            w ->
                w.a.length() == 64
                    && w.c.length() == 40
                    && w.d.length() == 40
                    && w.home.isPresent())
        .anyMatch(w -> w.high == w.low + 1)
        .anyMatch(w -> w.high == 100_000 && w.low < 50_000)
        .anyMatch(w -> w.keys.size() == 3 && Set.copyOf(w.keys).size() < 3);
  }

  @Test
  void mostDrawsFromAMillionValuesDiffer() {
    assertMostDiffer(TARGET.type("100 <= v <= 1_100_000", int.class));
    assertMostDiffer(TARGET.type("Free | Card(Between(1, 1_000_000))", Payment.class));
    assertMostDiffer(at(Bounds.DEFAULT.withDepth(19)).type("true", List.class, Boolean.class));
    assertMostDiffer(at(Bounds.DEFAULT.withDepth(8)).type("OrdList", List.class, Integer.class));
    assertMostDiffer(at(Bounds.DEFAULT.withSize(13)).type("true", Tree.class));
  }

  @Test
  void reachesLargeShapesThatOnlyTheirNumbersConstrain() {
    List<List<Set<Integer>>> graphs =
        at(Bounds.DEFAULT.withDepth(8).withWindow(0, 8))
            .type(
                "all(indices(v), i -> all(v[i], j -> i < j < len(v)))",
                new TypeToken<List<Set<Integer>>>() {})
            .sample(200, 1);
    assertThat(Set.copyOf(graphs)).hasSizeGreaterThan(160);
    assertThat(graphs)
        .anyMatch(graph -> graph.size() == 8 && graph.stream().mapToInt(Set::size).sum() > 14);

    List<int[][]> matrices =
        at(Bounds.DEFAULT.withDepth(9))
            .type("all(v, row -> len(row) == len(v))", int[][].class)
            .sample(100, 1);
    assertThat(matrices).anyMatch(matrix -> matrix.length >= 8);
  }

  @Test
  void aTightSumIsSharedAmongAllItsTerms() {
    List<int[]> draws =
        TARGET
            .type("len(v) == 10 && all(v, x -> x >= 0) && sum(v) == 1000", int[].class)
            .sample(500, 1);
    for (int i = 0; i < 10; i++) {
      int at = i;
      assertThat(draws.stream().mapToInt(terms -> terms[at]).average().orElseThrow())
          .isBetween(30.0, 250.0);
    }
  }

  @Test
  void aLengthFarPastTheLimitOfTheSearchIsReached() {
    assertThat(TARGET.type("Text(0, 4000)", String.class).sample(600, 1))
        .extracting(String::length)
        .contains(0, 4000);
  }

  @Test
  void sparseSolutionsAreAllReached() {
    record Triple(int a, int b, int c) {}
    String pythagorean = "1 <= v.a < v.b < v.c <= 100 && v.a * v.a + v.b * v.b == v.c * v.c";
    assertThat(Set.copyOf(TARGET.type(pythagorean, Triple.class).sample(600, 1)))
        .hasSizeGreaterThan(45);
  }

  @Test
  void aSeedGivesTheSameDrawsWhateverWasDrawnBefore() {
    RefinedType<Wide> used = TARGET.type(WIDE, Wide.class);
    List<Wide> others = used.sample(50, 2);
    assertThat(used.sample(50, 1))
        .isEqualTo(TARGET.type(WIDE, Wide.class).sample(50, 1))
        .isNotEqualTo(others);
  }

  private static Target at(Bounds bounds) {
    return TARGET.bounds(bounds);
  }

  private static void assertMostDiffer(RefinedType<?> type) {
    assertThat(Set.copyOf(type.sample(1000, 1)).size()).isGreaterThanOrEqualTo(800);
  }

  /** Both ends, and each tenth of what lies between. */
  private static void assertSpread(List<Wide> draws, ToIntFunction<Wide> field, int min, int max) {
    int[] values = draws.stream().mapToInt(field).toArray();
    assertThat(Arrays.stream(values).min()).hasValue(min);
    assertThat(Arrays.stream(values).max()).hasValue(max);
    assertThat(Arrays.stream(values).map(value -> (value - min) * 10 / (max - min + 1)).distinct())
        .hasSize(10);
  }
}
