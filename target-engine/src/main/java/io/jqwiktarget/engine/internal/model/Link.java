package io.jqwiktarget.engine.internal.model;

/** What a field points back at, among the objects of its declared class that hold it. */
public enum Link {
  /** It is no link, but holds a part of the value. */
  NONE,
  NEAREST,
  /** The field's own object counts too. */
  OUTERMOST
}
