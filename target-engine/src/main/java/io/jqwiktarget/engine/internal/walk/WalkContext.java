package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.walk.diagram.DiagramCompiler;
import io.jqwiktarget.engine.internal.walk.diagram.WorkBudget;

/**
 * What the walks of one search share from shape to shape: Z3, and the diagrams of constraints. It
 * serves one thread.
 *
 * <p>A diagram costs more to build than a shape with few values does to walk. So after a head
 * start, compiling gets only a share of the work that checking without diagrams has taken.
 */
public final class WalkContext {
  /** Some milliseconds' worth. */
  private static final long HEAD_START = 200_000;

  /** What earns one step of compiling, which takes about half as long. */
  private static final int GATES_PER_STEP = 16;

  final SolverSession session;
  final SolverJump jump;
  final DiagramCompiler compiler;

  private final WorkBudget savings;

  /** The savings that an attempt needs. It doubles when one runs out, so that one gets through. */
  private long minimum;

  private long gates;

  public WalkContext(SolverSession session) {
    this(session, new DiagramCompiler());
  }

  /** For sessions that are too short to pay for their own diagrams, as those of draws are. */
  public WalkContext(SolverSession session, DiagramCompiler compiler) {
    this(session, compiler, HEAD_START);
  }

  /** With a head start of so many steps for compiling. */
  WalkContext(SolverSession session, DiagramCompiler compiler, long headStart) {
    this.session = session;
    this.compiler = compiler;
    jump = new SolverJump(session);
    savings = new WorkBudget(headStart, session::tick);
    minimum = Math.max(1, headStart / 8);
  }

  /** Notes work that a diagram might have spared. */
  void countGates(long evaluated) {
    gates += evaluated;
  }

  boolean mayCompile() {
    return savings.left() + gates / GATES_PER_STEP >= minimum;
  }

  /** What may be spent now. Even with nothing, the diagrams that are known can be had. */
  WorkBudget budget() {
    savings.add(gates / GATES_PER_STEP);
    gates %= GATES_PER_STEP;
    return mayCompile() ? savings : new WorkBudget(0, session::tick);
  }

  /** Takes back what {@link #budget} gave. */
  void settle(WorkBudget budget) {
    minimum *= budget == savings && savings.isSpent() ? 2 : 1;
  }
}
