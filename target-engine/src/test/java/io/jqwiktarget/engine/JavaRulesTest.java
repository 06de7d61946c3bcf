package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JavaRulesTest {
  private static final Target SMALL =
      Target.create().bounds(Bounds.DEFAULT.withDepth(3).withWindow(-2, 4));

  record Slot(int start, int length) {
    private boolean fitsInADay() {
      return start >= 0 && length > 0 && start + length <= 24;
    }

    int end() {
      return start + length;
    }

    boolean isBefore(Slot other) {
      return end() <= other.start;
    }

    void check() {
      if (length <= 0) {
        throw new AssertionError("empty");
      }
    }
  }

  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("empty range");
      }
    }
  }

  record Tagged(int number, StringBuffer note) {}

  record Box<T>(T item) {
    T open() {
      return item;
    }
  }

  record Sized(int size, List<Integer> items) {}

  enum Suit {
    CLUBS,
    HEARTS,
    SPADES;

    boolean beats(Suit other) {
      return ordinal() > other.ordinal();
    }
  }

  sealed interface Shape {
    int area();
  }

  record Square(int side) implements Shape {
    @Override
    public int area() {
      return side * side;
    }

    boolean isUnit() {
      return side == 1;
    }
  }

  record Patch(int area) implements Shape {}

  /** Its constructor mends the order, so a copy would hide that a method broke it. */
  static final class Ascending {
    final List<Integer> items;

    Ascending(List<Integer> items) {
      this.items = new ArrayList<>(items);
      Collections.sort(this.items);
    }

    private boolean isValid() {
      return items.equals(items.stream().sorted().toList());
    }

    boolean has(int item) {
      return items.contains(item);
    }

    public void insert(int item) {
      items.add(item);
      Collections.sort(items);
    }

    public void append(int item) {
      items.add(item);
    }
  }

  static final class Rules {
    static final AtomicInteger CALLS = new AtomicInteger();
    static volatile boolean expired;

    static boolean isPrime(int n) {
      return n > 1 && IntStream.range(2, n).noneMatch(d -> n % d == 0);
    }

    static boolean counted(int n) {
      CALLS.incrementAndGet();
      return n % 2 == 0;
    }

    static int half(int n) {
      if (n % 2 != 0) {
        throw new ArithmeticException("odd");
      }
      return n / 2;
    }

    static Integer halfOrNull(int n) {
      return n % 2 == 0 ? n / 2 : null;
    }

    static List<Integer> divisors(int n) {
      return IntStream.rangeClosed(1, n).filter(d -> n % d == 0).boxed().toList();
    }

    static boolean isPalindrome(List<Integer> xs) {
      return IntStream.range(0, xs.size())
          .allMatch(i -> xs.get(i).equals(xs.get(xs.size() - 1 - i)));
    }

    static boolean isWide(int n) {
      return false;
    }

    static boolean isWide(long n) {
      return true;
    }

    static boolean isLong(Object n) {
      return n instanceof Long;
    }

    static boolean isShort(StringBuffer note) {
      return note.length() < 2;
    }

    static boolean spins(int n) {
      while (n == 2 && !Thread.currentThread().isInterrupted()) {
        Thread.onSpinWait();
      }
      return true;
    }

    static boolean recurses(int n) {
      return n != 2 || !recurses(n);
    }

    static boolean drains(List<Integer> xs) {
      xs.clear();
      return true;
    }

    static boolean alternates(int n) {
      return CALLS.incrementAndGet() % 2 == 0;
    }

    static boolean isFresh(int n) {
      return n < 3 || !expired;
    }
  }

  private static List<Integer> integers(String spec) {
    return SMALL.type(spec, int.class).stream().toList();
  }

  @Test
  void aMethodOfAnyVisibilityDecides() {
    Target day = Target.create().bounds(Bounds.DEFAULT.withWindow(0, 24));
    assertThat(day.type("v.fitsInADay()", Slot.class).stream())
        .hasSize(300)
        .doesNotHaveDuplicates()
        .allMatch(Slot::fitsInADay);
    assertThat(day.type("v.fitsInADay()", Slot.class).count()).isEqualTo(300);
    assertThat(day.type("v.fitsInADay()", Slot.class).sample(50, 1)).allMatch(Slot::fitsInADay);
    assertThat(SMALL.type("v.check()", Slot.class).stream())
        .hasSize(7 * 4)
        .allMatch(slot -> slot.length() > 0);
  }

  static Stream<Object[]> rulesInEveryPosition() {
    return Stream.of(
        row("Rules.isPrime(v)", n -> Rules.isPrime(n)),
        row("!Rules.isPrime(v)", n -> !Rules.isPrime(n)),
        row("Rules.isPrime(v) => v > 2", n -> n != 2),
        row("!(Rules.isPrime(v) || v < 0)", n -> n >= 0 && !Rules.isPrime(n)),
        row("(Rules.isPrime(v) <=> v > 2)", n -> Rules.isPrime(n) == n > 2),
        row("Rules.isPrime(v) ? v > 2 : v < 0", n -> Rules.isPrime(n) ? n > 2 : n < 0),
        row("(Rules.isPrime(v) ? 1 : 2) + v != 3", n -> (Rules.isPrime(n) ? 1 : 2) + n != 3),
        row("Rules.half(v) != 1", n -> n % 2 == 0 && n != 2),
        row("!(Rules.half(v) < 1)", n -> n % 2 == 0 && n >= 2),
        row("v == 3 || 4 / Rules.half(v) > 2", n -> n == 3 || n == 2),
        row("Rules.halfOrNull(v) == null", n -> n % 2 != 0),
        row("len(Rules.divisors(v)) == 2", n -> Rules.isPrime(n)),
        row("!any(Rules.divisors(v), d -> d == 2)", n -> n < 1 || n % 2 != 0),
        row("Math.floorMod(v + 1, 3) == 0", n -> Math.floorMod(n + 1, 3) == 0),
        row("io.jqwiktarget.engine.JavaRulesTest.Rules.isPrime(v)", n -> Rules.isPrime(n)));
  }

  private static Object[] row(String spec, IntPredicate oracle) {
    return new Object[] {spec, oracle};
  }

  @ParameterizedTest
  @MethodSource("rulesInEveryPosition")
  void noPositionOfARuleLosesAnInput(String spec, IntPredicate oracle) {
    List<Integer> expected = IntStream.rangeClosed(-2, 4).filter(oracle).boxed().toList();
    assertThat(integers(spec)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(SMALL.referenceMode().type(spec, int.class).stream())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void aRuleMayStandInAMeasureALambdaOrAnAlias() {
    Target target =
        SMALL.specs(
            """
        measure primes(Nil) = 0
        measure primes(Cons(h, t)) = primes(t) + (Rules.isPrime(h) ? 1 : 0)
        measure mirrored(Nil) = false
        measure mirrored(Cons(_, t)) = len(t) == 2 && Rules.isPalindrome(t)
        type Prime = {v: int | Rules.isPrime(v)}
        """);
    Map<String, Predicate<List<Integer>>> oracles =
        Map.of(
            "primes(v) == 1", xs -> xs.stream().filter(Rules::isPrime).count() == 1,
            "count(v, x -> !Rules.isPrime(x)) == 2",
                xs -> xs.stream().filter(x -> !Rules.isPrime(x)).count() == 2,
            "!all(v, x -> Rules.isPrime(x))", xs -> !xs.stream().allMatch(Rules::isPrime),
            "List<Prime>", xs -> xs.stream().allMatch(Rules::isPrime),
            "mirrored(v)", xs -> xs.size() == 3 && xs.get(1).equals(xs.get(2)),
            "Chain((a, b) -> !Rules.isPrime(b - a))",
                xs ->
                    IntStream.range(0, xs.size())
                        .allMatch(
                            j ->
                                IntStream.range(0, j)
                                    .noneMatch(i -> Rules.isPrime(xs.get(j) - xs.get(i)))));
    TypeToken<List<Integer>> lists = new TypeToken<>() {};
    List<List<Integer>> all = target.type("_", lists).stream().toList();
    assertThat(all).hasSize(1 + 7 + 49 + 343);
    oracles.forEach(
        (spec, oracle) ->
            assertThat(target.type(spec, lists).stream())
                .as(spec)
                .containsExactlyInAnyOrderElementsOf(all.stream().filter(oracle).toList()));
  }

  @Test
  void aFieldThatARuleMayOrMayNotComputeLosesNoValue() {
    String spec =
        "len(v.items) <= 1 && (Rules.isPalindrome(v.items) && !v.items.isEmpty() ? v.size == 10 * len(v.items) : v.size < 0)";
    assertThat(SMALL.type(spec, Sized.class).stream().map(Sized::size))
        .containsExactlyInAnyOrder(-2, -1, 10, 10, 10, 10, 10, 10, 10);
  }

  @Test
  void theRestOfTheSpecNarrowsFirstAndTheReportCountsWhatIsLeft() {
    Rules.CALLS.set(0);
    TestReport report =
        Target.create()
            .bounds(Bounds.DEFAULT.withWindow(0, 1_000_000))
            .type("Rules.counted(v) && 10 <= v < 20", int.class)
            .test(n -> n % 2 == 0);
    assertThat(report.isExhaustive()).isTrue();
    assertThat(report.inputs()).isEqualTo(5);
    assertThat(report.gaps()).contains(new Gap.RejectedByRule("Rules.counted(v)", 5));
    assertThat(Rules.CALLS.get()).isLessThan(200);
  }

  @Test
  void aRuleThatRejectsEverythingFailsTheRun() {
    assertThatThrownBy(() -> SMALL.type("Rules.isPrime(v) && v < 2", int.class).test(n -> true))
        .hasMessageContainingAll("no valid input", "Rules.isPrime(v)");
  }

  @Test
  void receiversAndArgumentsAreTheJavaValues() {
    assertThat(SMALL.type("v.beats(CLUBS)", Suit.class).stream())
        .containsExactly(Suit.HEARTS, Suit.SPADES);
    assertThat(SMALL.type("v.area() == 4", Shape.class).stream())
        .containsExactlyInAnyOrder(new Square(-2), new Square(2), new Patch(4));
    assertThat(SMALL.type("v.open() > 2", Box.class, Integer.class).count()).isEqualTo(2);
    assertThat(SMALL.type("v.isUnit()", Shape.class).stream()).containsExactly(new Square(1));
    assertThat(
            SMALL.type("v.toUpperCase() == \"AB\" && v.indexOf('b') == 1", String.class).stream())
        .containsExactly("ab");
    assertThat(SMALL.type("Character.isDigit(v) && '0' < v < 'A'", char.class).stream())
        .containsExactly('1');
    assertThat(
            SMALL
                .tuples(
                    Param.of("a", "v.start == 0", Slot.class),
                    Param.of("b", "v.length == 1 && a.isBefore(v)", Slot.class))
                .count())
        .isEqualTo(7 * 8 / 2);
  }

  @Test
  void overloadsFollowTheDeclaredType() {
    assertThat(SMALL.type("!Rules.isWide(v) && !Rules.isLong(v)", int.class).count()).isEqualTo(7);
    assertThat(SMALL.type("Rules.isWide(v) && Rules.isLong(v)", long.class).count()).isEqualTo(7);
    assertThatThrownBy(() -> integers("Rules.isWide(v + 1)"))
        .hasMessageContaining("isWide(int) and isWide(long) alike");
  }

  @Test
  void aRuleReadsSampledFields() {
    assertThat(
            SMALL
                .supply(
                    StringBuffer.class, random -> new StringBuffer("x".repeat(random.nextInt(4))))
                .type("Rules.isShort(v.note)", Tagged.class)
                .stream())
        .hasSize(7)
        .allMatch(each -> each.note().length() < 2);
  }

  @Test
  void constructibleSkipsWhatAConstructorRefuses() {
    assertThat(Target.create().type("constructible(v)", Range.class).stream()).hasSize(28);
    assertThatThrownBy(() -> Target.create().type("Rules.isPrime(v.low)", Range.class).count())
        .hasMessageContaining("empty range");
  }

  @Test
  void aCheckExplainsByWhatTheRuleDid() {
    assertThat(SMALL.type("Rules.half(v) > 0", int.class).check(3).explanation())
        .contains("it threw java.lang.ArithmeticException: odd");
    assertThat(SMALL.type("v.end() < 3", Slot.class).check(new Slot(2, 2)).explanation())
        .contains("v.end() = 4");
  }

  @Test
  void afterIsTheObjectAsTheCallLeftItAndThePlainNameIsAsItWas() {
    Api api =
        Target.create()
            .specs(
                """
        type Kept(xs, x) = {v | xs.isValid() && xs.has(x)}
        signature insert(this: {v | sorted(v.items) && !v.has(x)}, x: int): {v | after(this).isValid() && after(this).has(x) && !this.has(x)}
        signature append(this: {v | sorted(v.items)}, x: int): Kept(after(this), x)
        """)
            .api(Ascending.class);
    assertThat(api.method("insert").run().isExhaustive()).isTrue();
    assertThat(api.method("append").run().toString())
        .contains("did not leave what it should", "after(this) = ", "xs.isValid()");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
      Rules.spins(v) ~ has not returned on 2 after 1 s
      Rules.recurses(v) ~ overflowed the stack on 2
      Rules.alternates(v) ~ gave different answers
      Rules.isPrim(v) ~ Did you mean `isPrime`?
      Rule.isPrime(v) ~ Unknown name `Rule`
      Rules.isPrime(v, 2) ~ there is only isPrime(int)
      Rules.drains(v) ~ `v` is an integer
      after(v) > 0 ~ Only the type of a result
      """)
  void aFaultyRuleIsAnErrorThatNamesIt(String spec, String message) {
    System.setProperty("jqwik.target.ruleSeconds", spec.contains("spins") ? "1" : "60");
    try {
      assertThatThrownBy(() -> integers(spec))
          .isInstanceOf(TargetException.class)
          .hasMessageContainingAll(spec, message);
    } finally {
      System.clearProperty("jqwik.target.ruleSeconds");
    }
    assertThat(integers("Rules.isPrime(v)")).containsExactly(2, 3);
  }

  @Test
  void aRuleThatChangesItsArgumentIsAnError() {
    assertThatThrownBy(() -> SMALL.type("Rules.drains(v)", List.class, Integer.class).count())
        .hasMessageContainingAll("Rules.drains(v)", "changed its argument from [0] to []");
  }

  @Test
  void aRuleWhoseAnswersDriftIsNeverExhaustive() {
    Rules.expired = false;
    RefinedType<Integer> fresh = SMALL.type("Rules.isFresh(v)", int.class);
    assertThatThrownBy(
            () ->
                fresh.test(
                    n -> {
                      Rules.expired |= n == 3;
                      return true;
                    }))
        .hasMessageContainingAll("Rules.isFresh(v)", "gave different answers");
  }

  @Test
  void theAnswersOfAGeneratedFunctionTakeNoRule() {
    assertThatThrownBy(
            () ->
                SMALL.type(
                    "(x: int) -> {v | Rules.isPrime(v)}",
                    java.util.function.IntUnaryOperator.class))
        .hasMessageContaining("cannot refine the answers");
  }
}
