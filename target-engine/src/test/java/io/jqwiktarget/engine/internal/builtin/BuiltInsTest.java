package io.jqwiktarget.engine.internal.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds both meanings of each function to plain Java. */
class BuiltInsTest {
  private static final Target TARGET =
      Target.create().bounds(Bounds.DEFAULT.withDepth(3).withWindow(-1, 2));
  private static final TypeToken<List<Integer>> LISTS = new TypeToken<>() {};
  private static final List<List<Integer>> ALL = TARGET.type("_", LISTS).stream().toList();

  static Stream<Object[]> functions() {
    return Stream.of(
        row("len(v) == 2", xs -> xs.size() == 2),
        row("sum(v) == 2", xs -> numbers(xs).sum() == 2),
        row("sum(elems(v)) == 2", xs -> numbers(xs).distinct().sum() == 2),
        row("sum(v, x -> x * len(v)) == 6", xs -> numbers(xs).sum() * xs.size() == 6),
        row(
            "sum(elems(v), x -> abs(x)) == 2",
            xs -> numbers(xs).distinct().map(Math::abs).sum() == 2),
        row("count(v, x -> x > 0) == 2", xs -> numbers(xs).filter(x -> x > 0).count() == 2),
        row(
            "count(elems(v), x -> x > 0) == 1",
            xs -> numbers(xs).distinct().filter(x -> x > 0).count() == 1),
        row("count(v, x -> 2 / x > 1) == 0", xs -> !xs.contains(0) && !xs.contains(1)),
        row(
            "max(v) - min(v) == 1",
            xs -> !xs.isEmpty() && Collections.max(xs) - Collections.min(xs) == 1),
        row(
            "max(len(v), 2, sum(v)) == min(3, sum(v))",
            xs ->
                Math.max(Math.max(xs.size(), 2), numbers(xs).sum())
                    == Math.min(3, numbers(xs).sum())),
        row("sorted(v)", xs -> xs.equals(xs.stream().sorted().toList())),
        row(
            "sorted(v, x -> -abs(x))",
            xs -> xs.equals(xs.stream().sorted(Comparator.comparing(x -> -Math.abs(x))).toList())),
        row(
            "sorted(v, x -> x > 0 ? \"b\" : \"ab\")",
            xs -> xs.equals(xs.stream().sorted(Comparator.comparing(x -> x > 0)).toList())),
        row("!distinct(v)", xs -> numbers(xs).distinct().count() < xs.size()),
        row("distinct(v, abs)", xs -> numbers(xs).map(Math::abs).distinct().count() == xs.size()),
        row("!distinct(elems(v), x -> x * x)", xs -> xs.contains(1) && xs.contains(-1)),
        row(
            "!distinct(v, x -> 2 / x)",
            xs -> !xs.contains(0) && numbers(xs).distinct().count() < xs.size()),
        row(
            "all(indices(v), i -> v[i] != i)",
            xs -> IntStream.range(0, xs.size()).allMatch(i -> xs.get(i) != i)),
        row(
            "any(v, x -> 1 / x == 1)",
            xs -> numbers(xs).filter(x -> x == 0 || x == 1).findFirst().orElse(0) == 1),
        row("member(1, v) && !v.contains(2)", xs -> xs.contains(1) && !xs.contains(2)),
        row("subset(v, union(singleton(0), singleton(2)))", xs -> Set.of(0, 2).containsAll(xs)),
        row("disjoint(v, indices(v))", xs -> IntStream.range(0, xs.size()).noneMatch(xs::contains)),
        row(
            "difference(v, indices(v)) == empty()",
            xs -> numbers(xs).allMatch(x -> 0 <= x && x < xs.size())),
        row(
            "len(intersection(v, indices(v))) == 2",
            xs -> IntStream.range(0, xs.size()).filter(xs::contains).count() == 2));
  }

  private static IntStream numbers(List<Integer> xs) {
    return xs.stream().mapToInt(x -> x);
  }

  private static Object[] row(String spec, Predicate<List<Integer>> oracle) {
    return new Object[] {spec, oracle};
  }

  @ParameterizedTest
  @MethodSource("functions")
  void bothMeaningsAgreeWithJava(String spec, Predicate<List<Integer>> oracle) {
    RefinedType<List<Integer>> type = TARGET.type(spec, LISTS);
    List<List<Integer>> expected = ALL.stream().filter(oracle).toList();
    assertThat(expected.size()).isBetween(1, ALL.size() - 1);
    assertThat(ALL.stream().filter(xs -> type.check(xs).holds()))
        .as("checked")
        .containsExactlyElementsOf(expected);
    assertThat(type.stream()).as("generated").containsExactlyInAnyOrderElementsOf(expected);
  }

  enum When {
    before,
    after
  }

  @Test
  void aUsersOwnDefinitionOfANameKeepsItsMeaning() {
    Target own =
        TARGET.specs(
            """
        measure count(Nil, x) = 0
        measure count(Cons(h, t), x) = count(t, x) + (h == x ? 1 : 0)
        predicate after(n) = n > 1
        type Is(w) = {v | v == w}
        """);
    assertThat(own.type("count(v, 1) == 2 && count(v, x -> after(x)) == 1", LISTS).stream())
        .containsExactlyInAnyOrder(List.of(1, 1, 2), List.of(1, 2, 1), List.of(2, 1, 1));
    Target unused = TARGET.specs("type Is(w) = {v | v == w}  type Elsewhere = {v | count(v) > 0}");
    assertThat(unused.type("Is(after)", When.class).stream()).containsExactly(When.after);
  }
}
