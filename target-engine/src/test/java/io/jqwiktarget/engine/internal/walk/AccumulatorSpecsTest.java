package io.jqwiktarget.engine.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specs that the walk runs as diagrams, against plain Java and against known sequences. */
class AccumulatorSpecsTest {
  private static final int CASES = Integer.getInteger("differential.cases", 200) / 8;
  private static final long SEED = Long.getLong("differential.seed", 0);
  private static final int LENGTH = 6;

  /** An expression of the accumulator a and the element x, with 1 and 0 for true and false. */
  private record Twin(String spec, IntBinaryOperator java) {}

  private static final List<Twin> TESTS =
      List.of(
          new Twin("x > 0", (a, x) -> x > 0 ? 1 : 0),
          new Twin("x == a", (a, x) -> x == a ? 1 : 0),
          new Twin("(a + x) % 2 == 0", (a, x) -> (a + x) % 2 == 0 ? 1 : 0),
          new Twin("-2 <= a + x <= 3", (a, x) -> -2 <= a + x && a + x <= 3 ? 1 : 0),
          new Twin("6 / (a + 2) != 2", (a, x) -> 6 / (a + 2) != 2 ? 1 : 0));

  private static final List<Twin> STEPS =
      List.of(
          new Twin("a + 1", (a, x) -> a + 1),
          new Twin("a + x", (a, x) -> a + x),
          new Twin("a - x", (a, x) -> a - x),
          new Twin("x", (a, x) -> x),
          new Twin("max(a, x)", Math::max),
          new Twin("(2 * a + x) % 5", (a, x) -> (2 * a + x) % 5));

  /** Two values of the last element give one index, and are told apart only on the way back. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4; v[v[min(min(v[0], v[3]), v[3])]] < 3; 208",
        "4; v[v[v[3] > 1 ? v[v[2]] : 0]] != 1; 206"
      })
  void countsWhereTheLastElementIsReadTwice(int length, String predicate, int arrays) {
    RefinedType<int[]> type =
        Target.create()
            .bounds(Bounds.DEFAULT.withDepth(length).withWindow(0, length - 1))
            .type("len(v) == " + length + " && " + predicate, int[].class);

    assertThat(type.count()).isEqualTo(arrays);
    assertThat(type.stream()).hasSize(arrays);
  }

  @Test
  void randomMeasuresAgreeWithTheirLoops() {
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES; seed++) {
      Random random = new Random(seed * 7919);
      List<Twin> twins = new ArrayList<>();
      for (List<Twin> kind : List.of(TESTS, TESTS, STEPS, STEPS)) {
        twins.add(kind.get(random.nextInt(kind.size())));
      }
      boolean wanted = random.nextInt(4) > 0;
      String specs =
          """
          measure run(Nil, a)        = a % 3 == 0
          measure run(Cons(x, t), a) = $ ? $ && run(t, $) : run(t, $)
          """
              .replace("%", "%%")
              .replace("$", "%s")
              .formatted(twins.stream().map(Twin::spec).toArray());
      List<String> expected = new ArrayList<>();
      extend(new int[0], twins, wanted, expected);
      RefinedType<int[]> type =
          Target.create()
              .specs(specs)
              .bounds(Bounds.DEFAULT.withDepth(LENGTH).withWindow(-1, 1))
              .type(wanted ? "run(v, 0)" : "len(v) == 0 || !run(v, 0)", int[].class);
      assertThat(type.stream().map(Arrays::toString).sorted().toList())
          .as(specs)
          .isEqualTo(expected.stream().sorted().toList());
      assertThat(type.count()).as(specs).isEqualTo(expected.size());
      telling += expected.size() > LENGTH ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(CASES / 2);
  }

  /** The ways to sign 24 amounts of 1 so that they never overdraw and end at 0: Catalan's 12th. */
  @Test
  void aMeasureThatBranchesOnEachElementDoesNotDouble() {
    RefinedType<int[]> type =
        Target.create()
            .specs(
                """
                measure settles(Nil, b)        = b == 0
                measure settles(Cons(x, t), b) =
                  x == 1 ? settles(t, b + x) : b > 0 && settles(t, b + x - 1)
                """)
            .bounds(Bounds.DEFAULT.withDepth(24).withWindow(0, 1))
            .type("len(v) == 24 && settles(v, 0)", int[].class);
    assertThat(type.count()).isEqualTo(208_012);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      value = {
        "involutions; 764; all(indices(v), i -> v[v[i]] == i)",
        "idempotent maps; 41393; all(indices(v), i -> v[v[i]] == v[i])",
        "permutations of order 1 or 3; 1233; all(indices(v), i -> v[v[v[i]]] == i)",
        "trees with the root 0; 262144; v[0] == 0 && all(indices(v), i -> climbs(v, v, i))",
        "derangements; 14833; distinct(v) && all(indices(v), i -> v[i] != i)"
      })
  void countsMapsOfEightPlaces(String name, long count, String rule) {
    RefinedType<int[]> type =
        Target.create()
            .specs(
                """
                measure climbs(Nil, v, i)        = i == 0
                measure climbs(Cons(_, t), v, i) = i == 0 || climbs(t, v, v[i])
                """)
            .bounds(Bounds.DEFAULT.withDepth(8).withWindow(0, 7))
            .type("len(v) == 8 && " + rule, int[].class);
    assertThat(type.count()).as(name).isEqualTo(count);
    assertThat(type.stream().count()).as(name).isEqualTo(count);
  }

  @Test
  void givesEachTransitiveRelationOnFourPoints() {
    List<boolean[][]> relations =
        Target.create()
            .bounds(Bounds.DEFAULT.withDepth(4))
            .type(
                """
                len(v) == 4 && all(v, row -> len(row) == 4)
                && all(indices(v), i -> all(indices(v), j -> all(indices(v), k ->
                     v[i][j] && v[j][k] => v[i][k])))
                """,
                boolean[][].class)
            .stream()
            .toList();
    assertThat(relations.stream().map(Arrays::deepToString).distinct().count()).isEqualTo(3_994);
    assertThat(relations)
        .hasSize(3_994)
        .allMatch(
            r ->
                IntStream.range(0, 64)
                    .noneMatch(
                        n -> r[n / 16][n / 4 % 4] && r[n / 4 % 4][n % 4] && !r[n / 16][n % 4]));
  }

  private static void extend(int[] list, List<Twin> twins, boolean wanted, List<String> found) {
    try {
      if (list.length == 0 || runs(list, twins) == wanted) {
        found.add(Arrays.toString(list));
      }
    } catch (ArithmeticException undefined) {
      // A value whose predicate is undefined is not in the type.
    }
    for (int x = -1; x <= 1 && list.length < LENGTH; x++) {
      int[] longer = Arrays.copyOf(list, list.length + 1);
      longer[list.length] = x;
      extend(longer, twins, wanted, found);
    }
  }

  private static boolean runs(int[] list, List<Twin> twins) {
    int a = 0;
    for (int x : list) {
      boolean first = twins.get(0).java().applyAsInt(a, x) == 1;
      if (first && twins.get(1).java().applyAsInt(a, x) == 0) {
        return false;
      }
      a = twins.get(first ? 2 : 3).java().applyAsInt(a, x);
    }
    return a % 3 == 0;
  }
}
