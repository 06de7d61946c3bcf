package io.jqwiktarget.engine.internal.typing;

import static io.jqwiktarget.engine.internal.typing.Samples.LEAF;
import static io.jqwiktarget.engine.internal.typing.Samples.black;
import static io.jqwiktarget.engine.internal.typing.Samples.red;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class ExpressionsTest {
  /** Each fact is also negated, so that neither a constant nor an undefined value passes. */
  private static void holds(String type, Object value, String... facts) {
    for (String fact : facts) {
      Spec.of(type, fact).accepts(value);
      Spec.of(type, "!(" + fact + ")").rejects(value);
    }
  }

  private static void agrees(String predicate, IntPredicate java) {
    Spec spec = Spec.of("int", predicate);
    for (int v = -7; v <= 7; v++) {
      assertThat(spec.verdict(v) == null).as("%s at %s", predicate, v).isEqualTo(java.test(v));
    }
  }

  @Test
  void operatorsBindAsJavasDo() {
    agrees("1 + v * 2 - 3 - v > v / 2 % 3", v -> 1 + v * 2 - 3 - v > v / 2 % 3);
    agrees("-v % 3 == -1 || v > 2 && v != 4", v -> -v % 3 == -1 || (v > 2 && v != 4));
    agrees("v < 0 == v % 2 < 0", v -> v < 0 == v % 2 < 0);
    agrees("v == 1 == false", v -> v != 1);
    agrees("v > 3 ? v < 6 : v > 0 ? false : v<-4", v -> v > 3 ? v < 6 : v <= 0 && v < -4);
    agrees("v>=-2&&!(v>=3)", v -> v >= -2 && v < 3);
    agrees("Math.abs(v) == Math.max(v, 2)", v -> Math.abs(v) == Math.max(v, 2));
    agrees("v == -7 / 2 || v == -7 % 2", v -> v == -3 || v == -1);
  }

  @Test
  void comparisonsChainAndImplicationGroupsToTheRight() {
    agrees("-2 <= v < 3 != v + 2", v -> -2 <= v && v < 3 && v != 1);
    agrees("v == abs(v) == v * v", v -> v == 0 || v == 1);
    agrees("v > 0 => v > 2 => v > 4", v -> v <= 2 || v > 4);
    agrees("v > 0 => v > 2 <=> v < 5", v -> (v <= 0 || v > 2) == v < 5);
  }

  @Test
  void anUndefinedPredicateHoldsNoValue() {
    agrees("6 / v != 1000", v -> v != 0);
    agrees("v == 0 || 6 / v > 2", v -> v >= 0 && v <= 2);
    agrees("v > 0 || 1 / 0 == 0", v -> v > 0);
    Spec.of("List", "v[1] != 7").accepts(List.of(1, 2)).rejects(List.of(1));
  }

  @Test
  void literalsReadAsJavasDo() {
    holds(
        "int",
        255,
        "v == 0xFF == 0b1111_1111 == 0377 == 2_55L",
        "v == 2.55e2",
        "254.9 < v < 255.1d",
        ".5 * v == 127.5");
    holds(
        "int",
        1,
        "Long.MAX_VALUE + v == 9_223_372_036_854_775_808",
        "Integer.MIN_VALUE == -2147483648");
    holds("char", '\n', "v == '\\n' == '\\12' == '\\u000A' == 10", "v + 'a' == 'k'");
    holds("String", "a\"b", "v == \"a\\\"b\"", "v != \"\"", "v[1] == '\"'");
  }

  @Test
  void signsFromAWordProcessorReadAsTheirPlainForms() {
    agrees("−2 ≤\u00A0v ∧ v ≠ 0 ∧ ¬(v ≥ 3)", v -> -2 <= v && v != 0 && v < 3);
    holds("String", "ab", "v == “ab”", "v[0] == ‘a’");
    Spec.of("int", "Gro\u0308ße", "type Größe = Pos").accepts(1).rejects(0);
  }

  @Test
  void collectionsHaveTheBuiltInsAndJavasMethods() {
    holds(
        "List",
        List.of(3, 1, 3),
        "len(v) == v.size() == 3",
        "sum(v) == 7",
        "min(v) == 1 && max(v) == 3 && max(1, 5, v[0]) == 5",
        "!sorted(v) && !distinct(v) && !v.isEmpty() && v != Nil",
        "len(elems(v)) == 2",
        "all(indices(v), i -> v.get(i) > 0) && any(v, x -> x == 1) && !any(v, isEven)",
        "v.contains(1) && !member(2, v)",
        "v == union(singleton(1), singleton(3), empty())",
        "subset(singleton(1), v) && disjoint(v, singleton(2))",
        "difference(v, singleton(3)) == intersection(v, singleton(1))");
    holds("array", new int[] {1, 2}, "v.length == 2 && sorted(v)");
    holds("String", "ab", "v.length() == 2 && v.charAt(1) == 'b' && v.contains('a')");
    holds(
        "Set",
        Set.of(2, 1),
        "v == union(singleton(1), singleton(2))",
        "all(v, x -> x < 3) && len(v) == 2");
    holds("Lists", List.of(List.of(1, 2), List.of()), "all(v, sorted) && v[0] != v[1]");
  }

  @Test
  void stringsAreOrderedAsJavaOrdersThem() {
    List<String> words = List.of("", "a", "ab", "b", "ba");
    for (String left : words) {
      for (String right : words) {
        int order = left.compareTo(right);
        String facts =
            "(v < W) == %s && (v <= W) == %s && (v > W) == %s && (v >= W) == %s"
                .formatted(order < 0, order <= 0, order > 0, order >= 0);
        Spec.of("String", facts.replace("W", '"' + right + '"')).accepts(left);
      }
    }
  }

  @Test
  void mapsAndOptionalsAreReadByTheirMethods() {
    holds(
        "Map",
        Map.of(1, 10, 2, 20),
        "v[1] == 10 && v.get(2) == 20",
        "keys(v) == v.keySet() && sum(keys(v)) == 3",
        "sum(values(v)) == 30 && v.values().contains(10) && v.containsValue(20)",
        "v.containsKey(1) && !v.containsKey(10)",
        "all(v, e -> e.value == 10 * e.getKey())");
    holds(
        "Optional",
        Optional.of(4),
        "v.isPresent() && !v.isEmpty() && v.get() == 4 == v.orElse(0)",
        "v == Some(4) && v != None && v != Present(5)",
        "len(v) == 1 && elems(v) == singleton(4) && all(v, isEven) && !any(v, x -> x > 4)");
    holds(
        "Optional",
        Optional.empty(),
        "v == Empty && v.orElse(9) == 9",
        "len(v) == 0 && elems(v) == empty() && all(v, x -> false) && !any(v, x -> true)");
  }

  @Test
  void fieldsAreReadAcrossConstructors() {
    holds(
        "Tree",
        black(2, red(1), LEAF),
        "v.key == v.key() == v.getKey() == 2",
        "v.left.color == RED && v.color == Color.BLACK",
        "v instanceof Node && v.right == Leaf && v.left != v.right",
        "v.left == Node(RED, 1, Leaf, _)");
    Spec.of("Tree", "v.key != 0").rejects(LEAF);
    Spec.of("Json", "v instanceof Num && v.value > 0 || v instanceof Str && len(v.value) == 1")
        .accepts(new Samples.Num(1), new Samples.Str("a"))
        .rejects(new Samples.Num(0), new Samples.Str(""), new Samples.True());
  }

  @Test
  void aConstantIsOfTheEnumThatItMeets() {
    holds(
        "Signal",
        new Samples.Signal(Samples.Color.BLACK, Samples.Light.RED, true, "t"),
        "RED == v.light && v.color != RED",
        "v.light < GREEN && v.color.ordinal() == 1",
        "v.light == (v.isOn() ? RED : GREEN)",
        "member(RED, singleton(v.light))",
        "member(v.light, union(singleton(RED), singleton(GREEN)))",
        "v.type == \"t\"");
  }

  @Test
  void decimalsAreAlignedAndDatesCountDays() {
    holds(
        "Money",
        new BigDecimal("9.99"),
        "9 < v < 10",
        "v == 9.990 && v < 9.991",
        "v + 1 == 10.99",
        "v * v == 99.8001",
        "max(v, 10) == 10 && -v == -9.99",
        "v % 1 == 0.99",
        "v.compareTo(BigDecimal.TEN) < 0");
    holds(
        "Date",
        LocalDate.of(2024, 2, 28),
        "\"2024-01-01\" <= v < \"2025-01-01\"",
        "v + 2 == \"2024-03-01\"",
        "v - \"2024-02-01\" == 27",
        "v.isAfter(\"2024-02-27\") && !v.isBefore(v)");
    Spec.of(
            "Date",
            "From(\"2024-01-02\")",
            "type From(d) = {v: LocalDate | later(v, d)} predicate later(a, b) = a >= b")
        .accepts(LocalDate.of(2024, 1, 2))
        .rejects(LocalDate.of(2024, 1, 1));
  }
}
