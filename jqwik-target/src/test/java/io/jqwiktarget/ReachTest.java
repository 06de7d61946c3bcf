package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.adapter.Targetable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.ByteRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

/** Wherever an annotation stands, it is obeyed or refused. */
class ReachTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          narrowRange     | [126, 127]
          writtenScope    | [0, 1, 2]
          sameScopeInside | [[], [0], [1], [2], [3], [4]]
          scopeOnComponent | [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
          diamond         | [0, 1, 2, 3, 4, 5]
          closedClass     | [0, 1]
          adaptedSubtype  | [0, 1]
          functionResult  | [0, 1]
          mutableParts    | [[[1], [1]], [[1], [2]], [[2], [1]], [[2], [2]]]
          """)
  void theseAreTheInputs(String property, String inputs) {
    assertThat(Outcome.of(Fixture.class, property).passed().seen()).hasToString(inputs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          scopeOnArgument  | @Scope on a type argument of xs would be ignored
          scopeOnDataType  | @Scope on the class Deep would be ignored
          onGetter         | @Refined on the method Sized.size() would be ignored
          onInterface      | @Refined on the class Marked would be ignored
          inImplements     | @Refined on an interface that Full names would be ignored
          onConstructor    | @IntRange on the parameter x that builds a Built would be ignored
          onOneFieldOfTwo  | @Refined on the parameter y that builds a Half would be ignored
          onFunction       | @Chars on the result of next in f
          """)
  void theseAreRefused(String property, String message) {
    assertThat(Outcome.of(Fixture.class, property).errorBeforeAnyTry()).contains(message);
  }

  @Test
  void aListingThatEndsAtANullIsNotTakenForAll() {
    assertThat(Outcome.of(Fixture.class, "filteredNull").passed().seen())
        .contains("1", "null", "3");
  }

  @Test
  void aGroupPassesOnTheTypeVariableOfItsClass() {
    EngineTestKit.engine("jqwik")
        .configurationParameter("jqwik.database", "")
        .configurationParameter("jqwik.reporting.usejunitplatform", "true")
        .selectors(DiscoverySelectors.selectClass(OfPositives.class))
        .execute()
        .testEvents()
        .assertStatistics(tests -> tests.succeeded(1).failed(0));
  }

  interface Laws<E> {
    @Property
    default boolean isPositive(@ForAll E x) {
      return x instanceof Integer number && number > 0;
    }
  }

  abstract static class Grouped<T> {
    @Group
    class Inner implements Laws<T> {}
  }

  static class OfPositives extends Grouped<@Refined("Pos") Integer> {}

  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE_USE, ElementType.PARAMETER})
  @Refined("Nat")
  @Scope(max = 4)
  @interface Few {}

  @Retention(RetentionPolicy.RUNTIME)
  @Refined("Bit")
  @Specs("type Bit = Rng(2)")
  @interface Bit {}

  abstract static class Closed {
    private Closed() {}

    static final class Only extends Closed {
      @Bit int x;
    }
  }

  interface Open {}

  record Listed(@Bit int x) implements Open {}

  static class OpenAdapter implements Targetable.Subtypes<Open> {
    @Override
    public Class<?> type() {
      return Open.class;
    }

    @Override
    public List<Class<?>> subtypes() {
      return List.of(Listed.class);
    }
  }

  interface Maker {
    Listed make();
  }

  interface Counter {
    @Chars('a')
    int next();
  }

  record Wide(@Scope(max = 9) @Refined("Nat") int x) {}

  @Scope(depth = 9)
  record Deep(@Refined("Nat") int x) {}

  sealed interface Sized {
    @Refined("Pos")
    int size();
  }

  record Box(int size) implements Sized {}

  @Refined("v.x > 0")
  interface Marked {}

  record Mark(int x) implements Marked {}

  sealed interface Crate<T> {}

  record Full<T>(T item) implements Crate<@Refined("Pos") T> {}

  static class Built {
    final int x;

    Built(@IntRange(min = 1) int x) {
      this.x = x;
    }
  }

  static class Half {
    @Refined("Pos")
    final int x;

    final int y;

    Half(@Refined("Pos") int x, @Refined("Pos") int y) {
      this.x = x;
      this.y = y;
    }
  }

  @Scope(max = 1)
  interface Root {}

  interface Left extends Root {}

  @Scope(max = 5)
  interface Right extends Root {}

  static class Fixture implements Left, Right {
    @Property
    @Scope(min = 126, max = 130)
    void narrowRange(@ForAll @Refined("true") @ByteRange(min = 1, max = 127) int x) {
      see(x);
    }

    @Property
    void writtenScope(@ForAll @Few @Scope(max = 2) int x) {
      see(x);
    }

    @Property
    @Scope(depth = 1, max = 4)
    void sameScopeInside(@ForAll List<@Few Integer> xs) {
      see(xs);
    }

    @Property
    void diamond(@ForAll @Refined("Nat") int x) {
      see(x);
    }

    @Property
    void closedClass(@ForAll Closed closed) {
      see(((Closed.Only) closed).x);
    }

    @Property
    @Adapters(OpenAdapter.class)
    void adaptedSubtype(@ForAll @Refined("true") Open open) {
      see(((Listed) open).x());
    }

    @Property
    void functionResult(@ForAll @Refined("true") Maker maker) {
      see(maker.make().x());
    }

    @Property
    void mutableParts(@ForAll @Refined("v == 0") int k, @ForAll("rows") List<List<Integer>> rows) {
      see(rows.toString());
      rows.forEach(List::clear);
    }

    @Provide
    Arbitrary<List<List<Integer>>> rows() {
      return Arbitraries.of(1, 2).list().ofSize(1).list().ofSize(2);
    }

    @Property(tries = 50)
    void filteredNull(@ForAll @Refined("v == 0") int k, @ForAll("gappy") Integer x) {
      see(String.valueOf(x));
    }

    @Provide
    Arbitrary<Integer> gappy() {
      return Arbitraries.of(1, 2, 3).map(x -> x == 2 ? null : x).filter(x -> true);
    }

    @Property
    void scopeOnArgument(@ForAll List<@Few Integer> xs) {}

    @Property
    void scopeOnComponent(@ForAll Wide wide) {
      see(wide.x());
    }

    @Property
    void scopeOnDataType(@ForAll Deep deep) {}

    @Property
    void onGetter(@ForAll @Refined("true") Sized sized) {}

    @Property
    void onInterface(@ForAll @Refined("true") Mark mark) {}

    @Property
    void inImplements(@ForAll @Refined("true") Crate<Integer> crate) {}

    @Property
    void onConstructor(@ForAll @Refined("true") Built built) {}

    @Property
    void onOneFieldOfTwo(@ForAll Half half) {}

    @Property
    void onFunction(@ForAll @Refined("true") Counter f) {}
  }
}
