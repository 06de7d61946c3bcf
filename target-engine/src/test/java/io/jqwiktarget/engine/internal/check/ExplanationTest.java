package io.jqwiktarget.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  @Test
  void aMeasureIsFollowedToTheNodeAndClauseThatFail() {
    Trees.Tree<Integer> black = new Trees.Branch<>(Trees.Color.BLACK, 0, Trees.LEAF, Trees.LEAF);

    assertThat(Trees.tree("{v: Search | isBH(v)}").check(Trees.zigzag(3, black)).explanation())
        .contains(
            "The wrong part is value.right.left = Branch(RED, -1, Leaf, Branch(BLACK, 0, Leaf,",
            "isBH(l) && isBH(r) && bh(l) == bh(r)\n" + " ".repeat(61) + "^".repeat(14) + "\n",
            "bh(l) = 0",
            "bh(r) = 1",
            "It is required of value by");
  }

  @Test
  void anElementOutOfOrderIsNamedWithItsBound() {
    assertThat(Trees.list("Rising").check(List.of(1, 5, 3)).explanation())
        .contains("value = [1, 5, 3]", "value[2] = 3", "h = 5");
  }

  @Test
  void aQuantifierNamesItsElement() {
    assertThat(
            Trees.list("len(v) > 0 && all(v, x -> x < sum(v))").check(List.of(-1, 4)).explanation())
        .contains("value[1] = 4", "x = 4", "sum(v) = 3");
  }

  @Test
  void onlyTheOperandsOfComparisonsAreListed() {
    assertThat(Trees.list("v[0] != v[1] || 0 < len(v) < 2").check(List.of(2, 2)).explanation())
        .contains("v[0] = 2", "v[1] = 2", "len(v) = 2")
        .doesNotContain("= true", "= false");
  }

  @Test
  void anUndefinedClauseSaysWhy() {
    assertThat(Trees.list("1 + 6 / v[0] > 0").check(List.of(0)).explanation())
        .contains("division by zero", "v[0] = 0");
    assertThat(Trees.list("v[1] > 0").check(List.of(0)).explanation())
        .contains("index 1 is out of range for length 1");
    assertThat(Trees.list("total(v) > 0").check(Arrays.asList(1, null, 2)).explanation())
        .contains("value[1..] = [null, 2]", "there is null", "h = null");
    assertThat(Trees.list("List<Nat>").check(Arrays.asList(1, null)).explanation())
        .contains("value[1] = null");
  }

  @Test
  void aConstructorThatIsLeftOutIsNamed() {
    assertThat(
            Trees.tree("Branch(c, k, l: Leaf, r)").check(Trees.zigzag(2, Trees.LEAF)).explanation())
        .contains("value.left = ", "does not allow the constructor Branch");
  }

  static final class Link {
    int key;
    Link next;
  }

  @Test
  void aCycleIsShownWithALabel() {
    Link first = new Link();
    first.next = new Link();
    first.next.next = new Link();
    first.next.next.next = first.next;

    assertThat(Target.create().type("v.key == 1", Link.class).check(first).explanation())
        .contains("value = Link(0, #1=Link(0, Link(0, #1)))");
  }
}
