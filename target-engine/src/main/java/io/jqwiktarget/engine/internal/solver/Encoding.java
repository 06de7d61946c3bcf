package io.jqwiktarget.engine.internal.solver;

/** How terms are put to Z3. */
public enum Encoding {
  /** As they are, over Z3's integers. */
  EXACT,
  /** A product or quotient of unknowns is just an unknown, so "satisfiable" may be wrong. */
  LINEAR,
  /** Exact, with small integers and counts as booleans. Z3 then refutes orderings far sooner. */
  PROPOSITIONAL
}
