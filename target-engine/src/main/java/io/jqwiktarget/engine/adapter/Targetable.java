package io.jqwiktarget.engine.adapter;

/**
 * Teaches the engine a type that it cannot derive.
 *
 * @param <T> the adapted type
 */
public interface Targetable<T> {
  /** {@return the adapted class} */
  Class<T> type();
}
