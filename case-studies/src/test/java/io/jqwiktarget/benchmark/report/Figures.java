package io.jqwiktarget.benchmark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the page shows them. Measured ones get three digits, and counts get all of theirs. */
public final class Figures {
  private Figures() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "unbounded";
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3));
    return value >= 100 ? count(digits.longValue()) : digits.stripTrailingZeros().toPlainString();
  }

  public static String time(double seconds) {
    return seconds < 1 ? rounded(seconds * 1000) + " ms" : rounded(seconds) + " s";
  }
}
