package io.jqwiktarget.engine.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AdaptersTest {
  /** A library's hidden tree: not sealed, with a field that is no part of its value. */
  private interface Hidden<T> {}

  private static final class Empty<T> implements Hidden<T> {}

  private static final class Branch<T> implements Hidden<T> {
    private final T value;
    private final Hidden<T> next;
    private final Object lock = new Object();

    Branch(T value, Hidden<T> next) {
      this.value = value;
      this.next = next;
    }
  }

  static final class Wrapper<T> {
    private final Hidden<T> tree;

    Wrapper(Hidden<T> tree) {
      this.tree = tree;
    }
  }

  private static Targetable<?> hidden() throws ClassNotFoundException {
    String prefix = AdaptersTest.class.getName() + "$";
    Class<?> tree = Class.forName(prefix + "Hidden");
    return Targetables.data(
        tree,
        Variant.of(Class.forName(prefix + "Empty")).builtBy(fields -> new Empty<>()),
        Variant.of(Class.forName(prefix + "Branch"))
            .named("Node")
            .field("value", FieldType.argument(0))
            .field("next", FieldType.of(tree, FieldType.argument(0)))
            .builtBy(fields -> branch(fields[0], fields[1])));
  }

  @SuppressWarnings("unchecked")
  private static Object branch(Object value, Object next) {
    return new Branch<>(value, (Hidden<Object>) next);
  }

  @Test
  void aHiddenGenericTypeIsGeneratedAndCheckedInsideItsWrapper() throws Exception {
    RefinedType<Wrapper<Integer>> type =
        Target.create()
            .adapter(hidden())
            .specs("type Rising<A> = Empty | Node(x: A, next: Rising<{v: A | x < v}>)")
            .type("Wrapper(tree: Rising)", new TypeToken<Wrapper<Integer>>() {});

    assertThat(type.stream().toList()).hasSize(64).allMatch(value -> type.check(value).holds());
    assertThat(
            type.check(new Wrapper<>(new Branch<>(1, new Branch<>(1, new Empty<>()))))
                .explanation())
        .contains("value.tree.next.value = 1");
  }

  @Test
  void decimalsAreNumberedAtTheirScale() {
    RefinedType<BigDecimal> type =
        Target.create().adapter(Targetables.bigDecimal(2)).type("v > 0", BigDecimal.class);

    assertThat(type.stream().map(BigDecimal::toString)).containsExactly("0.01", "0.02", "0.03");
    assertThat(type.check(new BigDecimal("1.500")).holds()).isTrue();
    assertThat(type.check(new BigDecimal("1e30")).holds()).isTrue();
    assertThat(type.check(new BigDecimal("0.001")).explanation()).contains("scale");
  }

  @Test
  void datesNeedNoSetUp() {
    assertThat(Target.create().type("v > \"2000-01-02\"", LocalDate.class).stream())
        .containsExactly(LocalDate.of(2000, 1, 3), LocalDate.of(2000, 1, 4));
  }

  @Test
  void aFaultyAdapterIsBlamed() {
    Variant wrongArgument =
        Variant.of(Wrapper.class).field("tree", FieldType.argument(1)).builtBy(fields -> "");
    Variant wrongValue = Variant.of(UUID.class).builtBy(fields -> "text");

    assertThatThrownBy(
            () ->
                Target.create()
                    .adapter(Targetables.data(Wrapper.class, wrongArgument))
                    .type("true", Wrapper.class, Integer.class))
        .hasMessageContainingAll("adapter for Wrapper", "type argument 1");
    assertThatThrownBy(
            () ->
                Target.create()
                    .adapter(Targetables.data(UUID.class, wrongValue))
                    .type("true", UUID.class)
                    .stream()
                    .toList())
        .hasMessageContaining("adapter for UUID built text");
  }

  /** Public, as the service loader needs. */
  public static final class Installed implements Targetable.Subtypes<Signal> {
    @Override
    public Class<?> type() {
      return Signal.class;
    }

    @Override
    public List<Class<?>> subtypes() {
      return List.of(Light.class);
    }
  }

  interface Signal {}

  record Light(boolean on) implements Signal {}

  @Test
  void anAdapterOnTheClassPathIsFound() {
    assertThat(Target.create().type("true", Signal.class).stream())
        .containsExactly(new Light(false), new Light(true));
  }
}
