package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.function.Supplier;

/** The shapes that a goal's values may have. Some may turn out to have no value. */
public final class ShapeSpace {
  TreeAutomaton automaton;

  private final SolverSession session;
  private ShapeTable table;
  private ProfileSolver profiles;

  public ShapeSpace(Goal goal, SolverSession session) {
    this.session = session;
    start(goal, true);
  }

  private void start(Goal goal, boolean unrolls) {
    automaton = new TreeAutomaton(goal, Detail.SHAPES, unrolls, session);
    table = new ShapeTable(automaton, session, MaxSizes.HUGE);
    profiles = new ProfileSolver(automaton, table, session);
  }

  /** The goal's constraints with every choice of shape left open. They hold at any depth. */
  public Query outline() {
    return automaton.root.constraints.query;
  }

  /** The shapes of the profiles that Z3 finds for a size. */
  public ShapeIterator solve(int size) {
    return withinLimits(() -> ofProfiles(size));
  }

  private ShapeClass ofProfiles(int size) {
    ShapeClass all = table.newTuples();
    for (AttributeValues[] profile : profiles.of(size)) {
      table.addTuples(all, automaton.root, size, profile);
    }
    return all;
  }

  /**
   * The shapes of a size that intervals do not rule out. For searches too small to start Z3 for.
   */
  public ShapeIterator list(int size) {
    return withinLimits(() -> ofGoal(automaton, table, size));
  }

  /** The slots of unrolled nodes can combine in too many ways. Each size may have its own table. */
  private ShapeIterator withinLimits(Supplier<ShapeClass> shapes) {
    try {
      return new ShapeIterator(shapes.get());
    } catch (TargetException failure) {
      if (!table.isFull() || !automaton.hasUnrolled()) {
        throw failure;
      }
      start(automaton.goal, false);
      return new ShapeIterator(shapes.get());
    }
  }

  static ShapeClass ofGoal(TreeAutomaton automaton, ShapeTable table, int size) {
    ShapeClass all = table.newTuples();
    table.addTuples(all, automaton.root, size, null);
    return all;
  }
}
