package io.jqwiktarget.engine;

/**
 * Whether a value is in a type.
 *
 * @param holds whether it is
 * @param explanation if not, the wrong part and the clause that fails; otherwise empty
 */
public record Verdict(boolean holds, String explanation) {
  /**
   * Fails a test unless the value is in the type.
   *
   * @throws AssertionError with the explanation
   */
  public void assertHolds() {
    if (!holds) {
      throw new AssertionError(explanation);
    }
  }
}
