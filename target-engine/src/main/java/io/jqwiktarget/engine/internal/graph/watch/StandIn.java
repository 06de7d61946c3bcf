package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;

/** Ties an object of a copied class to its vertex, and knows which of its fields are up to date. */
public final class StandIn {
  final Vertex vertex;
  final CopiedClass type;
  final Object object;

  /**
   * For each part, the call for which it was filled in, negated while that goes on. Tokens and
   * containers last no longer.
   */
  final long[] filledFor;

  private final int index;

  /** A bit for each of the first watched fields, set while it holds what it will be read as. */
  private long current;

  StandIn(Vertex vertex, CopiedClass type, Object object) {
    this.vertex = vertex;
    this.type = type;
    this.object = object;
    filledFor = new long[vertex.size()];
    index = vertex.index();
  }

  public boolean isCurrent(int field) {
    return field < Long.SIZE && (current & (1L << field)) != 0;
  }

  public int index() {
    return index;
  }

  /** Says that a field is right for as long as the choices made so far stand. */
  void keepCurrent(int field, Candidate candidate) {
    if (field < Long.SIZE) {
      current |= 1L << field;
      candidate.onChange(() -> current &= ~(1L << field));
    }
  }
}
