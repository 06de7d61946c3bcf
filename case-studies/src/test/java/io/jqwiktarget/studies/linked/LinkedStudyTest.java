package io.jqwiktarget.studies.linked;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.sum;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.cookbook.Run;
import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.linked.ParentedSet.Forgotten;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkedStudyTest {
  /** Red-black trees with a black root, by their number of nodes (OEIS A001137). */
  private static final long[] SHAPES = {1, 1, 2, 2, 4, 8, 16};

  private static final String SIGNATURES =
      """
      signature add(set: {v | valid(v)}, key: Nat): {v | added(after(set), set, key)}
      signature remove(set: {v | valid(v)}, key: Nat): {v | removed(after(set), set, key)}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"put", "remove"})
  void treeMapKeepsItsInvariant(String operation) {
    Run.of(TreeMapInsides.class, operation).passesAll(treesWithAKey(6));
  }

  @Test
  void linkedListKeepsItsInvariant() {
    Run.of(LinkedListInsides.class, "add").passesAll(sum(0, 6, size -> (size + 1L) << size));
    Run.of(LinkedListInsides.class, "remove").passesAll(sum(0, 6, size -> (long) size << size));
  }

  @ParameterizedTest
  @ValueSource(strings = {"add", "remove"})
  void ourOwnTreeIsSound(String operation) {
    TestReport report = api(Forgotten.NOTHING).method(operation).run();

    report.assertPassed();
    assertThat(report.isExhaustive()).isTrue();
    assertThat(report.inputs()).isEqualTo(treesWithAKey(5));
  }

  @ParameterizedTest
  @CsvSource({
    "PARENT_OF_NEW_NODE, add, 1",
    "PARENT_OF_RISING_NODE, add, 2",
    "PARENT_OF_SINKING_NODE, add, 2",
    "PARENT_OF_INNER_SUBTREE, remove, 5",
    "PARENT_OF_ONLY_CHILD, remove, 2",
    "ROOT, remove, 1",
    "CHILD_OF_PARENT, remove, 2"
  })
  void theSameSpecCatchesAForgottenLink(Forgotten link, String operation, int nodes) {
    TestReport report = api(link).method(operation).run();

    assertThat(report.counterexamples()).hasSize(1);
    assertThat(((ParentedSet) report.counterexamples().get(0).inputs().get("set")).size)
        .isEqualTo(nodes);
  }

  private static Api api(Forgotten link) {
    return Target.create()
        .specFile("/parented-tree.spec", LinkedStudyTest.class)
        .specs(SIGNATURES)
        .bounds(Bounds.DEFAULT.withObjects(5).withWindow(0, 5))
        .adapter(Targetables.fixed(ParentedSet.class, "forgotten", link))
        .api(ParentedSet.class);
  }

  /** The trees of up to so many nodes over one more key than that, each with each key. */
  private static long treesWithAKey(int most) {
    return (most + 1) * sum(0, most, nodes -> SHAPES[nodes] * choose(most + 1, nodes));
  }
}
