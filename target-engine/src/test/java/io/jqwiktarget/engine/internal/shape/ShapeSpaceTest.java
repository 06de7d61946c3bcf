package io.jqwiktarget.engine.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ShapeSpaceTest {
  private final SolverSession session = Sessions.open();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void eachSizeHasEachOfItsShapesOnce() {
    ShapeSpace space = new ShapeSpace(Goals.of(Goals.TREE, "true", 6, 1), session);
    int[] catalan = {1, 1, 2, 5, 14, 42, 132};
    for (int size = 0; size < catalan.length; size++) {
      assertThat(all(space.solve(size))).hasSize(catalan[size]).doesNotHaveDuplicates();
      assertThat(all(space.list(size))).isEqualTo(all(space.solve(size)));
    }
  }

  @Test
  void measuresAndTheDepthRuleShapesOut() {
    ShapeSpace balanced = new ShapeSpace(Goals.of(Goals.TREE, "balanced(v)", 9, 1), session);
    assertThat(IntStream.rangeClosed(1, 9).map(size -> all(balanced.solve(size)).size()))
        .containsExactly(1, 2, 1, 4, 6, 4, 17, 32, 44);
    ShapeSpace shallow = new ShapeSpace(Goals.of(Goals.TREE, "true", 2, 1), session);
    assertThat(all(shallow.solve(3))).containsExactly(List.of(1, 1, 0, 0, 1, 0, 0));
  }

  @Test
  void shapesThatAreKeptStayInOrder() {
    ShapeSpace space = new ShapeSpace(Goals.of(Goals.TREE, "true", 4, 1), session);
    List<List<Integer>> whole = all(space.list(4));
    ShapeIterator some = space.list(4);
    some.keepOnly(
        Stream.of(9, 2).map(i -> whole.get(i).stream().mapToInt(c -> c).toArray()).toList());
    assertThat(all(some)).containsExactly(whole.get(2), whole.get(9));
  }

  @Test
  void boundsTheSizeByMeasuresAndByRunningOutOfKeys() {
    Goal low = Goals.of(Goals.TREE, "height(v) <= 3", 12, 1);
    assertThat(SizeBounds.byScope(low)).isEqualTo(4095);
    assertThat(new SizeBounds(low, new ShapeSpace(low, session), session).byMeasures())
        .isEqualTo(7);
    Goal narrow = Goals.of(Goals.TREE, "Bst", 12, 5);
    assertThat(new SizeBounds(narrow, new ShapeSpace(narrow, session), session).byWindows())
        .isEqualTo(5);
  }

  @Test
  void boundsTheSizeByMeasuresThatCountWithoutTheSolver() {
    assertThat(byCounting("nodes(v) <= 9")).isEqualTo(9);
    assertThat(byCounting("{v: Bst | 2 * nodes(v) == 10}")).isEqualTo(5);
    assertThat(byCounting("nodes(v) <= 9 || height(v) == 12")).isEqualTo(4095);
    assertThat(byCounting("height(v) <= 3")).isEqualTo(4095);
    assertThat(session.calls()).isZero();
  }

  private int byCounting(String refinement) {
    Goal goal = Goals.of(Goals.TREE, refinement, 12, 20);
    return new SizeBounds(goal, new ShapeSpace(goal, session), session).byCounting();
  }

  @Test
  void aValueTreeWritesTheShapeAndNumbersThatItWasReadFrom() {
    int[] shape = {1, 0, 1, 0, 0};
    Skeleton skeleton = new Skeleton(Goals.of(Goals.TREE, "Bst", 3, 9), shape);
    IntArrayList choices = new IntArrayList();
    LongArrayList numbers = new LongArrayList();
    ValueTree.of(skeleton, new long[] {4, 7}).get(0).write(choices, numbers);
    assertThat(skeleton.size()).isEqualTo(2);
    assertThat(choices.toArray()).isEqualTo(shape);
    assertThat(numbers.toArray()).containsExactly(4, 7);
  }

  private static List<List<Integer>> all(ShapeIterator shapes) {
    List<List<Integer>> all = new ArrayList<>();
    for (int[] shape = shapes.next(); shape != null; shape = shapes.next()) {
      all.add(Arrays.stream(shape).boxed().toList());
    }
    return all;
  }
}
