package io.jqwiktarget.engine.internal.value;

/** What the parts of one snapshot share, if it has a cycle or a link. */
final class CyclicSnapshot {
  /** Its objects and their elements. */
  int size;
}
