package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.shape.ShapeClass.Production;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose classes hold whole values. Each scalar is decided with the constructor that holds
 * it, and what that asks of the parts, such as an interval for their keys, is in their states.
 * Every constraint is then settled once for a production, and no value needs a query or a walk.
 *
 * <p>It declines where that is not so, as with a wide window, or where it grows too large. Both
 * depend on the goal and the sizes asked for alone, and never on the clock.
 */
public final class ValueTable {
  /** Larger values would need a larger stack. */
  private static final int MAX_SIZE = 64;

  /** The most productions take about 30 MB. A size with fewer shapes is not worth so many. */
  private static final int MOST_PRODUCTIONS = 250_000;

  private static final int FEWEST_PRODUCTIONS = 20_000;
  private static final int PRODUCTIONS_PER_SHAPE = 64;

  private record Tables(TreeAutomaton automaton, ShapeTable table) {}

  private final Goal goal;
  private final SolverSession session;
  private final int horizon;
  private @Nullable Tables tables;
  private boolean givenUp;
  private int maxSize;

  /** No value of the goal is larger than the size. */
  public ValueTable(Goal goal, int maxSize, SolverSession session) {
    this.goal = goal;
    this.maxSize = maxSize;
    this.session = session;
    horizon = Math.min(maxSize, MAX_SIZE);
  }

  /** No value is larger, by what the table has seen so far. */
  public int maxSize() {
    return maxSize;
  }

  /** Exactly the valid tuples of a size that has so many shapes, or null if it declines. */
  public @Nullable ShapeClass tuples(int size, long shapes) {
    long worth = FEWEST_PRODUCTIONS + PRODUCTIONS_PER_SHAPE * Math.min(shapes, MOST_PRODUCTIONS);
    try {
      if (!givenUp && size <= horizon) {
        return fill(size, (int) Math.min(worth, MOST_PRODUCTIONS));
      }
    } catch (NoTable | TargetException e) {
      // If the spec is at fault, the search that takes over will say so.
      if (worth < MOST_PRODUCTIONS && tables != null && tables.table().isFull()) {
        return null;
      }
    }
    givenUp = true;
    tables = null;
    return null;
  }

  /** The tuple of a rank, with a tree for each root. */
  public static List<ValueTree> read(ShapeClass tuples, long rank) {
    Production production = tuples.productionOf(rank);
    ShapeClass[] classes = production.parts();
    ValueTree[] parts = new ValueTree[classes.length];
    long rest = rank - production.first();
    for (int i = parts.length - 1; i >= 0; i--) {
      parts[i] = read(classes[i], rest % classes[i].count()).get(0);
      rest /= classes[i].count();
    }
    Fragment fragment = production.fragment();
    return ValueTree.of(fragment.sites(), fragment.values(), production.fields(), List.of(parts));
  }

  private ShapeClass fill(int size, int productions) {
    Tables open = tables == null ? start() : tables;
    tables = open;
    open.table().limitTo(productions);
    ShapeClass tuples = open.table().newTuples();
    for (ShapeTemplate root : open.automaton().roots()) {
      open.table().addTuples(tuples, root, size, null);
    }
    if (tuples.count() == ShapeClass.COUNTLESS) {
      throw new NoTable();
    }
    return tuples;
  }

  private Tables start() {
    TreeAutomaton automaton = new TreeAutomaton(goal, Detail.VALUES, true, session);
    LargestValues sizes = new LargestValues(automaton, horizon, session);
    int largest = sizes.ofGoal();
    if (maxSize <= horizon || !sizes.isCut()) {
      maxSize = Math.min(maxSize, largest);
    }
    return new Tables(
        automaton,
        new ShapeTable(automaton, session, MaxSizes.HUGE, (state, signature) -> true, sizes));
  }
}
