package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.arbitraries.RefinedArbitrary;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import javax.tools.ToolProvider;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.FromData;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.configurators.ArbitraryConfiguratorBase;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueElements;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.domains.DomainContextBase;
import net.jqwik.api.providers.TypeUsage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisuseTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          syntax             | @Refined on xs, line 1
          misspelt           | OrdList
          wrongJavaType      | @Refined on flag
          missingFile        | absent.spec
          withoutForAll      | x has @Refined but no @ForAll
          withProviderName   | x has both @Refined and an arbitrary
          withFrom           | @From on x
          returnsVoid        | it is void
          scopeOnOrdinary    | n has @Scope
          scopeOnPlain       | there is none
          negativeDepth      | @Scope for x: The scope's depth is -1
          leastSize          | size is -2147483648
          noSeconds          | seconds = 0
          emptyWindow        | min (5) is above its max (1)
          withData           | @FromData
          uniqueBy           | @UniqueElements on xs
          misplaced          | @Size on x
          lengthOfArray      | @StringLength on words
          onClass            | @Refined on the class Whole would be ignored
          onTypeVariable     | type variable T would be ignored
          onBound            | type variable T would be ignored
          onConstructor      | the parameter count that builds a Stock
          inComponent        | @DoubleRange on Odd.count in odd
          configuratorMethod | @Prime on x
          configuratorByHand | @Doubled on x
          namesResolved      | reporter
          unlistable         | EXHAUSTIVE needs every value of s
          noArbitrary        | no arbitrary for other
          emptyOrdinary      | arbitrary for n has no value
          faultyProvider     | Nta
          unfillable         | thread
          mentionsDecimal    | price
          """)
  void failsBeforeAnyTryAndNamesTheProperty(String property, String expected) {
    assertThat(Outcome.of(Fixture.class, property).errorBeforeAnyTry())
        .startsWith("In the property Fixture." + property + "(")
        .contains(expected);
  }

  @Test
  void aConstructorThatRejectsAValueIsNoCounterexample() {
    Outcome run = Outcome.of(Fixture.class, "rejected");

    assertThat(run.error()).contains("Fixture.rejected(strict)", "Strict", "no twos");
    assertThat(run.coverage()).startsWith("NOT exhaustive");
  }

  @Test
  void anEngineErrorInsideATryIsNeitherShownAsASampleNorShrunk() {
    Outcome run = Outcome.of(Fixture.class, "noAnswer");

    assertThat(run.error()).contains("Fixture.noAnswer(f, n)");
    assertThat(run.seen()).hasSize(1);
  }

  @Test
  void aMalformedShardIsAnError() {
    assertThat(Outcome.with("shard", "9/8", Fixture.class, "rejected").errorBeforeAnyTry())
        .contains("not a shard");
  }

  @Test
  void withoutParameterNamesTheErrorSaysHowToGetThem(@TempDir Path directory) throws Exception {
    Path source = directory.resolve("Nameless.java");
    Files.writeString(
        source,
        """
        import io.jqwiktarget.Refined;
        import net.jqwik.api.*;
        public class Nameless {
          @Property void bare(@ForAll @Refined("Nat") int k, @ForAll @Refined("k < v") int n) {}
          @Property void named(@ForAll @Refined("k: Nat") int k, @ForAll @Refined("k < v") int n) {}
        }
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader())) {
      Class<?> nameless = loader.loadClass("Nameless");
      assertThat(Outcome.of(nameless, "bare").error()).contains("-parameters", "@Refined on arg1");
      assertThat(Outcome.of(nameless, "named").passed().coverage()).startsWith("exhaustive: 6 ");
    }
  }

  record Odd(@Refined("Nat") @DoubleRange(max = 1) int count) {}

  @Refined("v.count > 0")
  record Whole(int count) {}

  static final class Stock {
    final int count;

    Stock(@Refined("Pos") int count) {
      this.count = count;
    }
  }

  record Priced(BigDecimal price) {}

  record Busy(@Refined("Nat") int count, Thread thread) {}

  record Strict(int value) {
    Strict {
      if (value == 2) {
        throw new IllegalArgumentException("no twos");
      }
    }
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Prime {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Doubled {}

  static class Absolute implements Function<Integer, Object> {
    @Override
    public Object apply(Integer value) {
      return Math.abs(value);
    }
  }

  static class Configured extends DomainContextBase {
    public class Primes extends ArbitraryConfiguratorBase {
      public Arbitrary<Integer> configure(Arbitrary<Integer> arbitrary, Prime prime) {
        return arbitrary.filter(n -> BigInteger.valueOf(n).isProbablePrime(20));
      }
    }

    public class Doubles implements ArbitraryConfigurator {
      @Override
      public <T> Arbitrary<T> configure(Arbitrary<T> arbitrary, TypeUsage type) {
        return type.isAnnotated(Doubled.class) ? arbitrary.injectDuplicates(0.5) : arbitrary;
      }
    }
  }

  static class Fixture {
    @Property
    void syntax(@ForAll @Refined("{v: OrdList | len(v) >") List<Integer> xs) {}

    @Property
    void misspelt(@ForAll @Refined("OrdLst") List<Integer> xs) {}

    @Property
    void wrongJavaType(@ForAll @Refined("OrdList") boolean flag) {}

    @Property
    @Specs(resources = "absent.spec")
    void missingFile(@ForAll @Refined("Nat") int x) {}

    @Property
    void withoutForAll(@Refined("Nat") int x) {}

    @Property
    void withProviderName(@ForAll("none") @Refined("Nat") int x) {}

    @Property
    void withFrom(@ForAll @From("none") @Refined("Nat") int x) {}

    @Property
    @Returns("Nat")
    void returnsVoid(@ForAll int x) {}

    @Property
    void scopeOnOrdinary(@ForAll @Refined("Nat") int x, @ForAll @Scope(depth = 2) int n) {}

    @Property
    @Scope(depth = 2)
    void scopeOnPlain(@ForAll int n) {}

    @Property
    @Scope(depth = -1)
    void negativeDepth(@ForAll @Refined("Nat") int x) {}

    @Property
    @Scope(size = Integer.MIN_VALUE)
    void leastSize(@ForAll @Refined("Nat") int x) {}

    @Property
    @Scope(seconds = 0)
    void noSeconds(@ForAll @Refined("Nat") int x) {}

    @Property
    @Scope(max = 1)
    void emptyWindow(@ForAll @Refined("Nat") @Scope(min = 5) int x) {}

    @Property
    @FromData("rows")
    void withData(@ForAll @Refined("Nat") int x) {}

    @Property
    void uniqueBy(
        @ForAll @Refined("OrdList") @UniqueElements(by = Absolute.class) List<Integer> xs) {}

    @Property
    void misplaced(@ForAll @Refined("Nat") @Size(2) int x) {}

    @Property
    void lengthOfArray(@ForAll @Refined("true") @StringLength(2) String[] words) {}

    @Property
    void onClass(@ForAll List<Whole> wholes) {}

    @Property
    <@Refined("Pos") T extends Integer> void onTypeVariable(@ForAll T x) {}

    @Property
    <T extends @Refined("Pos") Integer> void onBound(@ForAll T x) {}

    @Property
    void onConstructor(@ForAll Stock stock) {}

    @Property
    void inComponent(@ForAll Odd odd) {}

    @Property
    @Domain(Configured.class)
    void configuratorMethod(@ForAll @Refined("Nat") @Prime int x) {}

    @Property
    @Domain(Configured.class)
    void configuratorByHand(@ForAll @Refined("Nat") @Doubled int x) {}

    @Property
    void namesResolved(@ForAll @Refined("v < reporter") int x, int reporter) {}

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void unlistable(@ForAll @Refined("Nat") int x, @ForAll String s) {}

    @Property
    void noArbitrary(@ForAll @Refined("Nat") int x, @ForAll Priced other) {}

    @Property
    void emptyOrdinary(@ForAll @Refined("Nat") int x, @ForAll("none") int n) {}

    @Provide
    Arbitrary<Integer> none() {
      return Arbitraries.of(1, 2).filter(n -> n > 2);
    }

    @Property
    void faultyProvider(@ForAll("faulty") int x) {}

    @Provide
    Arbitrary<Integer> faulty() {
      return RefinedArbitrary.of("Nta", int.class);
    }

    @Property
    void unfillable(@ForAll Busy busy) {}

    @Property
    void mentionsDecimal(@ForAll @Refined("v.price > 0") Priced item) {}

    @Property
    void rejected(@ForAll @Refined("v.value >= 0") Strict strict) {}

    @Property
    void noAnswer(
        @ForAll @Refined("(x: int) -> {v: int | x < v && v < 2}") IntUnaryOperator f,
        @ForAll int n) {
      see(n);
      f.applyAsInt(5);
    }
  }
}
