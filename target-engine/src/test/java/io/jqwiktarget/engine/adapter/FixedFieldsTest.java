package io.jqwiktarget.engine.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class FixedFieldsTest {
  private static final Target TARGET =
      Target.create().bounds(Bounds.DEFAULT.withDepth(2).withWindow(0, 1));

  record Sorted(int low, Comparator<Integer> order, int high) {}

  static class Versioned {
    int version;
  }

  static final class Document extends Versioned {
    boolean locked;
  }

  static final class Branch {
    static final Branch LEAF = new Branch();

    Branch left = this;
    Branch right = this;

    int size() {
      return this == LEAF ? 0 : 1 + left.size() + right.size();
    }
  }

  @Test
  void aFixedFieldAlwaysHoldsItsValue() {
    Comparator<Integer> order = Comparator.reverseOrder();
    RefinedType<Sorted> type =
        TARGET
            .adapter(Targetables.fixed(Sorted.class, "order", order))
            .type("v.low < v.high", Sorted.class);

    assertThat(type.stream()).containsExactly(new Sorted(0, order, 1));
    assertThat(type.check(new Sorted(1, order, 0)).holds()).isFalse();
    assertThat(type.check(new Sorted(0, order, 1)).holds()).isTrue();
  }

  @Test
  void subclassesShareIt() {
    List<Document> all =
        TARGET
            .adapter(Targetables.fixed(Versioned.class, "version", 70))
            .type("true", Document.class)
            .stream()
            .toList();

    assertThat(all).extracting(document -> document.version).containsExactly(70, 70);
  }

  @Test
  void aSentinelStandsForNullBothWays() {
    Target target =
        TARGET
            .adapter(Targetables.sentinel(Branch.class, Branch.LEAF, "left", "right"))
            .specs(
                "measure nodes(null) = 0; measure nodes(Branch(l, r)) = 1 + nodes(l) + nodes(r)");
    List<Branch> trees = target.type("true", Branch.class).stream().toList();

    assertThat(trees).extracting(Branch::size).containsExactly(1, 2, 2, 3);
    assertThat(trees)
        .filteredOn(tree -> target.type("nodes(v) == 2", Branch.class).check(tree).holds())
        .extracting(Branch::size)
        .containsExactly(2, 2);
  }

  @Test
  void aWrongNameOrTypeIsAnError() {
    assertThatThrownBy(
            () ->
                TARGET
                    .adapter(Targetables.fixed(Sorted.class, "oder", null))
                    .type("true", Sorted.class)
                    .count())
        .hasMessageContaining(
            "Sorted has no generated field 'oder' to fix. Those that it has are [low, order, high].");
    assertThatThrownBy(
            () ->
                TARGET
                    .adapter(Targetables.fixed(Sorted.class, "low", "1"))
                    .type("true", Sorted.class)
                    .count())
        .hasMessageContaining(
            "The field Sorted.low has the type int, so it cannot be fixed to a String.");
  }
}
