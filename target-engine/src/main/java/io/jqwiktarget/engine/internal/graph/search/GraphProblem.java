package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.GraphLayout;
import io.jqwiktarget.engine.internal.graph.clause.GraphClauses;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The graphs of some parameters that meet their refinements. It is thread-safe. */
public final class GraphProblem {
  /** Decides on the user's own objects, with the user's own rules. */
  public interface Judge {
    /** Whether every object can be built, as a set that finds two of its objects equal cannot. */
    boolean canBuild(FoundGraph graph);

    /** It counts a rejection for the report, if asked to. */
    boolean accepts(FoundGraph graph, boolean reported);

    /** Throws if a rule no longer answers as it did. */
    void confirm();
  }

  final GraphLayout layout;
  final Judge judge;
  final long seed;
  private final Supplier<GraphClauses> newClauses;

  /**
   * Kept for the next search, as their copies of the user's classes are slow to load and warm up.
   */
  private final Queue<GraphClauses> idle = new ConcurrentLinkedQueue<>();

  private int obstacleIndex = -1;
  private @Nullable String obstacle;

  /** The seed is the source of those of sampled fields. */
  public GraphProblem(GraphLayout layout, Supplier<GraphClauses> clauses, Judge judge, long seed) {
    this.layout = layout;
    this.newClauses = clauses;
    this.judge = judge;
    this.seed = seed;
  }

  /** For one thread, which closes it when it is done. It closes the session too. */
  public GraphSearch open(SolverSession session) {
    GraphClauses clauses = idle.poll();
    return new GraphSearch(this, clauses == null ? newClauses.get() : clauses, session);
  }

  /** The furthest clause that any candidate has reached. */
  public synchronized @Nullable String obstacle() {
    return obstacle;
  }

  synchronized void noteObstacle(int clause, String text) {
    if (clause > obstacleIndex) {
      obstacleIndex = clause;
      obstacle = text;
    }
  }

  void release(GraphClauses clauses) {
    idle.add(clauses);
  }
}
