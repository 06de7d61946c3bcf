package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Specs over the idioms of everyday Java, each held against plain Java. */
class JavaAsWrittenTest {
  private static final Target TARGET =
      Target.create().bounds(Bounds.DEFAULT.withDepth(2).withWindow(0, 2));

  private static <T> List<T> values(Target target, String refinement, TypeToken<T> type) {
    return target.type(refinement, type).stream().toList();
  }

  static <T> void assertMeans(
      Target target, String refinement, TypeToken<T> type, Predicate<T> oracle) {
    List<T> all = values(target, "_", type);
    assertThat(values(target, refinement, type))
        .containsExactlyInAnyOrderElementsOf(all.stream().filter(oracle).toList());
    RefinedType<T> refined = target.type(refinement, type);
    assertThat(all).allMatch(value -> refined.check(value).holds() == oracle.test(value));
  }

  sealed interface Figure {}

  sealed interface Shape extends Figure {}

  sealed interface Polygon extends Shape {}

  record Square(int side) implements Polygon {}

  record Rect(int width, int height) implements Polygon {}

  record Circle(int radius) implements Shape {
    int width() {
      return 2 * radius;
    }
  }

  enum Dot implements Shape {
    SMALL,
    BIG
  }

  private static final TypeToken<Shape> SHAPE = TypeToken.of(Shape.class);

  interface Both<L, R> {}

  record Straight<L, R>(L left, R right) implements Both<L, R> {}

  record Crossed<R, L>(L left, R right) implements Both<L, R> {}

  @Test
  void aSupertypesArgumentsAreNeverGivenToTheWrongFields() {
    Target target = Target.create().bounds(Bounds.DEFAULT.withDepth(1));
    String type = "Both<Pos, {v: int | v < 0}>";
    assertThat(target.type(type, new TypeToken<Straight<Integer, Integer>>() {}).stream())
        .containsExactly(new Straight<>(1, -1));
    assertThatThrownBy(() -> target.type(type, new TypeToken<Crossed<Integer, Integer>>() {}))
        .hasMessageContaining("Write Crossed, with its own");
  }

  @Test
  void aSubtypeStandsForAllItsConstructors() {
    assertMeans(TARGET, "Polygon", SHAPE, v -> v instanceof Polygon);
    assertMeans(TARGET, "v instanceof Polygon", SHAPE, v -> v instanceof Polygon);
    assertMeans(TARGET, "Dot | Square", SHAPE, v -> v instanceof Dot || v instanceof Square);
    Target matching = TARGET.specs("measure f(Polygon) = true  measure f(_) = false");
    assertThatThrownBy(() -> matching.type("f(v)", SHAPE)).hasMessageContaining("Square and Rect");
  }

  @Test
  void anAlternativeMayHaveAPredicateOfItsOwn() {
    assertMeans(
        TARGET.specs("type Wide = {v: Rect | v.width > v.height}"),
        "Wide | {c: Circle | c.radius > 1} | BIG",
        SHAPE,
        v ->
            (v instanceof Rect r && r.width() > r.height())
                || v.equals(new Circle(2))
                || v == Dot.BIG);
  }

  @Test
  void anAliasThatAChoiceWouldLoseIsAnError() {
    for (String alias : List.of("Circle = {v | v.radius > 0}", "Circle<A> = Circle(r: Pos)")) {
      assertThatThrownBy(() -> TARGET.specs("type " + alias).type("Circle | Square", SHAPE))
          .hasMessageContaining("both a constructor and an alias");
    }
    assertMeans(
        TARGET.specs("type Circle = Nat"), "Circle | Dot", SHAPE, v -> !(v instanceof Polygon));
  }

  @Test
  void aMiswrittenSpecialCaseIsNotTakenForAnotherTypes() {
    for (String slip : List.of("Rect(0)", "Rekt(0, _)")) {
      Target target =
          TARGET.specs(
              "measure ok("
                  + slip
                  + ") = false  measure ok(Rect(_, _)) = true  measure ok(_) = true");
      assertThatThrownBy(() -> target.type("ok(v)", SHAPE)).hasMessageContaining("`Rect`");
    }
  }

  enum Cup {
    SMALL,
    TALL
  }

  @Test
  void aQualifiedConstantInAPatternIsOfItsOwnEnumAlone() {
    Target target = TARGET.specs("measure f(Dot.SMALL) = true  measure f(_) = false");
    assertMeans(target, "f(v)", TypeToken.of(Dot.class), v -> v == Dot.SMALL);
    assertMeans(target, "!f(v)", TypeToken.of(Cup.class), v -> true);
  }

  sealed interface Animal {}

  sealed interface Bird extends Animal {}

  sealed interface Swimmer extends Animal {}

  record Duck() implements Bird, Swimmer {}

  record Lark() implements Bird {}

  @Test
  void aConstructorMayStandUnderSeveralSubtypes() {
    TypeToken<Bird> bird = TypeToken.of(Bird.class);
    assertMeans(TARGET, "v instanceof Swimmer", bird, v -> v instanceof Swimmer);
    assertMeans(TARGET, "Swimmer | Lark", bird, v -> true);
  }

  sealed interface Event {}

  interface Orders {
    record Created(int id) implements Event {}
  }

  interface Users {
    record Created(boolean admin) implements Event {}
  }

  @Test
  void constructorsThatShareANameAreToldApartByWhatHoldsThem() {
    TypeToken<Event> event = TypeToken.of(Event.class);
    assertMeans(TARGET, "Users.Created", event, v -> v instanceof Users.Created);
    assertMeans(TARGET, "v == Orders.Created(1)", event, new Orders.Created(1)::equals);
    assertThatThrownBy(() -> TARGET.type("Created", event))
        .hasMessageContainingAll("Orders.Created", "Users.Created");
  }

