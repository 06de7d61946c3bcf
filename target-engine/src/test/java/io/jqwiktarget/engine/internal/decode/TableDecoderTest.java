package io.jqwiktarget.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.Goals;
import io.jqwiktarget.engine.internal.shape.ShapeClass;
import io.jqwiktarget.engine.internal.shape.ValueTable;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TableDecoderTest {
  record Holder(IntSupplier first, Goals.Tree tree, IntSupplier second) {}

  private final SolverSession session = Sessions.open();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void buildsTheSameValuesInAnyOrderAndWithLittleRoom() {
    ShapeClass trees = tuples(Goals.of(Goals.TREE, "Bst", 7, 7), 6);
    TableDecoder inOrder = new TableDecoder(trees);
    List<Object> values = new ArrayList<>();
    for (long rank = 0; rank < trees.count(); rank++) {
      values.add(inOrder.decode(rank, 0, Goals.NOTHING_SUPPLIED));
    }
    assertThat(Set.copyOf(values)).hasSize(7 * 132);
    TableDecoder cramped = new TableDecoder(trees, 64);
    for (int rank : new Random(1).ints(2000, 0, values.size()).toArray()) {
      assertThat(cramped.decode(rank, 0, Goals.NOTHING_SUPPLIED)).isEqualTo(values.get(rank));
    }
  }

  @Test
  void numbersSuppliedValuesAsASkeletonDoes() {
    Decoding ordinals =
        new Decoding() {
          @Override
          protected IntSupplier supply(Site site, int ordinal) {
            return () -> ordinal;
          }
        };
    ShapeClass holders = tuples(Goals.of(TypeUse.of(Holder.class), "true", 2, 1), 2);
    Holder holder = (Holder) new TableDecoder(holders).decode(1, 0, ordinals);
    assertThat(List.of(holder.first().getAsInt(), holder.second().getAsInt()))
        .containsExactly(0, 1);
  }

  private ShapeClass tuples(Goal goal, int size) {
    return new ValueTable(goal, size, session).tuples(size, 1);
  }
}
