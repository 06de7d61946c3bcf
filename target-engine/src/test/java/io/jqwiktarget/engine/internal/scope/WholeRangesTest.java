package io.jqwiktarget.engine.internal.scope;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.Param;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values under whole ranges, against closed forms and plain Java. */
class WholeRangesTest {
  private static final Bounds WHOLE = Bounds.DEFAULT.withWholeRanges();

  private static final Target TARGET =
      Target.create()
          .bounds(WHOLE)
          .specs(
              """
              type Between(lo, hi) = {v: int | lo <= v <= hi}
              type Below(n) = Nil | Cons(h: {v | 0 <= v < n}, t: Below(h))
              type Bst<A> = Leaf | Node(key: A, left: Bst<{v: A | v < key}>, right: Bst<{v: A | key < v}>)
              predicate isMonth(m) = 1 <= m && m <= 12
              predicate isDigit(c) = '0' <= c <= '9'
              measure digits(Nil) = true
              measure digits(Cons(c, t)) = isDigit(c) && digits(t)
              measure luhn(Nil) = 0
              measure luhn(Cons(c, t)) = luhn(t) + (len(t) % 2 == 0 ? c - '0' : c < '5' ? 2 * (c - '0') : 2 * (c - '0') - 9)
              measure keys(Leaf) = empty()
              measure keys(Node(k, l, r)) = union(singleton(k), union(keys(l), keys(r)))
              measure nodes(Leaf) = 0
              measure nodes(Node(_, l, r)) = 1 + nodes(l) + nodes(r)
              """);

  record Span(int lo, int hi) {}

