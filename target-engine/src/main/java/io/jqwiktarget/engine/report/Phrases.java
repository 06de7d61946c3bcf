package io.jqwiktarget.engine.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Numbers in words. */
final class Phrases {
  private Phrases() {}

  static String number(Number number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** As in "1,024 inputs". */
  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  static String tries(long number) {
    return number(number) + (number == 1 ? " try" : " tries");
  }

  /** Whole up to a quadrillion, and then as in "3.1e20". */
  static String large(BigInteger number) {
    return number.bitLength() < 50
        ? number(number)
        : String.format(Locale.ROOT, "%.1e", new BigDecimal(number)).replace("e+", "e");
  }
}
