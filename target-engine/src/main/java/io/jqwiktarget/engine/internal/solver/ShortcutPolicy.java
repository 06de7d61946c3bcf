package io.jqwiktarget.engine.internal.solver;

/**
 * How much a search may waste before it tries a shortcut. No policy changes what is found, or in
 * what order.
 *
 * @param failures how many dead ends in a row a walk meets before it asks for help
 * @param advanceNanos how much more time than the search has wasted a shortcut may be given
 */
public record ShortcutPolicy(int failures, long advanceNanos) {
  /** A shortcut gets as much time as the search has wasted. */
  public static final ShortcutPolicy EVEN_SHARES = new ShortcutPolicy(4096, 0);
}