  record Stay(LocalDate from, LocalDate to) {}

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(int key, Tree left, Tree right) implements Tree {}

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 <= v <= 12                          ; 12
          Between(1, 12)                        ; 12
          isMonth(v)                            ; 12
          isMonth(v - 100)                      ; 12
          !(v < 1 || 12 < v)                    ; 12
          10 <= v <= 19 || 100 <= v < 200       ; 110
          abs(v - 50) <= 10                     ; 21
          v * v <= 100                          ; 21
          v / 10 == 7                           ; 10
          20 <= 2 * v <= 61                     ; 21
          1 <= v <= 100 && v % 7 == 0           ; 14
          v > 0 ? v <= 20 : v >= -20            ; 41
          max(v, 0) <= 9 && min(v, 0) >= -9     ; 19
          v >= 100                              ; 2
          v != 10 && v != 20                    ; 11
          """)
  void integers(String refinement, int count) {
    assertThat(TARGET.type(refinement, int.class).count()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          100 <= v.lo < v.hi <= 200                                       ; 5050
          v.lo < v.hi && v.hi <= 200 && v.lo >= 100                       ; 5050
          Span(lo: {v | 100 <= v < hi}, hi: {v | v <= 200})               ; 5050
          v.lo >= 0 && v.hi >= 0 && v.lo + v.hi <= 20                     ; 231
          1 <= v.lo <= 12 && v.hi == 10 * v.lo                            ; 12
          (v.lo == 0 && 1 <= v.hi <= 30) || (v.lo == 1 && 50 <= v.hi < 60) ; 40
          0 <= v.lo <= 1 && (v.lo == 0 => 10 <= v.hi <= 30) && (v.lo == 1 => v.hi == 0) ; 22
          """)
  void throughOtherValues(String refinement, int count) {
    assertThat(TARGET.type(refinement, Span.class).count()).isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          len(v) <= 6 && all(v, x -> 0 <= x <= 1)                    ; 127
          {v: List<Between(1, 12)> | len(v) == 2}                    ; 144
          len(v) == 5 && all(indices(v), i -> 0 <= v[i] < len(v))    ; 3125
          len(v) == 2 && isMonth(v[0]) && 1 <= v[1] <= 31            ; 372
          {v: OrdList<Between(1, 12)> | len(v) == 2}                 ; 78
          {v: Sorted<Between(1, 10)> | len(v) <= 10}                 ; 1024
          Below(10)                                                  ; 176
          Cons(Between(1, 12), Cons(Between(1, 12), Nil))            ; 144
          {v: List<Pos> | sum(v) == 8}                               ; 128
          len(v) == 1 && min(v) >= 10 && max(v) <= 29                ; 20
          len(v) >= 8 && all(v, x -> x == 0)                         ; 4
          len(v) > 0 && all(v, x -> x == 0)                          ; 3
          """)
  void lists(String refinement, int count) {
    assertThat(TARGET.type(refinement, List.class, Integer.class).count()).isEqualTo(count);
  }

  @Test
  void strings() {
    assertThat(
            TARGET
                .type("len(v) == 4 && all(v, c -> isDigit(c) || 'a' <= c <= 'f')", String.class)
                .count())
        .isEqualTo(65_536);
    assertThat(TARGET.type("len(v) == 4 && digits(v) && luhn(v) % 10 == 0", String.class).count())
        .isEqualTo(1_000);
    assertThat(values(TARGET, "v == \"yes\" || v == \"perhaps\"", String.class))
        .containsOnly("yes", "perhaps");
  }

  @Test
  void datesTreesMapsAndOptionals() {
    assertThat(TARGET.type("\"2024-01-01\" <= v.from < v.to <= \"2024-12-31\"", Stay.class).count())
        .isEqualTo(66_795);
    assertThat(TARGET.type("{v: Bst<Between(11, 30)> | nodes(v) == 3}", Tree.class).count())
        .isEqualTo(5 * 1140);
    assertThat(TARGET.type("nodes(v) == 2 && all(keys(v), isMonth)", Tree.class).count())
        .isEqualTo(2 * 144);
    assertThat(
            TARGET
                .type(
                    "len(v) == 1 && all(keys(v), isMonth) && all(values(v), x -> 10 <= x < 20)",
                    Map.class,
                    Integer.class,
                    Integer.class)
                .count())
        .isEqualTo(120);
    assertThat(TARGET.type("len(v) == 11 && all(v, isMonth)", Set.class, Integer.class).count())
        .isEqualTo(12);
    assertThat(TARGET.type("Optional<Between(1, 12)>", Optional.class, Integer.class).count())
        .isEqualTo(13);
    assertThat(TARGET.type("v == null || isMonth(v)", Integer.class).count()).isEqualTo(13);
  }

  @Test
  void anIndexFollowsItsContainerAndAMeasure() {
    Param<Integer> index = Param.of("i", "0 <= v < len(xs)", int.class);
    Param<String> text = Param.of("xs", "len(v) == 12 && all(v, c -> c == 'a')", String.class);
    assertThat(TARGET.tuples(index, text).count()).isEqualTo(12);

    Param<Tree> tree = Param.of("t", "{v: Bst<Between(1, 7)> | nodes(v) == 7}", Tree.class);
    assertThat(TARGET.tuples(Param.of("i", "0 <= v < nodes(t)", int.class), tree).count())
        .isEqualTo(7);
  }

  @Test
  void whatTheUserWroteStillCuts() {
    assertThat(values(TARGET.bounds(WHOLE.withMax(7)), "1 <= v <= 12", int.class))
        .containsOnly(1, 2, 3, 4, 5, 6, 7);
    String shortText = "len(v) <= 9 && all(v, c -> c == 'a')";
    assertThat(TARGET.bounds(WHOLE.withDepth(3)).type(shortText, String.class).count())
        .isEqualTo(4);
    assertThat(TARGET.bounds(WHOLE.withSize(5)).type(shortText, String.class).count()).isEqualTo(6);
  }

  @Test
  void aSystemPropertySetsItForAll() {
    assertThat(values(Target.create(), "1 <= v <= 12", int.class)).containsOnly(1, 2, 3, 11, 12);
    try {
      System.setProperty("jqwik.target.wholeRanges", "true");
      assertThat(values(Target.create(), "1 <= v <= 12", int.class)).hasSize(12);
      System.setProperty("jqwik.target.wholeRanges", "yes");
      assertThatThrownBy(() -> values(Target.create(), "Nat", int.class))
          .hasMessageContaining("Use false or true");
    } finally {
      System.clearProperty("jqwik.target.wholeRanges");
    }
  }

  @Test
  void soDoesThePlatformsFile(@TempDir Path directory) throws IOException {
    Files.writeString(
        directory.resolve("junit-platform.properties"), "jqwik.target.wholeRanges = true");
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader project = new URLClassLoader(new URL[] {directory.toUri().toURL()}, null)) {
      Thread.currentThread().setContextClassLoader(project);
      assertThat(values(Target.create(), "1 <= v <= 12", int.class)).hasSize(12);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private static <T> Set<T> values(Target target, String refinement, Class<T> type) {
    return target.type(refinement, type).stream().collect(toSet());
  }
}