  sealed interface Pile<T> {
    int size();

    int top();
  }

  enum Bottom implements Pile<Object> {
    INSTANCE;

    @Override
    public int size() {
      return 0;
    }

    @Override
    public int top() {
      throw new NoSuchElementException();
    }
  }

  record Layer<T>(int size, int top, Pile<T> below) implements Pile<T> {}

  @Test
  void aSharedLeafEndsEveryTypeAndAnswersAsItDoesInJava() {
    TypeToken<Pile<String>> pile = new TypeToken<>() {};
    assertThat(values(TARGET, "_", pile)).hasSize(1 + 9 + 81).first().isSameAs(Bottom.INSTANCE);
    assertMeans(TARGET, "v.size() < 1", pile, v -> v.size() < 1);
    assertMeans(TARGET, "v.top() < 1", pile, v -> v instanceof Layer && v.top() < 1);
  }

  @Test
  void aMethodThatNeedsFieldsIsNeverTakenForUndefined() {
    assertThatThrownBy(() -> TARGET.type("v.width() > 0", SHAPE))
        .hasMessageContaining("Circle works out `width` in Java code");
  }

  static final class Chain {
    final Object lock = new Object();
    final Chain next;
    final int length;

    Chain(Chain next) {
      this.next = next;
      this.length = next == null ? 1 : next.length + 1;
    }
  }

  @Test
  void aComputedFieldIsAFieldOnceASpecNamesIt() {
    TypeToken<Chain> chain = TypeToken.of(Chain.class);
    Target target =
        TARGET.specs(
            """
                measure stored(null) = 0
                measure stored(Chain(_, n)) = n
                type Sound = null | Chain(next: Sound, length: {v: int | v == 1 + stored(next)})
                """);
    assertThat(values(target, "Chain(_)", chain)).extracting(c -> c.length).containsExactly(1, 2);
    assertThat(values(target, "{v: Sound | v.length > 1}", chain))
        .extracting(c -> c.length)
        .containsExactly(2);
    assertThat(target.type("v.length == 1", chain).check(new Chain(null)).holds()).isTrue();
    assertThatThrownBy(() -> values(target, "v.length > 0", chain))
        .hasMessageContainingAll("'length' of Chain", "equate it with a measure");
  }

  static final class Span {
    final int high;
    final int low;

    Span(int low, int high) {
      this.low = low;
      this.high = high;
    }
  }

  @Test
  void thePlainClassWhoseFieldsAreAllNamedTakesThemInAnyOrder() {
    assertThat(
            values(
                TARGET, "Span(low: Nat, high: {v: int | low < v})", TypeToken.<Span>of(Span.class)))
        .hasSize(3)
        .allMatch(span -> span.low < span.high);
  }

  abstract static class Peano {
    private Peano() {}

    static final class Zero extends Peano {}

    static final class Next extends Peano {
      Peano previous;
    }
  }

  @Test
  void aClassWithOnlyPrivateConstructorsCountsAsSealed() {
    assertThat(TARGET.type("Zero | Next(Zero)", Peano.class).count()).isEqualTo(2);
  }

  @Test
  void typeArgumentsRefineAFunction() {
    RefinedType<Function<Integer, Integer>> type =
        TARGET.type("Function<Pos, Pos>", new TypeToken<>() {});
    TestReport report = type.test(f -> f.apply(1) > 0);
    assertThat(report.passed()).isTrue();
    assertThat(report.inputs()).isEqualTo(2);
    assertThat(type.test(f -> f.apply(0) > 0).toString()).contains("precondition");
  }

  @Test
  void listsOfStringsSortAndListsMatchTheirConstructors() {
    assertMeans(
        TARGET,
        "sorted(v)",
        new TypeToken<List<String>>() {},
        v -> v.equals(v.stream().sorted().toList()));
    assertMeans(
        TARGET,
        "v == Cons(1, Cons(_, Nil))",
        new TypeToken<List<Integer>>() {},
        v -> v.size() == 2 && v.get(0) == 1);
  }

  @Test
  void trueFitsEveryType() {
    assertThat(TARGET.type("true", double.class).check(0.5).holds()).isTrue();
    assertThat(TARGET.type("true", IntPredicate.class).test(f -> f.test(0) == f.test(0)).inputs())
        .isEqualTo(2);
  }

  enum Coin {
    PENNY(1),
    NICKEL(5),
    DIME(10);

    final int cents;

    Coin(int cents) {
      this.cents = cents;
    }

    boolean isSilver() {
      return this != PENNY;
    }
  }

  @Test
  void theFieldsAndAccessorsOfAnEnumAreRead() {
    assertMeans(
        TARGET,
        "sum(v, c -> c.cents) > 5 && v[0].isSilver()",
        new TypeToken<List<Coin>>() {},
        v -> v.stream().mapToInt(c -> c.cents).sum() > 5 && v.get(0).isSilver());
  }

  @Test
  void aResultThatCannotBeEnumeratedIsStillNotNull() {
    Target target = TARGET.specs("signature id(x: int): UUID");
    assertThat(target.api(Ids.class).run().toString()).contains("does not allow null");
  }

  static final class Ids {
    @SuppressWarnings("NullAway") // This is the fault to be found.
    static UUID id(int x) {
      return x == 1 ? null : new UUID(0, x);
    }
  }
}
