package io.jqwiktarget.engine.internal.graph.candidate;

/**
 * A clause cannot be followed on a half-chosen graph. It is taken to hold, and the checker decides
 * on each finished graph that agrees with the choices made so far.
 */
public final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason ends a sentence about the clause, as in "it uses reflection". */
  public Undecided(String reason) {
    super(reason, null, false, false);
  }
}
