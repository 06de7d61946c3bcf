package io.jqwiktarget.engine.internal.typed;

/**
 * Something computed from operands that are all evaluated first. Its class implements the interface
 * by which each later stage asks for its meaning, so that no stage knows another's.
 */
public interface Operation {
  /**
   * Whether the generator works it out exactly. If not, the generator takes it to give whatever
   * lets a value through, and the checker decides on the finished value.
   */
  default boolean isDecided() {
    return false;
  }
}
