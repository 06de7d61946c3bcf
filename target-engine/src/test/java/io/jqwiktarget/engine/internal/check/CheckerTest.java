package io.jqwiktarget.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checker against the same statements in Java. */
class CheckerTest {
  private static void agree(String refinement, Predicate<List<Integer>> oracle) {
    RefinedType<List<Integer>> type = Trees.list(refinement);
    Random random = new Random(refinement.hashCode());
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < 600; i++) {
      List<Integer> xs = nearlyMonotone(random);
      boolean expected;
      try {
        expected = oracle.test(xs);
      } catch (ArithmeticException | IndexOutOfBoundsException undefined) {
        expected = false;
      }
      assertThat(type.check(xs).holds()).as("%s of %s", refinement, xs).isEqualTo(expected);
      outcomes.add(expected);
    }
    assertThat(outcomes).as(refinement).hasSize(2);
  }

  /** Long enough that bounds are dropped and folds remembered, and often wrong in one place. */
  private static List<Integer> nearlyMonotone(Random random) {
    List<Integer> xs = new ArrayList<>();
    int least = random.nextInt(2);
    int spread = 1 + random.nextInt(3);
    int size = random.nextInt(random.nextBoolean() ? 5 : 40);
    for (int x = random.nextInt(9) - 6; xs.size() < size; x += least + random.nextInt(spread)) {
      xs.add(x);
    }
    if (random.nextBoolean()) {
      Collections.reverse(xs);
    }
    if (size > 0 && random.nextBoolean()) {
      int at = random.nextInt(size);
      xs.set(at, xs.get(at) + random.nextInt(7) - 3);
    }
    return xs;
  }

  private static void agreeOnPairs(String predicate, BiPredicate<Integer, Integer> oracle) {
    agree(
        "Chain((a, b) -> " + predicate + ")",
        xs ->
            IntStream.range(0, xs.size())
                .allMatch(i -> xs.stream().skip(i + 1L).allMatch(b -> oracle.test(xs.get(i), b))));
  }

  @Test
  void droppingImpliedBoundsNeverChangesAVerdict() {
    agreeOnPairs("a <= b", (a, b) -> a <= b);
    agreeOnPairs("b < a", (a, b) -> b < a);
    agreeOnPairs("!(a >= b)", (a, b) -> a < b);
    agreeOnPairs("a - 2 <= b", (a, b) -> a - 2 <= b);
    agreeOnPairs("a + 2 > b", (a, b) -> a + 2 > b);
    agreeOnPairs("a <= b && b <= a + 25", (a, b) -> a <= b && b <= a + 25);
    agreeOnPairs("b - a < 25", (a, b) -> b - a < 25);
    agreeOnPairs("a != b", (a, b) -> !a.equals(b));
    agreeOnPairs("a + b > -3", (a, b) -> a + b > -3);
    agreeOnPairs("a < b || a > b + 1", (a, b) -> a < b || a > b + 1);
    agreeOnPairs("-9 / (a - 20) <= b + 99", (a, b) -> -9 / (a - 20) <= b + 99);
  }

  @Test
  void builtInsMeanWhatJavaMeans() {
    agree(
        "v[0] / v[1] == 1 || v[0] % 4 == -1", v -> v.get(0) / v.get(1) == 1 || v.get(0) % 4 == -1);
    agree("len(v) > 2 => v[2] > 0", v -> v.size() <= 2 || v.get(2) > 0);
    agree("sorted(v) <=> distinct(v)", v -> isSorted(v) == (Set.copyOf(v).size() == v.size()));
    agree("abs(sum(v)) > 9", v -> Math.abs(v.stream().mapToInt(x -> x).sum()) > 9);
    agree("max(v) - min(v) < 9", v -> !v.isEmpty() && Collections.max(v) - Collections.min(v) < 9);
    agree("count(v, 0) == 1", v -> Collections.frequency(v, 0) == 1);
    agree("any(v, x -> 6 / x == 3)", v -> v.stream().anyMatch(x -> 6 / x == 3));
    agree("any(elems(v), x -> 6 / x == 3)", v -> !v.contains(0) && v.contains(2));
    agree(
        "all(indices(v), i -> v[i] >= i - 3)",
        v -> IntStream.range(0, v.size()).allMatch(i -> v.get(i) >= i - 3));
  }

  private static boolean isSorted(List<Integer> xs) {
    return xs.stream().sorted().toList().equals(xs);
  }

  @Test
  void foldsOverTailsSeeOnlyTheTail() {
    String spec =
        """
        measure ok(Nil) = true
        measure ok(Cons(h, t)) = !member(h, elems(t)) && sorted(t) && sum(t) + h > -12 && ok(t)
        """;
    RefinedType<List<Integer>> type =
        Target.create().specs(spec).type("ok(v)", new TypeToken<List<Integer>>() {});
    Random random = new Random(3);
    for (int i = 0; i < 1000; i++) {
      List<Integer> xs = nearlyMonotone(random);
      boolean expected = true;
      for (int at = 0; at < xs.size(); at++) {
        List<Integer> tail = xs.subList(at + 1, xs.size());
        int sum = tail.stream().mapToInt(x -> x).sum() + xs.get(at);
        expected &= !tail.contains(xs.get(at)) && isSorted(tail) && sum > -12;
      }
      assertThat(type.check(xs).holds()).as("%s", xs).isEqualTo(expected);
    }
  }

  @Test
  void integersNeverOverflow() {
    Target target = Target.create();

    assertThat(target.type("v + 1 > v && v * v > v", long.class).check(Long.MAX_VALUE).holds())
        .isTrue();
    assertThat(target.type("-v > 0 && v / -1 == abs(v)", long.class).check(Long.MIN_VALUE).holds())
        .isTrue();
    assertThat(target.type("v * v / v == v", long.class).check(1L << 40).holds()).isTrue();
    assertThat(target.type("v % 10 == 6", BigInteger.class).check(BigInteger.TWO.pow(100)).holds())
        .isTrue();
  }

  record Priced(String name, double price, int quantity) {}

  @Test
  void whatTheSpecDoesNotMentionMayBeAnything() {
    RefinedType<Priced> type = Target.create().type("v.quantity > 0", Priced.class);

    assertThat(type.check(new Priced(null, Double.NaN, 1)).holds()).isTrue();
    assertThat(type.check(null).holds()).isFalse();
  }
}
