package io.jqwiktarget.tutorial;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.sum;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import org.junit.jupiter.api.Test;

/** Each step of the tutorial turns out as the tutorial says. */
class TutorialTest {
  @Test
  void everyPriceMeetsEveryDiscount() {
    Run.of(FirstSteps.class, "aDiscountNeverRaisesThePrice").passesAll(101 * 51);
  }

  @Test
  void aPropertyRunsOnEveryOrderedList() {
    Run.of(FirstSteps.class, "headIsLeast").passesAll(sum(0, 3, k -> choose(6 + k, k)));
  }

  @Test
  void aDuplicateMisleadsTheSearch() {
    Run run = Run.of(FirstSteps.class, "searchFindsTheLast");
    assertThat(run.failure()).isInstanceOf(AssertionError.class);
    assertThat(run.sample()).isEqualTo("xs: [0, 0]");
  }

  @Test
  void anIndexFollowsItsList() {
    Run.of(FirstSteps.class, "searchFindsEach").passesAll(sum(0, 3, k -> k * choose(7, k)));
  }

  @Test
  void aMisspeltNameIsPointedAt() {
    assertThat(Run.of(FirstSteps.class, "misspelt").error()).contains("`lenght`", "^^^^^^");
  }

  @Test
  void insertingTwiceBreaksTheResultType() {
    Run run = Run.of(FirstSteps.class, "insertAlways");
    assertThat(run.failure()).hasMessageContaining("result[1] = 0");
    assertThat(run.sample()).isEqualTo("xs: [0] x: 0");
  }

  @Test
  void theMendedInsertPassesInAWiderScope() {
    Run.of(FirstSteps.class, "insertIfAbsent").passesAll(sum(0, 6, k -> choose(10, k)) * 10);
  }

  @Test
  void aScopeThatIsTooSmallFailsAndNamesABetterOne() {
    assertThat(Run.of(FirstSteps.class, "medianOfFive").error()).contains("@Scope(depth = 5)");
  }

  @Test
  void singleRotationsFailOnAZigzag() {
    Run run = Run.of(AvlSteps.class, "singleRotations");
    assertThat(run.failure())
        .hasMessageContainingAll(
            "tree = Node(1, Leaf, Node(3, Leaf, Leaf, 1), 2)", "x = 2", "levels(l) = 2");
  }

  @Test
  void doubleRotationsPassOnEveryTree() {
    long trees = sum(0, 8, n -> choose(8, n) * sum(0, 4, height -> shapes(n, height)));
    Run.of(AvlSteps.class, "doubleRotations").passesAll(trees * 8);
  }

  /** The AVL shapes of n nodes and exactly this height. */
  private static long shapes(int n, int height) {
    if (n == 0 || height <= 0) {
      return n == 0 && height == 0 ? 1 : 0;
    }
    // A tree that leans has a mirror image.
    return sum(
        0,
        n - 1,
        left ->
            shapes(left, height - 1)
                * (shapes(n - 1 - left, height - 1) + 2 * shapes(n - 1 - left, height - 2)));
  }
}
