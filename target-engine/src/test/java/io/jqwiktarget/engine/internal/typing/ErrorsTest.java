package io.jqwiktarget.engine.internal.typing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row gives a fault, the text that the carets must mark, and words of the cause. */
class ErrorsTest {
  private static void check(String message, String marked, String cause) {
    assertThat(message).contains(cause);
    assertThat(Spec.marked(message).strip()).as(message).isEqualTo(marked == null ? "" : marked);
  }

  @Test
  void anErrorGivesTheLineACaretTheCauseAndTheWayThere() {
    assertThat(Spec.error("List", "List<Small>", "// Sizes\ntype Small = {v: Nat | v < lenn(v)}"))
        .isEqualTo(
            """
            specs, line 2, column 28:
                type Small = {v: Nat | v < lenn(v)}
                                           ^^^^
            Unknown function `lenn`. Did you mean `len`?
            This is `Small` at the Java type Integer, used in @Refined on x, line 1, column 6.""");
    assertThat(Spec.error("Mark", "Heavy", "type Heavy = {v: Mark | v.wieght > 9}"))
        .endsWith(
            "Did you mean `weight`?\nThis is `Heavy` at the Java type Mark, used in @Refined on x, line 1, column 1.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '§',
      textBlock =
          """
      v = 1 ~ = ~ write ==
      v > 0 & v < 5 ~ & ~ write &&
      v > 0 and v < 5 ~ and ~ write &&
      v < 0 | v > 5 ~ | ~ write ||
      {v: int | v < 0 | v > 5} ~ | ~ write ||
      List<Nat> && v > 0 ~ && ~ goes in braces
      v: int | v > 0 ~ > ~ goes in braces
      (long) v > 0 ~ v ~ Leave out the cast
      Mark(w: Pos, s: v > w) ~ > ~ goes in braces
      v <> 1 ~ > ~ The comparisons are
      v =< 1 ~ = ~ write <=
      v > 0 ==> v > 1 ~ == ~ write =>
      v > ~ §§ ~ Expected a value, but the text ends
      {v: int | v > 0 ~ §§ ~ Expected `}`
      {v: int} ~ } ~ Expected `|` and a predicate
      {int | v > 0} ~ v ~ Unknown name `v`
      List<Pos ~ §§ ~ Expected `,` or `>`
      v ^ 2 > 0 ~ ^ ~ no powers
      v – 1 > 0 ~ – ~ U+2013 EN DASH
      v ＞ 0 ~ ＞ ~ Write a plain >
      v > 2v ~ 2v ~ is not a number
      v > 09 ~ 09 ~ is not a number
      v == 'ab' ~ 'ab' ~ double quotes
      v == "ab ~ "ab ~ never closed
      v == '\\q' ~ \\q ~ escapes
      v > 0 /* no ~ /* ~ never closed
      type A = Nat ~ type ~ Move it to @Specs
      §§ ~ §§ ~ The text is empty
      """)
  void aSyntaxErrorNamesTheSlip(String text, String marked, String cause) {
    String message = Spec.error("int", text, "");
    if (marked.equals("＞")) {
      assertThat(message).contains(cause, "\n      ^^\n");
    } else {
      check(message, marked, cause);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '§',
      textBlock =
          """
      List ~ OrdLst ~ OrdLst ~ Did you mean `OrdList`?
      List ~ List<nat> ~ nat ~ Did you mean `Nat`?
      List ~ size(v) > 0 ~ size ~ Did you mean `len`?
      List ~ lenght(v) > 0 ~ lenght ~ Did you mean `len`?
      Date ~ True ~ True ~ For any value at all, write _
      List ~ sorted ~ sorted ~ is a function, not a type
      int ~ v < MAX ~ MAX ~ write its value
      char ~ Character.isDigt(v) ~ isDigt ~ Did you mean `isDigit`?
      Map ~ member(1, v) ~ 1 ~ keys(v) or values(v)
      List ~ List<T> ~ T ~ For a type variable of Java, write _
      int ~ Rnge(3) ~ Rnge ~ Did you mean `Rng`?
      int ~ v < limit ~ limit ~ The names here are x and v
      int ~ Rng(5) && v != 1 ~ Rng ~ It is a type
      Mark ~ weight > 0 ~ weight ~ .weight`?
      Mark ~ v.scroe > 0 ~ scroe ~ Did you mean `score`?
      Light ~ v == GREN ~ GREN ~ Did you mean `GREEN`?
      Tree ~ Leaf | Nod(_, _, _, _) ~ Nod ~ Did you mean `Node`?
      Tree ~ v == Lef ~ Lef ~ Did you mean `Leaf`?
      Signal ~ RED == RED ~ RED ~ Say which
      int ~ Rng ~ Rng ~ takes 1 argument in (), but is given 0
      int ~ Rng(1, 2) ~ Rng(1, 2) ~ takes 1 argument in (), but is given 2
      List ~ OrdList<Nat, Nat> ~ OrdList<Nat, Nat> ~ takes 1 type argument
      Pair ~ Pair<Nat> ~ Pair<Nat> ~ takes 2 type arguments
      List ~ len(v, 1) > 0 ~ len(v, 1) ~ as in len(xs)
      List ~ count(v) > 0 ~ count(v) ~ takes 2 arguments, but is given 1
      List ~ Chain(a -> a > 0) ~ a -> a > 0 ~ takes 1 parameter, but is called with 2
      Mark ~ Mark(Pos) ~ Mark(Pos) ~ has 2 fields (weight, score)
      Mark ~ Mark(a, a) ~ a ~ given twice
      Mark ~ Mark(1, _) ~ 1 ~ {v: _ | v == 1}
      Function ~ (a, b) -> Nat ~ (a, b) -> Nat ~ takes 1 parameter
      Function ~ {f: Pad | false} ~ {f: Pad | false} ~ Write an arrow
      int ~ (a) -> Nat ~ (a) -> Nat ~ not a functional interface
      String ~ Nat ~ Nat ~ `Nat` does not fit the Java type String
      Lists ~ OrdList ~ OrdList ~ does not fit the Java type List<List<Integer>>
      array ~ List<Nat> ~ List<Nat> ~ write X[]
      int ~ null | Nat ~ null | Nat ~ has no null
      int ~ Nat | Pos ~ Nat ~ one predicate with ||
      Tree ~ Leaf | Leaf ~ Leaf ~ twice in one choice
      int ~ v + 1 ~ v + 1 ~ Expected a condition
      List ~ v > 0 ~ v ~ Compare its len
      String ~ v[0] == "a" ~ v[0] == "a" ~ single quotes
      Set ~ v[0] > 0 ~ v ~ A set has no order
      Json ~ v.value > 0 ~ v.value ~ different types
      Money ~ v / 2 > 1 ~ v / 2 ~ cannot be divided
      Date ~ v > "1/2/2024" ~ "1/2/2024" ~ Write a date as
      Objects ~ UniqueList ~ UniqueList ~ any class
      Objects ~ len(elems(v)) == 2 ~ v ~ any class
      Order ~ distinct(v.items) ~ v.items ~ `v.items[].price`
      Order ~ v.items[0] != v.items[1] ~ v.items[0] ~ `v.items[0].price`
      Object ~ v > 0 ~ v > 0 ~ any class
      Order ~ Order(List<Item(_, Pos)>) ~ Pos ~ `x.items[].price`
      Order ~ all(v.items, i -> i.price > 0) ~ i.price ~ adapter
      """)
  void aTypeThatDoesNotFitSaysWhy(String type, String text, String marked, String cause) {
    check(Spec.error(type, text, ""), marked, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '§',
      textBlock =
          """
      measure f(Nil) = 0 f(_) = 1 ~ f ~ starts with the word measure
      typ A = Nat ~ typ ~ Did you mean `type`?
      type A = type B = Nat ~ §§ ~ Expected a type, but the definition ends
      type A == Nat ~ == ~ a single =
      type A(n: int) = Nat ~ n: ~ Write the name alone
      scores.spec ~ scores ~ resources =
      type A = Nat type A = Pos ~ A ~ already defined in specs, line 1, column 6
      predicate p(a) = true predicate p(b) = true ~ p ~ already defined
      measure f(Nil) = 0 measure f(Cons(h, t), x) = 0 ~ f ~ the same number
      type A = Rng(1, 2) ~ Rng(1, 2) ~ takes 1 argument
      predicate p(a) = true signature f(a: {v: int | p(v, v)}) ~ p(v, v) ~ takes 1 argument
      type A = A ~ A ~ A -> A
      type A = {v: B | true} type B = null | A ~ A ~ A -> B -> A
      type Id<T> = T type A = Id<A> ~ A ~ A -> A
      measure f(n) = n == 0 ? 0 : f(n - 1) ~ f(n - 1) ~ `f` may not terminate
      measure f(t) = f(t) ~ f(t) ~ no smaller than
      measure f(Cons(h, t), ys) = f(ys, t) ~ f(ys, t) ~ not a part of
      measure f(t) = p(t) ? 0 : 1 predicate p(t) = f(t) > 0 ~ p(t) ~ may not terminate
      measure f(Cons(h, t), ys) = all(ys, t -> f(t, ys)) ~ f(t, ys) ~ may not terminate
      predicate p(n) = all(singleton(n), p) ~ p ~ may not terminate
      """)
  void aFaultyDefinitionIsAnErrorEvenIfUnused(String definitions, String marked, String cause) {
    check(Spec.error("int", "Nat", definitions), marked, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '§',
      textBlock =
          """
      Tree ~ measure f(Leaf) = 0 ~ f ~ no case for `f(Node(_, _, _, _))`
      Tree ~ measure f(Leaf) = 0 measure f(Node(RED, _, _, _)) = 0 ~ f ~ `f(Node(BLACK, _, _, _))`
      List ~ measure f(Nil) = 0 measure f(Cons(_, Nil)) = 0 ~ f ~ `f(Cons(_, Cons(_, _)))`
      Link ~ measure f(Link(_, l, _)) = f(l) + 1 ~ f ~ no case for `f(null)`
      int ~ measure f(0) = 0 ~ f ~ no case for `f(_)`
      List ~ measure f(Leaf) = 0 ~ f ~ Add cases for Nil and Cons
      Tree ~ measure f(Nod(_, _, _, _)) = 1 measure f(_) = 0 ~ Nod ~ Did you mean `Node`?
      Tree ~ measure f(Node(_, l, r)) = 1 measure f(_) = 0 ~ Node(_, l, r) ~ has 4 fields
      Tree ~ measure f(Node(REDD, _, _, _)) = 1 measure f(_) = 0 ~ REDD ~ Did you mean `RED`?
      Tree ~ measure f(Node(_, RED, _, _)) = 1 measure f(_) = 0 ~ RED ~ cannot match
      Tree ~ measure f(_) = 0 measure f(Leaf) = 1 ~ measure f(Leaf) = 1 ~ never reached
      Tree ~ measure f(Leaf) = 0 measure f(Node) = true ~ true ~ as the other cases
      Tree ~ measure f(Leaf) = 0 measure f(Node(_, _, l, l)) = 0 ~ l ~ given twice
      Rose ~ measure f(Rose(_, c)) = f(c[0]) ~ f ~ never gives a value
      List ~ measure f(Nil) = 1 measure f(Cons(_, t)) = 0.5 * f(t) ~ f ~ grows
      """)
  void aMeasureIsCheckedAgainstItsType(String type, String cases, String marked, String cause) {
    String message = Spec.error(type, "f(v) == 0", cases);
    check(message, marked, cause);
    assertThat(message).endsWith("It is reached from `f(v)` in @Refined on x, line 1, column 1.");
  }

  @Test
  void anUnknownNameIsAnErrorOnlyWhereItsDefinitionIsUsed() {
    String shared = "type A = Rgn(1) predicate p(a) = isEvn(a)";
    Spec.of("int", "Nat", shared).accepts(0);
    check(Spec.error("int", "A", shared), "Rgn", "Did you mean `Rng`?");
    check(Spec.error("int", "p(v)", shared), "isEvn", "Did you mean `isEven`?");
  }

  @Test
  void anArgumentThatIsNeverUsedIsStillChecked() {
    String unused = "type Unused<A>(p) = Nat";
    Spec.of("int", "Unused<{v: Pos | v < x}>(a -> a > x)", unused).accepts(0);
    check(Spec.error("int", "Unused<Poss>(a -> true)", unused), "Poss", "Did you mean `Pos`?");
    check(Spec.error("int", "Unused(a -> a > y)", unused), "y", "Unknown name");
  }

  @Test
  void anAliasThatOnlyLooksLikeAJavaTypeIsACycle() {
    check(Spec.error("int", "Loop", "type Loop = {v: Loop | v > 0}"), "Loop", "Loop -> Loop");
    check(
        Spec.error("Tree", "A", "type A = Leaf | B  type B = Node | C  type C = null | B | A"),
        "B",
        "B -> C -> B");
  }
}
