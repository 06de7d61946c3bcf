package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.adapter.Targetable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.Year;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Negative;
import net.jqwik.api.constraints.NotBlank;
import net.jqwik.api.constraints.NotEmpty;
import net.jqwik.api.constraints.Positive;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueChars;
import net.jqwik.api.constraints.UniqueElements;
import net.jqwik.api.constraints.Whitespace;
import net.jqwik.api.constraints.WithNull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          typeArgument   | [] [0] [1]
          component      | Span[low=0,high=1] Span[low=0,high=2] Span[low=1,high=2]
          nestedRecord   | Optional.empty Optional[Span[low=0,high=1]]
          field          | 1 2 3
          meta           | 0 1 2 3 99
          metaOfMeta     | 1 2 3 99
          ownArbitrary   | Span[low=5,high=-5]
          componentOnly  | Die[pips=1] Die[pips=2]
          specsOnType    | Coin[cents=1] Coin[cents=2]
          adapted        | 1 2 3
          resource       | 0 1
          shadowed       | 3
          intRange       | 1 2 3 8 9
          openRange      | 0 1 2 3
          longRange      | -3 -2 -1
          signs          | [-1,1]
          size           | [false] [true]
          notEmptyUnique | [0] [1] [0,1] [1,0]
          characters     | x 0 1
          word           | xy yx
          notBlank       | x
          whitespace     | 9 10 11 12 13 28 29 30 31 32
          scaled         | 0.01 0.02
          withNull       | null 1 2 3
          decimals       | 0.5 0.6 0.7
          """)
  void generatesExactly(String property, String expected) {
    List<String> values = List.of(expected.split(" "));

    assertThat(Outcome.of(Fixture.class, property).passed().seen())
        .map(value -> value.toString().replace(" ", ""))
        .containsExactlyInAnyOrderElementsOf(values);
  }

  @Test
  void theNearestAttributeOfAScopeWins() {
    assertThat(Outcome.of(Outer.Sub.class, "merged").passed().seen())
        .containsExactlyInAnyOrderElementsOf(
            Oracle.pairs(
                Oracle.lists(1, Oracle.range(5, 6)),
                Oracle.lists(2, Oracle.range(4, 6)),
                (xs, ys) -> true));
  }

  @Test
  void theExtremesOfLongAreUsableAsAWindow() {
    assertThat(Outcome.of(Fixture.class, "extremes").passed().seen())
        .containsExactly(List.of(Long.MIN_VALUE, Long.MAX_VALUE));
  }

  @Test
  void sampledFieldsComeFromJqwikWithTheirConstraintsAndAreNamed() {
    Outcome run = Outcome.of(Fixture.class, "sampled").passed();
    List<Item> items = run.seen().stream().map(Item.class::cast).toList();

    assertThat(items).hasSize(1000);
    assertThat(items.subList(0, 20))
        .map(Item::count)
        .containsExactlyInAnyOrderElementsOf(Oracle.range(1, 20));
    assertThat(items).allMatch(item -> 1 <= item.price() && item.price() <= 2);
    assertThat(items).allMatch(item -> item.tax().signum() > 0 && item.weights().size() == 2);
    assertThat(items).map(Item::id).doesNotHaveDuplicates();
    assertThat(items).map(Item::label).containsOnly("provided");
    assertThat(run.coverage()).contains("20 inputs", "sampled at random:", "price", "id");
    assertThat(run.report()).doesNotContain("EXHAUSTIVE");
    assertThat(Outcome.of(Fixture.class, "sampled").seen()).isEqualTo(run.seen());
  }

  @Test
  void theProgrammaticApiSeesAnnotationsOnDataTypes() {
    assertThat(Target.create().type("true", Coin.class).count()).isEqualTo(2);
  }

  record Span(@Refined("Nat") int low, @Refined("low < v") int high) {}

  @Retention(RetentionPolicy.RUNTIME)
  @java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
  @Refined("1 <= v <= 2")
  @interface Pips {}

  record Die(@Pips int pips) {
    // A precondition of this constructor, and no invariant.
    Die(@Refined("v > 9") int first, int second) {
      this(first - second);
    }
  }

  record Price(@Positive BigDecimal amount) {}

  record Item(
      @Refined("Pos") int count,
      @DoubleRange(min = 1, max = 2) double price,
      @Positive BigDecimal tax,
      @Size(2) Set<Double> weights,
      @From("labels") Object label,
      Instant sold,
      UUID id) {}

  @Specs("type Small = {v: int | v == 1 || v == 2}")
  record Coin(@Refined("Small") int cents) {}

  static final class Counter {
    @Refined("Pos")
    final int count;

    Counter(int count) {
      this.count = count;
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @Specs("type Score = Rng(100)")
  @Refined("Score")
  @interface Score {}

  @Retention(RetentionPolicy.RUNTIME)
  @Score
  @Positive
  @interface Pass {}

  static final class Years implements Targetable.Scalar<Year> {
    @Override
    public Class<?> type() {
      return Year.class;
    }

    @Override
    public Year decode(long number) {
      return Year.of((int) number);
    }

    @Override
    public Integer encode(Year year) {
      return year.getValue();
    }
  }

  @Specs(resources = "digits.spec")
  static class Fixture {
    @Property
    @Scope(depth = 1)
    void typeArgument(@ForAll List<@Refined("Nat") Integer> xs) {
      see(xs);
    }

    @Property
    @Scope(depth = 2)
    void component(@ForAll Span span) {
      see(span);
    }

    @Property
    @Scope(depth = 1)
    void nestedRecord(@ForAll Optional<Span> span) {
      see(span);
    }

    @Property
    void field(@ForAll Counter counter) {
      see(counter.count);
    }

    @Property
    void meta(@ForAll @Score int s) {
      see(s);
    }

    @Property
    void metaOfMeta(@ForAll @Pass int s) {
      see(s);
    }

    @Property
    void ownArbitrary(@ForAll("backwards") Span span) {
      see(span);
    }

    @Provide
    Arbitrary<Span> backwards() {
      return Arbitraries.just(new Span(5, -5));
    }

    @Property
    void specsOnType(@ForAll Coin coin) {
      see(coin);
    }

    @Property
    @Adapters(Years.class)
    void adapted(@ForAll @Refined("v > 0") Year year) {
      see(year);
    }

    @Property
    void resource(@ForAll @Refined("Bit") int x) {
      see(x);
    }

    @Property
    @Specs("type Bit = {v: int | v == 3}")
    void shadowed(@ForAll @Refined("Bit") int x) {
      see(x);
    }

    @Property
    void intRange(@ForAll @Refined("int") @IntRange(min = 1, max = 9) int x) {
      see(x);
    }

    @Property
    void openRange(@ForAll @Refined("int") @IntRange int x) {
      see(x);
    }

    @Property
    void longRange(@ForAll @Refined("int") @LongRange(min = Long.MIN_VALUE, max = -1) long x) {
      see(x);
    }

    @Property
    @Scope(depth = 1)
    void signs(@ForAll @Refined("int") @Negative int a, @ForAll @Refined("int") @Positive int b) {
      see(a, b);
    }

    @Property
    void size(@ForAll @Refined("true") @Size(1) List<Boolean> xs) {
      see(xs);
    }

    @Property
    void notEmptyUnique(
        @ForAll @Refined("true") @NotEmpty @UniqueElements List<@IntRange(max = 1) Integer> xs) {
      see(xs);
    }

    @Property
    void componentOnly(@ForAll Die die) {
      see(die);
    }

    @Property
    void characters(@ForAll @Refined("true") @Chars('x') @CharRange(from = '0', to = '1') char c) {
      see(c);
    }

    @Property
    void word(
        @ForAll @Refined("true") @StringLength(2) @UniqueChars @Chars({'x', 'y'}) String word) {
      see(word);
    }

    @Property
    @Scope(depth = 1)
    void notBlank(@ForAll @Refined("true") @NotBlank @Chars({' ', '\t', 'x'}) String word) {
      see(word);
    }

    @Property
    void whitespace(@ForAll @Refined("v < 'z'") @Whitespace char c) {
      see((int) c);
    }

    @Property
    @Adapters(decimalScale = 2)
    void scaled(@ForAll @Refined("v.amount < 0.03") Price price) {
      see(price.amount());
    }

    @Property
    void withNull(@ForAll @Refined("Pos") @WithNull Integer x) {
      see(String.valueOf(x));
    }

    @Property
    @Scope(min = 0, max = 20)
    void decimals(
        @ForAll @Refined("true") @Scale(1) @BigRange(min = "0.5", max = "0.8", maxIncluded = false)
            BigDecimal x) {
      see(x);
    }

    @Property
    void extremes(
        @ForAll @Refined("int") @Scope(min = Long.MIN_VALUE, max = Long.MIN_VALUE) long low,
        @ForAll @Refined("int") @Scope(min = Long.MAX_VALUE, max = Long.MAX_VALUE) long high) {
      see(low, high);
    }

    @Property(seed = "6")
    @Scope(depth = 20)
    void sampled(@ForAll Item item) {
      see(item);
    }

    @Provide
    Arbitrary<Object> labels() {
      return Arbitraries.just("provided");
    }
  }

  @Scope(depth = 9, min = 0, max = 6)
  static class Outer {
    @Scope(depth = 8, min = 4)
    static class Base {}

    @Scope(depth = 7)
    static class Sub extends Base {
      @Property
      @Scope(depth = 2)
      void merged(
          @ForAll @Refined("true") @Scope(depth = 1, min = 5) List<Integer> xs,
          @ForAll @Refined("true") List<Integer> ys) {
        see(xs, ys);
      }
    }
  }
}
