package io.jqwiktarget.engine.internal.walk.diagram;

/** Unwinds the compilation of a constraint that is too deep, or computes with too many values. */
final class NoDiagram extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoDiagram() {
    super(null, null, false, false);
  }
}
