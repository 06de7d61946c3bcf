package io.jqwiktarget.engine.internal.typing;

import static io.jqwiktarget.engine.internal.typing.Samples.LEAF;
import static io.jqwiktarget.engine.internal.typing.Samples.black;
import static io.jqwiktarget.engine.internal.typing.Samples.red;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typing.Samples.Arr;
import io.jqwiktarget.engine.internal.typing.Samples.Color;
import io.jqwiktarget.engine.internal.typing.Samples.Light;
import io.jqwiktarget.engine.internal.typing.Samples.Link;
import io.jqwiktarget.engine.internal.typing.Samples.Mark;
import io.jqwiktarget.engine.internal.typing.Samples.Num;
import io.jqwiktarget.engine.internal.typing.Samples.Pair;
import io.jqwiktarget.engine.internal.typing.Samples.Pos;
import io.jqwiktarget.engine.internal.typing.Samples.Rose;
import io.jqwiktarget.engine.internal.typing.Samples.Signal;
import io.jqwiktarget.engine.internal.typing.Samples.Str;
import io.jqwiktarget.engine.internal.typing.Samples.True;
import io.jqwiktarget.engine.spec.SpecText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefinementsTest {
  private static final Object NULL = null;

  @Test
  void thePreludeMeansWhatItsNamesSay() {
    Spec.of("int", "Nat").accepts(0).rejects(-1);
    Spec.of("Money", "Pos").accepts(new BigDecimal("0.01")).rejects(new BigDecimal("0.00"));
    Spec.of("int", "Rng(3)").accepts(0, 2).rejects(-1, 3);
    Spec.of("boolean", "True").accepts(true).rejects(false);
    Spec.of("List", "OrdList<Pos>")
        .accepts(List.of(), List.of(1, 1, 2))
        .rejects(List.of(1, 3, 2), List.of(0, 1));
    Spec.of("array", "Sorted").accepts(new int[] {1, 2, 3}).rejects(new int[] {1, 2, 2});
    Spec.of("String", "UniqueList").accepts("ba").rejects("aba");
    Spec.of("Set", "NonEmpty<Nat>").accepts(Set.of(0)).rejects(Set.of(), Set.of(-1));
    Spec.of("List", "Chain((a, b) -> a != b)").accepts(List.of(1, 2, 3)).rejects(List.of(1, 2, 1));
  }

  @Test
  void shadowingLeavesThePreludeWhole() {
    String own =
        "type Nat = Pos  predicate distinct(xs) = false  type Seq<A> = Nil  type OrdListFrom<A>(p) = Nil";
    Spec.of("int", "Nat", own).rejects(0);
    Spec.of("List", "UniqueList", own).accepts(List.of(1, 2));
    Spec.of("List", "OrdList", own).accepts(List.of(1, 2));
    Spec.of("int", "Score", "type Score = Rng(5)").rejects(5);
  }

  @Test
  void aReaderMayGiveARuleAsAJavaPredicate() {
    Spec.of(
            "Integer",
            SpecText.rule("the constraints of x", "@Even", n -> n == null || (Integer) n % 2 == 0),
            "")
        .accepts(2, NULL)
        .rejects(3);
    assertThat(
            Spec.of("String", SpecText.rule("the constraints of x", "@Iban", text -> false), "")
                .verdict("a"))
        .contains("the constraints of x", "@Iban");
  }

  @Test
  void standardTextSeesNoDefinitionOfTheUsers() {
    String own = "predicate len(xs) = true  predicate all(xs, p) = false  type Pos = {v | v < 0}";
    Spec.of(
            "List",
            SpecText.standard("@Size", "{v: Seq<Pos> | len(v) == 1 && all(v, x -> x < 5)}"),
            own)
        .accepts(List.of(1))
        .rejects(List.of(), List.of(-1), List.of(5));
  }

  @Test
  void thePreludesTypesMayBeWrittenOutAsInThePaper() {
    String own =
        """
        type Rng(n)      = {v: int | 0 <= v < n}
        type OrdList<A>  = Nil | Cons(h: A, t: OrdList<{v: A | h <= v}>)
        type Chain<A>(p) = Nil | Cons(h: A, t: Chain<{v: A | p(h, v)}>(p))
        """;
    Spec.of("List", "OrdList<Score>", own)
        .accepts(List.of(0, 0, 99))
        .rejects(List.of(1, 0), List.of(100));
    Spec.of("List", "Falling", own).accepts(List.of(2, 1, 0)).rejects(List.of(2, 0, 1));
  }

  @Test
  void everyAliasOfTheReferenceHoldsItsValues() {
    Spec.of("int", "Between(-1, 1)").accepts(-1, 1).rejects(2);
    Spec.of("Marks", "Marks")
        .accepts(List.of(new Pair<>(1, 99)))
        .rejects(List.of(new Pair<>(0, 0)), List.of(new Pair<>(1, 100)));
    Spec.of("List", "AtMost<Pos>(1)").accepts(List.of(1)).rejects(List.of(0), List.of(1, 1));
    Spec.of("Mark", "Weighted").accepts(new Mark(1, 0)).rejects(new Mark(0, 1));
    Spec.of("List", "Rising").accepts(List.of(1, 1, 2)).rejects(List.of(1, 3, 2));
    Spec.of("Light", "Warm").accepts(Light.RED, Light.YELLOW).rejects(Light.GREEN);
    Spec.of("Optional", "MaybePos")
        .accepts(Optional.empty(), Optional.of(1))
        .rejects(Optional.of(0));
    Spec.of("List", "Falling").accepts(List.of(3, 1)).rejects(List.of(3, 3));
    Spec.of("Set", "Evens").accepts(Set.of(0, 2)).rejects(Set.of(0, 1));
    Spec.of("Link", "Bst")
        .accepts(NULL, new Link(2, new Link(1, null, null), null))
        .rejects(new Link(2, null, new Link(1, null, null)));
    Spec.of("Tree", "OkRBT")
        .accepts(LEAF, black(2, red(1), red(3)))
        .rejects(
            red(2, red(1), LEAF), black(2, black(1, LEAF, LEAF), LEAF), black(2, red(3), LEAF));
  }

  @Test
  void aFunctionTypeChecksItsArguments() {
    Binding pad = Spec.of("Function", "Pad").contract().parameters().get(0);
    assertThat(Checker.checkCall(pad.refinement(), pad.type(), new Object[] {99L}, Map.of()))
        .isNull();
    assertThat(Checker.checkCall(pad.refinement(), pad.type(), new Object[] {100L}, Map.of()))
        .isNotNull();
  }

  @Test
  void typeArgumentsReachEveryPlaceWhereJavaPutsThem() {
    Spec.of("array", "Pos[]").accepts(new int[] {1}).rejects(new int[] {0});
    Spec.of("Map", "Map<Pos, Nat>").accepts(Map.of(1, 0)).rejects(Map.of(0, 1), Map.of(1, -1));
    Spec.of("Optional", "Optional<Pos>").accepts(Optional.empty()).rejects(Optional.of(0));
    Spec.of("Lists", "List<List<Pos>>").accepts(List.of(List.of(1))).rejects(List.of(List.of(0)));
    Spec.of("Tree", "Tree<Pos>").accepts(red(2, red(1), LEAF)).rejects(red(2, red(0), LEAF));
    Spec.of("Tree", "Node<Pos>").accepts(red(1)).rejects(LEAF, red(0));
    Spec.of("Rose", "Rose<Pos>")
        .accepts(new Rose<>(1, List.of(new Rose<>(2, List.of()))))
        .rejects(new Rose<>(1, List.of(new Rose<>(0, List.of()))));
  }

  @Test
  void oneParameterMayStandAtSeveralJavaTypes() {
    String both = "type Both<A>(p) = Signal(color: {v: A | p(v)}, light: {v: A | p(v)}, _, _)";
    Spec.of("Signal", "Both<RED | null>(c -> c != null)", both)
        .accepts(new Signal(Color.RED, Light.RED, true, ""))
        .rejects(
            new Signal(Color.RED, Light.GREEN, true, ""),
            new Signal(Color.BLACK, Light.RED, true, ""));
  }

  @Test
  void aFieldNamesItsSiblingsButHidesNoOuterNameFromThoseBeforeIt() {
    Spec.of("Mark", "Mark({v: int | v < score}, _)")
        .accepts(new Mark(1, 2))
        .rejects(new Mark(2, 2));
    Spec.of("Mark", "Mark(a: {v: int | v < b}, b)").accepts(new Mark(1, 2)).rejects(new Mark(2, 2));
    Spec.of("Mark", "Under(5)", "type Under(score) = Mark({v: int | v < score}, score: Nat)")
        .accepts(new Mark(4, 0))
        .rejects(new Mark(5, 9));
    Spec.of("List", "Cons(h, Cons(h: {v: int | h < v}, Nil))")
        .accepts(List.of(1, 2))
        .rejects(List.of(2, 2), List.of(1));
  }

  @Test
  void theLastBarStartsThePredicate() {
    Spec.of("Json", "{v: Num(Pos) | Arr | v != Num(2) || false}")
        .accepts(new Num(1), new Arr(List.of()))
        .rejects(new Num(0), new Num(2), new Str(""));
  }

  @Test
  void aJavaNameHidesThePreludesAndMayBeRefinedUnderItsOwnName() {
    Spec.of("Pos", "Pos(x: Pos, y: Nat)").accepts(new Pos(1, 0)).rejects(new Pos(0, 0));
    Spec.of("Json", "True | Num").accepts(new True()).rejects(new Str(""));
    Spec.of("Mark", "Mark", "type Mark = {v: Mark | v.score > 0}")
        .accepts(new Mark(0, 1))
        .rejects(new Mark(0, 0));
    Spec.of("Json", "Num | Text", "type Num = Num(Pos)  type Text = Str | null")
        .accepts(new Num(1), new Str(""), NULL)
        .rejects(new Num(0), new True());
  }

  @Test
  void aSubtypeTakesTheAliasesAndMeasuresOfItsSealedType() {
    Spec.of("Node", "{v: OkRBT | v != v.left}").accepts(red(1)).rejects(red(2, red(1), LEAF));
  }

  @Test
  void nullIsInATypeOnlyWhereItIsNamedOrNeeded() {
    Spec.of("Integer", "int").rejects(NULL);
    Spec.of("Integer", "null | Pos").accepts(NULL, 1).rejects(0);
    Spec.of("Integer", "{v: Pos | v == null || v > 1}").accepts(NULL, 2).rejects(1);
    Spec.of("Link", "Up", "type Up = Link(k: Pos, Up, {v: Up | v.key > k})")
        .accepts(new Link(1, null, new Link(2, null, null)))
        .rejects(NULL, new Link(1, null, new Link(1, null, null)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sorted(v)",
        "xs: sorted(xs)",
        "sorted(x)",
        "Up(v)",
        "OrdList",
        "ys: OrdList",
        "ys -> sorted(ys)",
        "{ys | sorted(ys)};"
      })
  void textThatReadsBothWaysIsWhatItsNameIs(String text) {
    Spec.of("List", text, "predicate Up(xs) = sorted(xs)")
        .accepts(List.of(1, 2))
        .rejects(List.of(2, 1));
  }

  @Test
  void definitionsNeedNoLayoutAndKeywordsAreNotReserved() {
    String text =
        "/* any\norder */ type A<T>= B<T>;type B<T>=|Signal(_, _, measure, type: {v: String | measure => len(v) > 0})\r"
            + "// a comment\rpredicate p(type) = type\ntype C = {type: boolean | p(type)}";
    Spec.of("Signal", "A", text)
        .accepts(new Signal(Color.RED, Light.RED, false, ""))
        .rejects(new Signal(Color.RED, Light.RED, true, ""));
    Spec.of("boolean", "C", text).accepts(true).rejects(false);
  }

  @Test
  void oneTextThatArrivesTwiceIsNoDuplicate() {
    List<SpecText> twice = List.of(Spec.REFERENCE, new SpecText("again", Spec.REFERENCE.text()));
    Spec.of(Spec.model(), "Tree", "OkRBT", List.of(twice, twice)).accepts(red(1));
    assertThat(Contracts.signatures(List.of(twice, twice))).hasSize(3);
  }
}
