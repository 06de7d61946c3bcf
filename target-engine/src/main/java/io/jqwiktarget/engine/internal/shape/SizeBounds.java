package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;

/**
 * Proofs that a goal has no value past some size. A depth of 20 allows a million nodes, and a run
 * must not go through a million empty sizes to learn that its refinement allows ten.
 */
public final class SizeBounds {
  private final Goal goal;
  private final SolverSession session;
  private final ShapeSpace space;

  public SizeBounds(Goal goal, ShapeSpace space, SolverSession session) {
    this.goal = goal;
    this.space = space;
    this.session = session;
  }

  /** From the depth and size in the scope alone. */
  public static int byScope(Goal goal) {
    MaxSizes capacity = new MaxSizes();
    return goal.roots().stream().mapToInt(capacity::of).reduce(0, MaxSizes::add);
  }

  /** From the scope, and from measures that count. It is cheap, and needs no solver. */
  public int byCounting() {
    return Math.min(byScope(goal), CountingMeasures.maxSize(space.automaton, session));
  }

  /** From what measures say of shapes, as in {@code height(v) <= 3}. */
  public int byMeasures() {
    InheritedBounds ceilings = new InheritedBounds(space.automaton, session);
    ShapeTable table =
        new ShapeTable(
            space.automaton, session, MaxSizes.HUGE, ceilings::admit, SlotCapacity.byDepth());
    ShapeClass all = ShapeSpace.ofGoal(space.automaton, table, ShapeTable.ANY_SIZE);
    return all.productions.isEmpty() ? SlotCapacity.NONE : all.maxSize;
  }

  /** From running out of numbers, as a search tree does in a narrow window. */
  public int byWindows() {
    TreeAutomaton concrete = new TreeAutomaton(goal, Detail.NUMBERS, true, session);
    return new LargestValues(concrete, MaxSizes.HUGE, session).ofGoal();
  }
}
