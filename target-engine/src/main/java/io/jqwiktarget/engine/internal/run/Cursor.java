package io.jqwiktarget.engine.internal.run;

/** Walks the valid tuples of a scope, smallest first. Use after closing throws. */
public interface Cursor extends AutoCloseable {
  /** Moves to the next tuple. False at the end of the scope or of the time: see the coverage. */
  boolean advance();

  /** The tuple that the last advance reached, valid until the next. */
  Input current();

  /**
   * What was covered, if every tuple returned so far has been tried in full and no more will be. A
   * caller that stops by itself advances once more, to learn whether anything was left, and then
   * asks for {@link #coverageBeforeCurrent} if it was.
   */
  Coverage coverage();

  /** What was covered, if the current tuple has not been tried in full. */
  Coverage coverageBeforeCurrent();

  Statistics statistics();

  @Override
  void close();
}
