package io.jqwiktarget.engine.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ValueTableTest {
  private final SolverSession session = Sessions.open();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void seesASearchTreeRunOutOfKeys() {
    ValueTable table = new ValueTable(Goals.of(Goals.TREE, "Bst", 12, 9), 4095, session);
    assertThat(table.tuples(9, 1).count()).isEqualTo(4862);
    assertThat(table.maxSize()).isEqualTo(9);
  }

  @Test
  void declinesWhatItCannotSettle() {
    assertThat(tuples(Goals.of(Goals.TREE, "Bst", 3, 100))).as("a wide window").isNull();
    assertThat(tuples(Goals.of(Goals.TREE, "v.left == v.right", 3, 2))).as("equal parts").isNull();
    assertThat(tuples(Goals.of(TypeUse.of(Set.class, TypeUse.of(Integer.class)), "true", 3, 4)))
        .as("a set")
        .isNull();
  }

  /** With 30 keys it has few enough templates, but they would take hundreds of megabytes. */
  @Test
  void declinesWhereItsConstraintsAreTooManyTerms() {
    assertThat(largestWithKeysUpTo(4)).isEqualTo(4);
    assertThatThrownBy(() -> largestWithKeysUpTo(30)).isInstanceOf(NoTable.class);
  }

  private int largestWithKeysUpTo(int keys) {
    Goal goal = Goals.of(Goals.TREE, "{v: Apart | len(keys(v)) == 3}", 9, keys);
    TreeAutomaton automaton = new TreeAutomaton(goal, Detail.VALUES, true, session);
    return new LargestValues(automaton, 9, session).ofGoal();
  }

  @Test
  void growsOnlyAsFarAsTheShapesAreWorth() {
    ValueTable table = new ValueTable(Goals.of(Goals.INTS, "sum(v) == 40", 8, 32), 8, session);
    assertThat(table.tuples(8, 1)).isNull();
    // The ways to write 40 as eight positive numbers, less those with a 33.
    assertThat(table.tuples(8, 10_000).count()).isEqualTo(15_380_937 - 8);
  }

  private @Nullable ShapeClass tuples(Goal goal) {
    return new ValueTable(goal, 7, session).tuples(3, 1);
  }
}
