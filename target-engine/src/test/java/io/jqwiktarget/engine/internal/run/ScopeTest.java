package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Fixtures.LONG;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.run.Fixtures.Color;
import io.jqwiktarget.engine.internal.run.Fixtures.Leaf;
import io.jqwiktarget.engine.internal.run.Fixtures.Link;
import io.jqwiktarget.engine.internal.run.Fixtures.Node;
import io.jqwiktarget.engine.internal.run.Fixtures.Pair;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which values a scope holds. Every rule must come out the same in both modes. */
class ScopeTest {
  record Order(int total, List<Integer> amounts) {}

  record Item(int price, int quantity) {}

  record Cart(long total, List<Item> items) {}

  record Chain(int value, Chain next) {}

  record Cell(@Nullable Integer value, @Nullable Cell next) {}

  record Bead(Color color, int weight, @Nullable Bead next) {}

  record Twig(byte size, @Nullable Twig left, @Nullable Twig right) {}

  private static <T> List<T> values(boolean reference, Trial trial) {
    trial.options.reference(reference);
    return trial.values();
  }

  private static <T> List<T> values(boolean reference, TypeUse type, String refinement) {
    return values(reference, Trial.in(Bounds.DEFAULT).with("x", type, refinement));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anIntegerTakesTheNeighboursOfItsConstants(boolean reference) {
    assertThat(values(reference, INT, "Score")).containsExactlyInAnyOrder(0, 1, 2, 3, 99);
    assertThat(values(reference, INT, "1024 <= v <= 65535"))
        .containsExactlyInAnyOrder(1024, 1025, 65534, 65535);
    assertThat(values(reference, INT, "v >= 10 * 10 - 1")).containsExactlyInAnyOrder(99, 100);
    assertThat(values(reference, INT, "v == -50 || v == 3")).containsExactlyInAnyOrder(-50, 3);
    assertThat(values(reference, TypeUse.of(Byte.class), "v >= 127")).containsExactly((byte) 127);
    assertThat(values(reference, LONG, "v >= 9223372036854775807")).containsExactly(Long.MAX_VALUE);
    assertThat(values(reference, INTS, "len(v) == 1 && count(v, 42) == 1"))
        .containsExactly(List.of(42));
    assertThat(values(reference, INTS, "len(v) == 1 && all(v, e -> e > 70)"))
        .containsExactly(List.of(71));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void constantsStayWithTheIntegerThatIsComparedWithThem(boolean reference) {
    List<Pair<List<Integer>, List<Integer>>> pairs =
        values(
            reference,
            Trial.in(depth(1))
                .with(
                    "x", TypeUse.of(Pair.class, INTS, INTS), "Pair<OrdList<Score>, OrdList<Nat>>"));
    assertThat(pairs.stream().flatMap(pair -> pair.first().stream()).distinct())
        .containsExactlyInAnyOrder(0, 1, 99);
    assertThat(pairs.stream().flatMap(pair -> pair.second().stream()).distinct())
        .containsExactlyInAnyOrder(0, 1);
    assertThat(
            values(
                reference,
                Trial.in(depth(1))
                    .with("n", INT, "v >= len(xs) + 1")
                    .with("xs", INTS, "len(v) < 50")))
        .containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void constantsReachTheMembersOfCollections(boolean reference) {
    TypeUse string = TypeUse.of(String.class);
    assertThat(values(reference, string, "member(v, union(singleton(\"ab\"), singleton(\"xy\")))"))
        .containsExactlyInAnyOrder("ab", "xy");
    assertThat(
            values(reference, TypeUse.of(List.class, string), "len(v) == 1 && v.contains(\"xy\")"))
        .containsExactly(List.of("xy"));
    assertThat(
            values(reference, TypeUse.of(Map.class, string, INT), "len(v) == 1 && v[\"id\"] == 7"))
        .containsExactly(Map.of("id", 7));
    assertThat(
            values(
                reference, INTS, "len(v) == 1 && difference(elems(v), singleton(100)) == empty()"))
        .containsExactly(List.of(100));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDefinitionWithinItselfKeepsTheConstantsThatAreWrittenThere(boolean reference) {
    String specs =
        """
      type Below<A>(n) = {v: A | v < n}
      type From(n) = Nil | Cons({v | v == n}, From(50))
      measure from(Nil, n)        = true
      measure from(Cons(h, t), n) = h == n && from(t, n == 0 ? 50 : -50)
      """;
    assertThat(
            values(
                reference,
                Trial.in(depth(1)).specs(specs).with("x", INT, "Below<Below<Nat>(50)>(100)")))
        .containsExactlyInAnyOrder(0, 1, 49);
    assertThat(values(reference, Trial.in(depth(2)).specs(specs).with("x", INTS, "From(0)")))
        .containsExactly(List.of(), List.of(0), List.of(0, 50));
    assertThat(values(reference, Trial.in(depth(3)).specs(specs).with("x", INTS, "from(v, 0)")))
        .containsExactly(List.of(), List.of(0), List.of(0, 50), List.of(0, 50, -50));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWindowIsExactAndIsCutToTheJavaType(boolean reference) {
    assertThat(values(reference, Trial.in(depth(3).withWindow(2, 4)).with("x", INT, "Score")))
        .containsExactlyInAnyOrder(2, 3, 4);
    assertThat(
            values(
                reference,
                Trial.in(depth(3).withWindow(126, 9999)).with("x", TypeUse.of(byte.class), "int")))
        .containsExactlyInAnyOrder((byte) 126, (byte) 127);
    assertThat(values(reference, Trial.in(depth(3).withMin(2)).with("x", INT, "Score")))
        .containsExactlyInAnyOrder(2, 3, 99);
    assertThat(values(reference, Trial.in(depth(1).withMin(10)).with("x", INT, "int")))
        .containsExactlyInAnyOrder(10, 11);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void charactersRunFromLowerCaseAAndTakeTheirConstants(boolean reference) {
    TypeUse character = TypeUse.of(char.class);
    assertThat(values(reference, character, "true")).containsExactlyInAnyOrder('a', 'b', 'c', 'd');
    assertThat(values(reference, character, "'0' <= v <= '9'"))
        .containsExactlyInAnyOrder('0', '1', '8', '9');
    assertThat(
            values(
                reference,
                Trial.in(depth(2))
                    .with(
                        "x",
                        TypeUse.of(String.class),
                        "len(v) == 2 && all(v, c -> c == '(' || c == ')')")))
        .containsExactlyInAnyOrder("((", "()", ")(", "))");
    assertThat(values(reference, TypeUse.of(String.class), "v == \"Hi\"")).containsExactly("Hi");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFieldThatIsEquatedWithAMeasureIsComputedOutsideTheWindow(boolean reference) {
    for (String type :
        List.of(
            "v.total == sum(v.amounts)", "Order(total: {v: int | sum(amounts) == v}, amounts)")) {
      List<Order> orders =
          values(
              reference,
              Trial.in(depth(2).withWindow(5, 6)).with("x", TypeUse.of(Order.class), type));
      assertThat(orders)
          .extracting(Order::total)
          .containsExactlyInAnyOrder(0, 5, 6, 10, 11, 11, 12);
    }
    String specs =
        "measure cost(Nil) = 0\nmeasure cost(Cons(i, t)) = i.price * i.quantity + cost(t)";
    List<Cart> carts =
        values(
            reference,
            Trial.in(depth(1).withWindow(5, 6))
                .specs(specs)
                .with("x", TypeUse.of(Cart.class), "v.total == cost(v.items)"));
    assertThat(carts).extracting(Cart::total).containsExactlyInAnyOrder(0L, 25L, 30L, 30L, 36L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFieldKeepsItsWindowWhereItsEquationDoesNotApply(boolean reference) {
    List<Order> orders =
        values(
            reference,
            Trial.in(depth(1).withWindow(5, 6))
                .with(
                    "x",
                    TypeUse.of(Order.class),
                    "len(v.amounts) > 0 => v.total == 2 * sum(v.amounts)"));
    assertThat(orders).extracting(Order::total).containsExactlyInAnyOrder(5, 6, 10, 12);
    String specs = "measure price(Item(p, _)) = p\nmeasure quantity(Item(_, q)) = q";
    assertThat(
            values(
                reference,
                Trial.in(depth(1))
                    .specs(specs)
                    .with("x", TypeUse.of(Item.class), "price(v) == quantity(v)")))
        .hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFieldIsComputedEvenWhereTheShapeFoldsItsTermToAConstant(boolean reference) {
    String specs =
        """
      measure length(Chain(_, n)) = n == null ? 1 : 1 + length(n)
      type Counted = null | Chain(value: {v | v == (next == null ? 1 : 1 + length(next))}, next: Counted)
      measure mass(RED)   = 10
      measure mass(BLACK) = 20
      type Weighed = Bead(color, weight: {v | v == mass(color)}, _)
      """;
    Bounds bounds = depth(1).withWindow(5, 6);
    assertThat(
            values(
                reference,
                Trial.in(bounds).specs(specs).with("x", TypeUse.of(Chain.class), "Counted")))
        .containsExactly(null, new Chain(1, null));
    assertThat(
            values(
                reference,
                Trial.in(bounds).specs(specs).with("x", TypeUse.of(Bead.class), "Weighed")))
        .containsExactlyInAnyOrder(new Bead(Color.RED, 10, null), new Bead(Color.BLACK, 20, null));
    List<Order> orders =
        values(
            reference,
            Trial.in(bounds)
                .with("x", TypeUse.of(Order.class), "v.total == (len(v.amounts) == 0 ? -1 : 1)"));
    assertThat(orders).extracting(Order::total).containsExactly(-1, 1, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theConditionOfAnEquationMayReadItsField(boolean reference) {
    List<Order> orders =
        values(
            reference,
            Trial.in(depth(1).withWindow(5, 6))
                .with(
                    "x", TypeUse.of(Order.class), "v.total == 5 || v.total == 2 * sum(v.amounts)"));
    assertThat(orders).extracting(Order::total).containsExactlyInAnyOrder(5, 5, 5, 0, 10, 12);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anEquationComputesItsFieldOnEitherSideOfAnOr(boolean reference) {
    for (String first :
        List.of("v.total == 2 * sum(v.amounts)", "doubled(v)", "(doubled(v) || false)")) {
      Trial trial =
          Trial.in(depth(1).withWindow(5, 6))
              .specs("predicate doubled(o) = len(o.amounts) < 9 && o.total == 2 * sum(o.amounts)")
              .with("x", TypeUse.of(Order.class), first + " || v.total == 5 || v.total == 77");
      List<Order> orders = values(reference, trial);
      assertThat(orders).extracting(Order::total).containsExactlyInAnyOrder(5, 5, 5, 0, 10, 12);
    }
  }

  @Test
  void shortcutsKeepAFieldThatDependsOnItselfOnlyInOtherShapes() {
    Trial trial =
        Trial.in(depth(2).withWindow(5, 6))
            .with(
                "x",
                TypeUse.of(Order.class),
                "v.total == (len(v.amounts) == 2 ? sum(v.amounts) : v.total) && v.total * v.total > 140")
            .with("y", INTS, "len(v) + len(x.amounts) == 2");
    trial.shortcuts = Sessions.EAGER;
    assertThat(trial.values()).containsExactly(new Order(12, List.of(6, 6)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aComputedFieldNeedsNoValueInTheWindow(boolean reference) {
    String specs =
        """
      measure size(null)          = 0
      measure size(Twig(_, l, r)) = 1 + size(l) + size(r)
      type Sized = null | Twig({v | v == 1 + size(l) + size(r)}, l: Sized, r: Sized)
      """;
    assertThat(
            values(
                reference,
                Trial.in(depth(2).withWindow(1000, 1001))
                    .specs(specs)
                    .with("x", TypeUse.of(Twig.class), "Sized")))
        .hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMeasureMayGiveNull(boolean reference) {
    String specs =
        """
      measure first(null)           = 0
      measure first(Cell(x, _))     = x
      measure top(Leaf)             = null
      measure top(Node(_, k, _, _)) = k
      """;
    Bounds bounds = depth(1).withWindow(0, 1);
    assertThat(
            values(
                reference,
                Trial.in(bounds).specs(specs).with("x", TypeUse.of(Cell.class), "first(v) != 0")))
        .containsExactlyInAnyOrder(new Cell(null, null), new Cell(1, null));
    assertThat(
            values(
                reference,
                Trial.in(bounds).specs(specs).with("x", Fixtures.TREE, "top(v) == null")))
        .containsExactly(new Leaf());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPredicateNamesNullEvenIfAMeasureUsedItFirst(boolean reference) {
    String specs = "predicate absent(n) = n == null\nmeasure rank(n) = absent(n) ? 0 : n";
    assertThat(
            values(
                reference,
                Trial.in(depth(1))
                    .specs(specs)
                    .with(
                        "x",
                        TypeUse.of(Pair.class, INT, INT),
                        "rank(v.first) == 0 && v.second == 0 && absent(v.first)")))
        .containsExactly(new Pair<>(null, 0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nullAppearsOnlyWhereItIsNamedOrNeeded(boolean reference) {
    Trial chains = Trial.in(depth(2).withWindow(0, 0)).with("x", TypeUse.of(Chain.class), "true");
    assertThat(values(reference, chains))
        .containsExactly(new Chain(0, null), new Chain(0, new Chain(0, null)));
    assertThat(
            values(
                reference,
                Trial.in(depth(1).withWindow(0, 0)).with("x", TypeUse.of(Link.class), "Bst")))
        .containsExactly(null, new Link(0, null, null));
    assertThat(values(reference, INT, "v == null || v > 2")).containsExactlyInAnyOrder(null, 3);
    assertThat(values(reference, INT, "null | Rng(1)")).containsExactlyInAnyOrder(null, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aParameterTypedAsOneConstructorCountsItsOwnLevel(boolean reference) {
    List<Node> nodes =
        values(
            reference,
            Trial.in(depth(2).withWindow(0, 0)).with("x", TypeUse.of(Node.class), "true"));
    assertThat(nodes).hasSize(18).allMatch(node -> Oracles.height(node) <= 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aConstantPastLongIsRefusedAndNotSkipped(boolean reference) {
    assertThatThrownBy(
            () ->
                values(
                    reference,
                    TypeUse.of(BigInteger.class),
                    "v < 100_000_000_000 * 100_000_000_000"))
        .hasMessageContaining("stay within the range of long");
  }
}
