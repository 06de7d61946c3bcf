package io.jqwiktarget.engine.internal.typing;

import static io.jqwiktarget.engine.internal.typing.Samples.LEAF;
import static io.jqwiktarget.engine.internal.typing.Samples.black;
import static io.jqwiktarget.engine.internal.typing.Samples.red;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typing.Samples.Link;
import io.jqwiktarget.engine.internal.typing.Samples.Rose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  @Test
  void aResultSortIsInferredWhicheverCaseComesFirst() {
    String specs =
        """
        measure items(Cons(h, t)) = union(items(t), singleton(h))
        measure items(Nil) = empty()
        measure top(Node(c, _, l, _)) = l == Leaf ? c : top(l)
        measure top(Leaf) = BLACK
        measure total(Nil) = 1
        measure total(Cons(h, t)) = total(t) + h * 0.25
        """;
    Spec.of("List", "items(v) == elems(v) && total(v) == 1.75", specs)
        .accepts(List.of(1, 2))
        .rejects(List.of(1, 1));
    Spec.of("Tree", "top(v) == RED", specs)
        .accepts(black(2, red(1), LEAF))
        .rejects(LEAF, black(1, LEAF, LEAF));
  }

  @Test
  void measuresMayCallEachOther() {
    String specs =
        """
        measure odds(Cons(h, t)) = evens(t)
        measure odds(Nil) = empty()
        measure evens(Cons(h, t)) = union(odds(t), singleton(h))
        measure evens(Nil) = odds2(0)
        measure odds2(_) = empty()
        measure weight(Rose(x, children)) = x + weights(children)
        measure weights(Cons(h, t)) = weight(h) + weights(t)
        measure weights(Nil) = 0.5
        """;
    Spec.of("List", "sum(odds(v)) == 2 && sum(evens(v)) == 4", specs)
        .accepts(List.of(1, 2, 3))
        .rejects(List.of(2, 1, 3));
    Spec.of("Rose", "weight(v) == 4", specs)
        .accepts(new Rose<>(1, List.of(new Rose<>(2, List.of()))))
        .rejects(new Rose<>(4, List.of()));
  }

  @Test
  void recursionMayGoThroughFieldsIndexesAndQuantifiers() {
    String specs =
        """
        predicate heap(t) = all(t.children, c -> t.label <= c.label && heap(c))
        measure positive(Rose(x, children)) = x > 0 && all(children, positive)
        measure first(t) = len(t.children) == 0 ? t.label : first(t.children[0])
        """;
    Spec.of("Rose", "heap(v) && positive(v) && first(v) == 2", specs)
        .accepts(new Rose<>(1, List.of(new Rose<>(2, List.of()))))
        .rejects(
            new Rose<>(3, List.of(new Rose<>(2, List.of()))),
            new Rose<>(0, List.of(new Rose<>(2, List.of()))));
  }

  @Test
  void aSumOverALambdaReadsOuterNamesAndMayRecurse() {
    Spec.of("Marks", "sum(v, m -> m.first * m.second + len(v) * 0.5) == 16")
        .accepts(List.of(new Samples.Pair<>(1, 2), new Samples.Pair<>(3, 4)))
        .rejects(List.of(new Samples.Pair<>(4, 4)));
    Spec.of("Lists", "sum(v, xs -> sum(xs, x -> x + len(xs) + len(v))) == 11")
        .accepts(List.of(List.of(1, 2), List.of()))
        .rejects(List.of());
    Rose<Integer> leaf = new Rose<>(0, List.of());
    Spec.of("Rose", "size(v) == 3", "measure size(Rose(_, children)) = 1 + sum(children, size)")
        .accepts(
            new Rose<>(0, List.of(leaf, leaf)),
            new Rose<>(0, List.of(new Rose<>(0, List.of(leaf)))))
        .rejects(leaf);
  }

  @Test
  void oneNameServesSeveralTypesAndFallsBackOnTheBuiltIn() {
    String specs =
        """
        measure len(Leaf) = 0
        measure len(Node(_, _, l, r)) = 1 + len(l) + len(r)
        measure len(Rose(_, children)) = 1 + len(children)
        measure max(Leaf) = 0
        measure max(Node(_, k, l, r)) = max(k, max(l), max(r))
        """;
    Spec.of("Tree", "len(v) == len(keys(v)) && max(v) == 2", specs)
        .accepts(red(2, red(1), LEAF))
        .rejects(red(2, red(2), LEAF));
    Spec.of("Rose", "len(v) == 2", specs).accepts(new Rose<>(1, List.of(new Rose<>(2, List.of()))));
    Spec.of("Map", "keys(v) == singleton(1)", specs).accepts(Map.of(1, 2)).rejects(Map.of(2, 1));
  }

  @Test
  void theFirstCaseThatMatchesWins() {
    String specs =
        """
        measure at(Cons(h, _), 0) = h
        measure at(Cons(_, t), i) = at(t, i - 1)
        measure at(Nil, _) = -1
        measure wait(Light.RED) = 2
        measure wait(YELLOW) = 1
        measure wait(other) = 0
        measure sign(-1) = true
        measure sign(_) = false
        measure word("no") = 0
        measure word(s) = len(s)
        """;
    Spec.of("List", "at(v, 1) == 7 && sign(at(v, 2)) && count(v, 7) == 1", specs)
        .accepts(List.of(1, 7))
        .rejects(List.of(7, 1), List.of(1, 7, 1));
    Spec.of("Light", "wait(v) == 1", specs)
        .accepts(Samples.Light.YELLOW)
        .rejects(Samples.Light.RED, Samples.Light.GREEN);
    Spec.of("String", "word(v) == 2", specs).accepts("ok").rejects("no");
  }

  @Test
  void nullHasItsOwnCaseOrItsOwnTest() {
    String specs =
        """
        measure size(Link(_, l, r)) = 1 + size(l) + size(r)
        measure size(null) = 0
        measure size(Nil) = 0
        measure size(Cons(_, t)) = 1 + size(t)
        measure spine(Link(_, l, _)) = l == null ? 1 : 1 + spine(l)
        measure above(null, _) = true
        measure above(Link(k, _, r), lo) = (lo == null || lo < k) && above(r, k)
        """;
    Link two = new Link(2, new Link(1, null, null), null);
    Spec.of("Link", "size(v) == 2 == spine(v) && above(v, null)", specs)
        .accepts(two)
        .rejects(new Link(1, null, null));
    Spec.of("Link", "above(v, null)", specs).rejects(new Link(3, null, two));
    Spec.of("List", "{v: null | List | size(v) == 0}", specs)
        .accepts(null, List.of())
        .rejects(List.of(1));
  }

  @Test
  void aCaseBindsOnlyWhatItReads() {
    Refinement type = Spec.of("Tree", "bh(v) == 0").contract().parameters().get(0).refinement();
    Expr call = ((Expr.Apply) ((Refinement.Where) type).predicate()).operands().get(0);
    Expr.If body = (Expr.If) ((Expr.Call) call).measure().body();
    List<String> bound = new ArrayList<>();
    Expr last = body.otherwise();
    for (; last instanceof Expr.Let let; last = let.body()) {
      bound.add(let.variable().name());
    }
    assertThat(bound).containsExactly("_", "c", "l");
    assertThat(last).isInstanceOf(Expr.Apply.class);
  }
}
