package io.jqwiktarget.engine.internal.typed;

/**
 * Something computed from operands that are all evaluated first. Its class implements the interface
 * by which each later stage asks for its meaning, so that no stage knows another's.
 */
public interface Operation {}
