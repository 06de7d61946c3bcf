package io.jqwiktarget.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.Verdict;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;
import org.junit.jupiter.api.Test;

class CyclicValuesTest {
  private static final String SPECS =
      """
      predicate linked(c) = c.next == null || c.next.prev == c && linked(c.next)
      measure length(c) = c == null ? 0 : 1 + length(c.next)
      measure skip(c, n) = n == 0 ? c.key : skip(c.next, n - 1)
      measure climb(c, n) = c == null ? n : climb(c.next, n + 1)
      type Cells = null | Cell(Nat, Cells, _)
      type Both = null | Cell(_, Both, Both)
      """;

  static final class Cell {
    int key;
    Cell next;
    Cell prev;

    int sum() {
      return key + (next == null ? 0 : next.sum());
    }
  }

  static final class Box<T> {
    T item;
    Box<T> next;
  }

  private static Cell[] cells(int count) {
    Cell[] cells = new Cell[count];
    for (int i = 0; i < count; i++) {
      cells[i] = new Cell();
      if (i > 0) {
        cells[i].prev = cells[i - 1];
        cells[i - 1].next = cells[i];
      }
    }
    return cells;
  }

  private static Cell ring(int count) {
    Cell[] cells = cells(count);
    cells[count - 1].next = cells[0];
    cells[0].prev = cells[count - 1];
    return cells[0];
  }

  private static Verdict check(String refinement, Cell value) {
    return Target.create().specs(SPECS).type(refinement, Cell.class).check(value);
  }

  @Test
  void aDoublyLinkedListOfAnyLengthIsChecked() {
    for (int count : new int[] {1, 2, 20_000}) {
      check(
              "{v: Cells | v.prev == null && linked(v) && length(v) == " + count + "}",
              cells(count)[0])
          .assertHolds();
    }
  }

  @Test
  void aBackPointerToAnEqualCopyIsWrong() {
    Cell first = cells(2)[0];
    first.next.prev = cells(2)[0];

    assertThat(check("linked(v)", first).explanation())
        .contains("This clause is false", "c.next.prev == c");
  }

  @Test
  void whatFollowsACycleForEverDoesNotHold() {
    for (String endless :
        List.of("linked(v)", "length(v) > 0", "climb(v, 0) > 0", "Cells", "Both")) {
      assertThat(check(endless, ring(3)).explanation()).contains("goes round a cycle");
    }
    check("skip(v, 7) == 0 && v.next != v && v.next.next.next == v", ring(3)).assertHolds();
  }

  @Test
  void whatIsSaidOfEveryObjectHoldsRoundACycle() {
    Box<Integer> box = new Box<>();
    box.item = 1;
    box.next = box;
    RefinedType<Box<Integer>> positive =
        Target.create().type("Box<Pos>", new TypeToken<Box<Integer>>() {});

    positive.check(box).assertHolds();
    box.item = 0;
    assertThat(positive.check(box).holds()).isFalse();
  }

  @Test
  void aSnapshotKeepsItsCyclesAndRebuildsThem() {
    JavaType type = new TypeModel(AnnotationReader.NONE, List.of()).derive(TypeUse.of(Cell.class));
    Cell original = ring(2);
    Object snapshot = Values.snapshot(original, type);
    original.key = 5;
    Cell copy = (Cell) Values.toJava(snapshot, type);

    assertThat(Values.show(snapshot, type)).isEqualTo("#1=Cell(0, #2=Cell(0, #1, #1), #2)");
    assertThat(List.of(copy.next.next, copy.next.prev)).containsOnly(copy).doesNotContain(original);
    assertThat(Values.equal(snapshot, Values.snapshot(copy, type))).isTrue();
    assertThat(Values.equal(snapshot, Values.snapshot(ring(3), type))).isTrue();
    assertThat(Values.equal(snapshot, Values.snapshot(original, type))).isFalse();
  }

  @Test
  void aSharedObjectIsLabelled() {
    Cell root = new Cell();
    root.next = new Cell();
    root.prev = root.next;

    assertThat(check("false", root).explanation()).contains("Cell(0, #1=Cell(0, null, null), #1)");
  }

  @Test
  void aRuleGetsTheCyclicObject() {
    Cell first = cells(3)[0];
    first.next.key = 4;

    check("v.sum() == 4", first).assertHolds();
  }
}
