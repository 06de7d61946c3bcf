package io.jqwiktarget.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.run.BruteForce.Sized;
import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.Search;
import io.jqwiktarget.engine.internal.search.SearchThresholds;
import io.jqwiktarget.engine.internal.shape.Goals;
import io.jqwiktarget.engine.internal.shape.SizeBounds;
import io.jqwiktarget.engine.internal.shape.ValueTable;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Runs a small scope by the methods that the default search keeps for large ones: the table of
 * values, and sharing out by shape, by the parts of a walk and by ranks.
 */
final class ForcedMethods {
  private static final SearchThresholds EVERY_SIZE = new SearchThresholds(1, 2);
  private static final SearchThresholds NO_SIZE = new SearchThresholds(Integer.MAX_VALUE, 2);
  private static final int MAX_FOR_SHARES = 2_000;
  private static final int MAX_READ_BACK = 200;

  private record Found(Sized tuple, long part) {}

  private final Goal goal;
  private final Random random;

  ForcedMethods(Trial trial, Random random) {
    goal = Goal.parameters(trial.sites(), Map.of());
    this.random = random;
  }

  /** Whether a table of values serves the first sizes. */
  boolean hasTable() {
    try (SolverSession session = Sessions.open()) {
      return new ValueTable(goal, SizeBounds.byScope(goal), session).tuples(0, 1) != null;
    }
  }

  void assertGenerate(Set<Sized> valid) {
    try (SolverSession session = Sessions.open()) {
      List<Found> whole = run(EVERY_SIZE, 0, 1, session);
      DifferentialTest.assertAre(valid, whole.stream().map(Found::tuple).toList(), "by table");
      int turn = random.nextInt(6);
      if (turn < 2 && valid.size() <= MAX_FOR_SHARES) {
        SearchThresholds thresholds = turn == 0 ? EVERY_SIZE : NO_SIZE;
        assertShares(thresholds, turn == 0 ? whole : run(NO_SIZE, 0, 1, session), session);
      } else if (turn < 4) {
        assertThat(DefaultSearch.of(goal, session, EVERY_SIZE).count()).isEqualTo(valid.size());
      }
    }
  }

  /** One share takes every shortcut, as a slower machine might. */
  private void assertShares(SearchThresholds thresholds, List<Found> whole, SolverSession session) {
    int count = 2 + random.nextInt(2);
    List<Found> merged = new ArrayList<>();
    try (SolverSession eager = Sessions.open(Sessions.EAGER)) {
      for (int index = 0; index < count; index++) {
        merged.addAll(
            run(thresholds, index, count, index == 0 && random.nextInt(4) == 0 ? eager : session));
      }
    }
    merged.sort(Comparator.comparingLong(Found::part));
    assertThat(merged.equals(whole))
        .as("%s shares, merged by part, with %s", count, thresholds)
        .isTrue();
  }

  private List<Found> run(
      SearchThresholds thresholds, int index, int count, SolverSession session) {
    List<Found> found = new ArrayList<>();

    Search search = DefaultSearch.of(goal, session, thresholds);
    search.keepShare(index, count);
    while (search.advance()) {
      Object[] tuple = new Object[goal.roots().size()];
      Arrays.setAll(tuple, root -> search.build(root, Goals.NOTHING_SUPPLIED));
      if (found.size() < MAX_READ_BACK && count == 1) {
        assertThat(readBack(search)).as("as a shape and numbers").isEqualTo(tuple);
      }
      found.add(new Found(new Sized(Arrays.asList(tuple), search.size()), search.part()));
    }
    return found;
  }

  private Object[] readBack(Search search) {
    Decoder decoder = new Decoder(search.skeleton());
    Object[] tuple = new Object[goal.roots().size()];
    Arrays.setAll(tuple, root -> decoder.decode(root, search.values(), Goals.NOTHING_SUPPLIED));
    return tuple;
  }
}
