package io.jqwiktarget.engine.internal.shape;

/** How much of a value the templates of an automaton decide. */
enum Detail {
  /** Only the shape. Each other scalar is a variable. */
  SHAPES,

  /** Also the scalars of narrow windows, with a template for each value. */
  NUMBERS,

  /** The same, where nothing may be left open or taken to hold. Else it throws {@link NoTable}. */
  VALUES
}
