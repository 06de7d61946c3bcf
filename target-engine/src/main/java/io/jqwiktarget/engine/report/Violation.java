package io.jqwiktarget.engine.report;

/**
 * Why a value is not in its type.
 *
 * @param path the way to the part that is wrong, such as {@code result.left.key}
 * @param clause the text in the spec that it does not meet
 * @param explanation both in words, with the values that the clause reads
 */
public record Violation(String path, String clause, String explanation) {
  /** {@return this violation, with some lines put before its explanation} */
  public Violation after(String lines) {
    return new Violation(path, clause, lines + "\n" + explanation);
  }

  /** {@return the explanation} */
  @Override
  public String toString() {
    return explanation;
  }
}
