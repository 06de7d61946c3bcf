package io.jqwiktarget.engine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.shape.Goals;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DefaultSearchTest {
  private final SolverSession session = Sessions.open();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void goesBySizeAndAgreesWithThePapersLoop() {
    Goal goal = Goals.of(Goals.TREE, "Bst", 3, 3);
    List<String> values = all(DefaultSearch.of(goal, session));
    assertThat(values.stream().map(value -> value.charAt(0)).toList()).isSorted();
    assertThat(values)
        .hasSize(1 + 3 + 3 * 2 + 5)
        .containsExactlyInAnyOrderElementsOf(all(new ReferenceSearch(goal, session)));
    assertThat(DefaultSearch.of(goal, session).count()).isEqualTo(values.size());
  }

  @Test
  void shortcutsChangeNeitherTheValuesNorTheirOrder() {
    Goal goal = Goals.of(Goals.TREE, "Bst", 3, 4);
    try (SolverSession eager = Sessions.open(Sessions.EAGER)) {
      assertThat(all(DefaultSearch.of(goal, eager)))
          .isEqualTo(all(DefaultSearch.of(goal, session)));
    }
  }

  @Test
  void aBriefSearchDoesNotStartTheSolver() {
    assertThat(all(DefaultSearch.brief(Goals.of(Goals.INTS, "Sorted", 3, 3), session))).hasSize(8);
    assertThat(session.calls()).isZero();
  }

  private static List<String> all(Search search) {
    List<String> all = new ArrayList<>();
    while (search.advance()) {
      all.add(
          search.size()
              + Arrays.toString(search.skeleton().shape())
              + Arrays.toString(search.values()));
    }
    return all;
  }
}
