package io.jqwiktarget.engine.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * The number of valid inputs in a scope.
 *
 * @param inputs the number
 * @param precision how far it can be trusted
 */
public record ScopeSize(BigInteger inputs, Precision precision) {
  /** How a number was found. */
  public enum Precision {
    /** Every input was counted. */
    EXACT,
    /** A sample of the scope was counted. */
    ESTIMATE,
    /** A part of the scope was counted. */
    LOWER_BOUND
  }

  /** A number that is exact. */
  public static ScopeSize exactly(BigInteger inputs) {
    return new ScopeSize(inputs, Precision.EXACT);
  }

  /** {@return words such as {@code 120 inputs} or {@code about 3.1e20 inputs (an estimate)}} */
  @Override
  public String toString() {
    String noun = inputs.equals(BigInteger.ONE) ? " input" : " inputs";
    return switch (precision) {
      case EXACT -> Phrases.large(inputs) + noun;
      case ESTIMATE ->
          "about "
              + Phrases.large(new BigDecimal(inputs, new MathContext(2)).toBigInteger())
              + noun
              + " (an estimate)";
      case LOWER_BOUND -> "at least " + Phrases.large(inputs) + noun + " (a low estimate)";
    };
  }
}
