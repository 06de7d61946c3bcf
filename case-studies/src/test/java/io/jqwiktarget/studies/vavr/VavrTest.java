package io.jqwiktarget.studies.vavr;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.sum;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import org.junit.jupiter.api.Test;

/** What the search finds in Vavr 1.0.1. The failures are the library's, and are expected. */
class VavrTest {
  @Test
  void addIsSound() {
    Run.of(SetOperations.class, "add").passesAll(trees(8) * 8);
  }

  @Test
  void removeIsSound() {
    Run.of(SetOperations.class, "remove").passesAll(trees(8) * 8);
  }

  @Test
  void unionIsSound() {
    Run.of(SetOperations.class, "unionOfFiveKeys").passesAll(trees(5) * trees(5));
  }

  @Test
  void diffLeavesUnevenBlackHeights() {
    Run run = Run.of(SetOperations.class, "diffOfOneKey");
    assertUneven(run);
    assertThat(run.sample()).isEqualTo("a: TreeSet(0, 1, 2, 4, 5, 6, 7) b: TreeSet(3)");
  }

  @Test
  void intersectLeavesUnevenBlackHeights() {
    Run run = Run.of(SetOperations.class, "intersectOfLargeSets");
    assertUneven(run);
    assertThat(run.sample())
        .isEqualTo("a: TreeSet(0, 1, 2, 4, 5, 6, 7) b: TreeSet(0, 1, 2, 3, 4, 5, 6, 7)");
  }

  @Test
  void aSetThatVavrBuiltShowsTheFault() {
    Run run = Run.of(PublicApi.class, "oneDiffKeepsTheInvariant");
    assertUneven(run);
    assertThat(run.sample()).isEqualTo("n: 8 x: 3");
  }

  @Test
  void aSecondDiffThrows() {
    Run run = Run.of(PublicApi.class, "diffsRemoveOneEach");
    assertThat(run.failure())
        .isInstanceOf(ClassCastException.class)
        .hasStackTraceContaining("io.vavr.collection.TreeSet.diff");
    assertThat(run.sample()).isEqualTo("n: 12 xs: [7, 0]");
  }

  private static void assertUneven(Run run) {
    assertThat(run.failure()).hasMessageContainingAll("bh(l) = 2", "bh(r) = 1");
  }

  /** The red-black trees with a black root, over any subset of so many keys. */
  private static long trees(int keys) {
    return sum(0, keys, n -> choose(keys, n) * sum(0, n, height -> black(n, height)));
  }

  /** The coloured shapes of n nodes and this black height that are empty or have a black root. */
  private static long black(int n, int height) {
    if (n == 0 || height == 0) {
      return n == height ? 1 : 0;
    }
    return sum(0, n - 1, left -> any(left, height - 1) * any(n - 1 - left, height - 1));
  }

  private static long any(int n, int height) {
    long red = sum(0, n - 1, left -> black(left, height) * black(n - 1 - left, height));
    return red + black(n, height);
  }
}
