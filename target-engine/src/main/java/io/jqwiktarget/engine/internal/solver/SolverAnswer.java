package io.jqwiktarget.engine.internal.solver;

/** What the solver says of a query. */
public enum SolverAnswer {
  SATISFIABLE,
  UNSATISFIABLE,
  /** It ran out of time or gave up. This proves nothing. */
  UNKNOWN
}
