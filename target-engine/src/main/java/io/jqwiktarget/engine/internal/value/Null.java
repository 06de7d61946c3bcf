package io.jqwiktarget.engine.internal.value;

/** Java's null as a value. */
public enum Null {
  NULL
}
