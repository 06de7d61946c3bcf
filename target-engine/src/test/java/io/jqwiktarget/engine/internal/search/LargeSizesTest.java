package io.jqwiktarget.engine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.shape.Goals;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Sizes with enough shapes, or values, for the usual thresholds. */
class LargeSizesTest {
  static final class Cell {
    int key;
    @Nullable Cell left;
    @Nullable Cell right;
  }

  private final SolverSession session = Sessions.open();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void countsFarMoreShapesThanItCouldList() {
    Goal goal = Goals.of(Goals.TREE, "nodes(v) == 30", 30, 1);
    assertThat(DefaultSearch.of(goal, session).count()).isEqualTo(3_814_986_502_092_304L);
  }

  @Test
  void noObjectStandsTwiceInOneValue() {
    Search search = DefaultSearch.of(Goals.of(Goals.TREE, "nodes(v) == 9", 9, 1), session);
    Set<Object> values = new HashSet<>();
    while (search.advance()) {
      Goals.Tree tree = (Goals.Tree) search.build(0, Goals.NOTHING_SUPPLIED);
      Set<Object> objects = Collections.newSetFromMap(new IdentityHashMap<>());
      collect(tree, objects);
      assertThat(objects.size()).isEqualTo(9 + 10);
      values.add(tree);
    }
    assertThat(values).hasSize(4862);
  }

  @Test
  void everyMutableObjectIsFresh() {
    Set<Cell> cells = Collections.newSetFromMap(new IdentityHashMap<>());
    int sizes = 0;
    Search search =
        DefaultSearch.of(
            Goals.of(TypeUse.of(Cell.class), "true", 4, 1), session, new SearchThresholds(1, 0));
    while (search.advance()) {
      collect((Cell) search.build(0, Goals.NOTHING_SUPPLIED), cells);
      collect((Cell) search.build(0, Goals.NOTHING_SUPPLIED), cells);
      sizes += search.size();
    }
    assertThat(sizes).isPositive();
    assertThat(cells).hasSize(2 * sizes);
  }

  @Test
  void aShardLooksAtItsOwnShapesOnly() {
    // No table serves a wide window.
    Goal goal = Goals.of(Goals.TREE, "{v: Bst<{k: int | k <= 8}> | nodes(v) == 8}", 8, 100);
    long values = 0;
    for (int index = 0; index < 8; index++) {
      Search share = DefaultSearch.of(goal, session);
      share.keepShare(index, 8);
      while (share.advance()) {
        values++;
      }
      assertThat(share.shapes()).isBetween(1430L / 10, 1430L / 6);
    }
    assertThat(values).isEqualTo(1430);
  }

  @Test
  void aShareIsItsOwnSharesOfAnyMultiple() {
    Goal goal = Goals.of(Goals.INTS, "distinct(v)", 6, 7);
    List<Object> finer = share(goal, 1, 6);
    finer.addAll(share(goal, 4, 6));
    List<Object> coarse = share(goal, 1, 3);
    assertThat(coarse).hasSizeBetween(8660 / 4, 8660 / 2).hasSameSizeAs(finer);
    assertThat(Set.copyOf(finer)).isEqualTo(Set.copyOf(coarse));
  }

  private List<Object> share(Goal goal, int index, int count) {
    Search search = DefaultSearch.of(goal, session);
    search.keepShare(index, count);
    List<Object> values = new ArrayList<>();
    while (search.advance()) {
      values.add(search.build(0, Goals.NOTHING_SUPPLIED));
    }
    return values;
  }

  private static void collect(Goals.Tree tree, Set<Object> objects) {
    objects.add(tree);
    if (tree instanceof Goals.Node node) {
      collect(node.left(), objects);
      collect(node.right(), objects);
    }
  }

  private static void collect(@Nullable Cell cell, Set<Cell> cells) {
    if (cell != null) {
      cells.add(cell);
      collect(cell.left, cells);
      collect(cell.right, cells);
    }
  }
}
