package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AlgebraicTypesTest {
  private final Models models = new Models();

  sealed interface Tree<K, V> {}

  enum Tip implements Tree<Integer, String> {
    INSTANCE
  }

  record Fork<B, A>(A key, List<B> values, Tree<A, B> left, Fork<B, A> right)
      implements Tree<A, B> {}

  @Test
  void renamedTypeVariablesFollowTheirPlaceInTheSupertype() {
    DataType tree = models.data(Tree.class, Integer.class, String.class);
    Constructor fork = Models.named(tree, "Fork");

    assertThat(Models.fields(fork))
        .containsExactly(
            "Integer key",
            "List<String> values",
            "Tree<Integer, String> left",
            "Fork<String, Integer>? right");
    assertThat(fork.fields().get(0).template()).isEqualTo(new TypeTemplate.Argument(0));
    assertThat(fork.fields().get(1).template())
        .isEqualTo(new TypeTemplate.Applied(List.of(new TypeTemplate.Argument(1))));
    assertThat(fork.fields().get(2).type()).isSameAs(tree);
  }

  @Test
  void oneConstructorAsATypeRecursesWithItsSealedType() {
    DataType fork = models.data(Fork.class, String.class, Integer.class);
    DataType tree = models.data(Tree.class, Integer.class, String.class);

    assertThat(fork.recursesWith(tree)).isTrue();
    assertThat(fork.constructors().get(0).isRecursive()).isTrue();
    assertThat(fork.constructors().get(0).sameAs(Models.named(tree, "Fork"))).isTrue();
    assertThat(Models.named(tree, "Tip").isRecursive()).isFalse();
    assertThat(tree.constructorOf(Tip.INSTANCE)).isSameAs(Models.named(tree, "INSTANCE"));
  }

  sealed interface Term<T> {}

  sealed interface Atom<T> extends Term<T> {}

  record Num(int n) implements Atom<Integer> {}

  enum Truth implements Atom<Boolean> {
    YES,
    NO
  }

  record Cond<T>(Term<Boolean> test, Term<T> then) implements Term<T> {}

  @Test
  void subtypesThatTheTypeArgumentsRuleOutAreLeftOut() {
    assertThat(models.data(Term.class, Boolean.class).constructors())
        .extracting(Constructor::name)
        .containsExactlyInAnyOrder("YES", "NO", "Cond");
    assertThat(models.data(Term.class, Integer.class).constructors())
        .extracting(Constructor::name)
        .containsExactlyInAnyOrder("Num", "Cond");
  }

  record Folder(Map<String, Optional<Link>> links) {}

  record Link(Folder to) {}

  record Ping(Pong next) {}

  record Pong(Ping next) {}

  record Holder(Ping first) {}

  @Test
  void recursionPassesThroughContainersAndOptionalsWithoutCountingThem() {
    DataType folder = models.data(Folder.class);
    ContainerType links = (ContainerType) folder.constructors().get(0).fields().get(0).type();
    DataType entry = (DataType) links.element();
    DataType optional = models.data(Optional.class, Link.class);

    assertThat(models.only(Link.class).isRecursive()).isTrue();
    assertThat(Models.fields(models.only(Link.class))).containsExactly("Folder to");
    assertThat(entry.recursesWith(folder) && optional.recursesWith(folder)).isTrue();
    assertThat(entry.constructors()).noneMatch(Constructor::isRecursive);
    assertThat(optional.constructors()).noneMatch(Constructor::isRecursive);
  }

  @Test
  void onlyRecursionWithNoOtherEndGetsNull() {
    assertThat(Models.fields(models.only(Holder.class))).containsExactly("Ping first");
    assertThat(Models.fields(models.only(Ping.class))).containsExactly("Pong? next");
    assertThat(Models.fields(models.only(Pong.class))).containsExactly("Ping? next");
    assertThat(models.data(Holder.class).recursesWith(models.data(Ping.class))).isFalse();
  }

  record Nest<T>(T value, Optional<Nest<List<T>>> next) {}

  @Test
  void polymorphicRecursionIsRefusedEveryTime() {
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThatThrownBy(() -> models.derive(Nest.class, Integer.class))
          .isInstanceOf(TargetException.class)
          .hasMessageContaining("ever larger type arguments");
    }
  }

  sealed interface Open {}

  non-sealed interface Anything extends Open {}

  @Test
  void whatCannotBeEnumeratedSaysWhy() {
    assertThat(models.reason(Open.class)).contains("subtype Anything", "not sealed");
    assertThat(models.reason(double.class)).contains("floating-point");
    assertThat(models.reason(UUID.class)).contains("JDK");
    assertThat(models.reason(BigDecimal.class)).contains("scale");
    assertThat(models.reason(Set.class, Double.class)).contains("elements", "Double");
    assertThat(models.reason(Map.class, UUID.class, Integer.class)).contains("keys");
    assertThat(models.reason(TreeSet.class, Link.class)).contains("Comparable");
    assertThat(((OpaqueType) ((ContainerType) models.derive(List.class)).element()).reason())
        .contains("type variable");
  }
}
