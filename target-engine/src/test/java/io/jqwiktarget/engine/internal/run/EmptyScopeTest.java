package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Fixtures.TREE;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.Bounds;
import org.junit.jupiter.api.Test;

class EmptyScopeTest {
  private static String why(Bounds bounds, TypeUse type, String refinement) {
    Trial trial = Trial.in(bounds).with("x", type, refinement);
    assertThat(trial.tuples()).isEmpty();
    return trial.whyEmpty();
  }

  @Test
  void namesOnlyTheClausesThatClash() {
    assertThat(why(depth(3), INT, "v > 5 && v % 2 == 0 && v < 3"))
        .contains("contradictory", "These clauses clash", "column 1:", "column 24:")
        .doesNotContain("column 10:");
    assertThat(why(depth(3), INTS, "len(v) > 3 && len(v) < 2"))
        .contains("The spec is contradictory");
    assertThat(why(depth(3), TypeUse.of(byte.class), "v > 1000"))
        .contains("can never hold for a value of the Java type");
  }

  @Test
  void findsAClashThatOnlyUnfoldingShows() {
    assertThat(why(depth(3), INTS, "{v: Sorted | len(v) >= 2 && v[0] > v[1]}"))
        .contains("contradictory", "These clauses clash");
  }

  @Test
  void namesAScopeThatWorks() {
    assertThat(why(depth(3), INTS, "len(v) == 5")).contains("too small", "@Scope(depth = 5)");
    assertThat(why(depth(3), INTS, "len(v) == 200")).contains("@Scope(depth = 200)");
    assertThat(why(Bounds.DEFAULT.withSize(2), INTS, "len(v) == 4"))
        .contains("@Scope(depth = 4, size = 4)");
    assertThat(why(depth(3), INT, "v * 2 == 1000"))
        .contains("@Scope(depth = 3, min = -3, max = 500)");
    assertThat(why(depth(3).withWindow(0, 3), INT, "v > 10"))
        .contains("@Scope(depth = 3, min = 0, max = 11)");
    assertThat(why(depth(2).withWindow(0, 1), INTS, "{v: Sorted<Nat> | len(v) == 4}"))
        .contains("@Scope(depth = 4, min = 0, max = 3)");
    assertThat(why(depth(2), TREE, "{v: OkRBT | bh(v) == 3}"))
        .contains("too small", "@Scope(depth = 3");
  }
}
