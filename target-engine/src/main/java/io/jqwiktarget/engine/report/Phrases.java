package io.jqwiktarget.engine.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.StringJoiner;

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

  /** As in "0, 9, a..d". */
  static String characters(String ascending) {
    StringJoiner text = new StringJoiner(", ");
    for (int from = 0, to = 0; from < ascending.length(); from = ++to) {
      while (to + 1 < ascending.length() && ascending.charAt(to + 1) == ascending.charAt(to) + 1) {
        to++;
      }
      String first = character(ascending.charAt(from));
      text.add(from == to ? first : first + ".." + character(ascending.charAt(to)));
    }
    return text.toString();
  }

  private static String character(char value) {
    if (value < ' ' || value > '~') {
      return String.format(Locale.ROOT, "U+%04X", (int) value);
    }
    return Character.isLetterOrDigit(value) ? String.valueOf(value) : "'" + value + "'";
  }

  /** Whole up to a quadrillion, and then as in "3.1e20". */
  static String large(BigInteger number) {
    return number.bitLength() < 50
        ? number(number)
        : String.format(Locale.ROOT, "%.1e", new BigDecimal(number)).replace("e+", "e");
  }
}
