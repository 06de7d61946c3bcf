package io.jqwiktarget.engine.internal.shape;

/** Unwinds the filling of a {@link ValueTable} that cannot be exact, or that grows too large. */
final class NoTable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoTable() {
    super(null, null, false, false);
  }
}
