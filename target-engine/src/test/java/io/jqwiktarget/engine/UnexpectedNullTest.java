package io.jqwiktarget.engine;

import static io.jqwiktarget.engine.JavaAsWrittenTest.assertMeans;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.spec.Bounds;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a spec means where it meets a null that it does not mention. */
class UnexpectedNullTest {
  private static final Target TARGET =
      Target.create()
          .bounds(Bounds.DEFAULT.withDepth(2).withWindow(0, 1))
          .specs(
              """
              measure weight(RED) = 0
              measure weight(BLACK) = 1
              measure size(Node(_, l)) = 1 + size(l)
              measure size(Leaf) = 0
              measure reds(Node(RED, l)) = 1 + reds(l)
              measure reds(Node(BLACK, l)) = reds(l)
              measure reds(Leaf) = 0
              measure blank(Box(Nil)) = true
              measure blank(Box(_)) = false
              measure links(null) = 0
              measure links(Link(next)) = 1 + links(next)
              predicate some(t) = links(t) > 0
              predicate there(t) = t != null
              type Some = {v: Link | links(v) > 0}
              type None = {v: Link | links(v) == 0}
              type Renamed = Some
              """);

  enum Color {
    RED,
    BLACK
  }

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Color color, Tree left) implements Tree {}

  record Box<T>(@Nullable T held) {}

  record Link(@Nullable Link next) {}

  @Test
  @SuppressWarnings("NullAway") // The null is the fault to be found.
  void nullIsNotTheLastCaseOfAMeasure() {
    assertMeans(
        TARGET, "weight(v.held) == 1", new TypeToken<Box<Color>>() {}, v -> v.held == Color.BLACK);
    assertThat(TARGET.type("reds(v) >= 0", Tree.class).check(new Node(null, new Leaf())).holds())
        .isFalse();
    assertThat(
            TARGET.type("size(v) == 1", Tree.class).check(new Node(Color.RED, null)).explanation())
        .contains("The wrong part is value.left = null", "needs a value where there is null");
  }

  @Test
  void nullGoesPastNilToAWildcard() {
    assertMeans(TARGET, "!blank(v)", new TypeToken<Box<String>>() {}, v -> !"".equals(v.held));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v.held.isPresent() || true",
        "v.held.isEmpty() || true",
        "len(v.held) < 2",
        "all(v.held, x -> x >= 0)",
        "v.held.orElse(0) >= 0",
        "!member(7, v.held)"
      })
  void nullIsNotAnEmptyOptional(String predicate) {
    assertMeans(TARGET, predicate, new TypeToken<Box<Optional<Integer>>>() {}, v -> v.held != null);
  }

  record Sets(@Nullable Set<Boolean> a, @Nullable Set<Boolean> b) {}

  @Test
  void equalityIsDefinedOnNull() {
    TypeToken<Sets> sets = TypeToken.of(Sets.class);
    assertMeans(TARGET, "v.a == v.b", sets, v -> Objects.equals(v.a, v.b));
    assertMeans(TARGET, "v.a != v.b", sets, v -> !Objects.equals(v.a, v.b));
    assertMeans(TARGET, "v.a != empty()", sets, v -> !Set.of().equals(v.a));
    assertMeans(TARGET, "v.held != Nil", new TypeToken<Box<String>>() {}, v -> !"".equals(v.held));
    assertMeans(
        TARGET, "v.held != 1.0", new TypeToken<Box<Integer>>() {}, v -> !Objects.equals(v.held, 1));
  }

  record Solid(Leaf leaf, Tree tree, String text, Set<Boolean> set) {}

  @Test
  void equalityAsksForNoNull() {
    assertMeans(
        TARGET,
        "v.leaf == v.tree && v.text != Nil && v.set != empty()",
        TypeToken.of(Solid.class),
        v -> v.leaf.equals(v.tree) && !v.text.isEmpty() && !v.set.isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"links(v) > 0", "k: links(k) > 0", "Some", "Renamed", "some(v)", "there(v)"})
  void aNameForARefinementSpeaksOfNullAsItDoes(String refinement) {
    TypeToken<@Nullable Link> link = new TypeToken<@Nullable Link>() {};
    assertMeans(TARGET, refinement, link, v -> v != null);
    assertMeans(TARGET, "None", link, v -> v == null);
  }
}
