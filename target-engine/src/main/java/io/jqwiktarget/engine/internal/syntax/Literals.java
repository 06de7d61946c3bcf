package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Reads numbers, characters and strings as Java writes them. */
final class Literals {
  private static final String SINGLE_QUOTES = "'‘’‚";
  private static final String DOUBLE_QUOTES = "\"“”„";
  private static final String ESCAPES = "btnfrs\"'\\";
  private static final String ESCAPED = "\b\t\n\f\r \"'\\";

  private final SpecText source;
  private final String text;

  Literals(SpecText source) {
    this.source = source;
    this.text = source.text();
  }

  static boolean isQuote(int c) {
    return SINGLE_QUOTES.indexOf(c) >= 0 || DOUBLE_QUOTES.indexOf(c) >= 0;
  }

  boolean startsNumber(int at) {
    return isDigit(at) || (charAt(at) == '.' && isDigit(at + 1) && charAt(at - 1) != '.');
  }

  /** An integer has scale 0, and a decimal at least 1. */
  Token number(int start) {
    boolean hex = text.regionMatches(true, start, "0x", 0, 2);
    int end = start;
    while (Character.isLetterOrDigit(charAt(end))
        || charAt(end) == '_'
        || (charAt(end) == '.' && isDigit(end + 1))
        || (!hex && end > start && isExponentSign(end))) {
      end++;
    }
    Span span = new Span(source, start, end);
    if (end - start > SpecLimits.TOKEN_LENGTH) {
      throw tooManyDigits(span);
    }
    try {
      return new Token(Token.Kind.LITERAL, "", span, value(span));
    } catch (NumberFormatException e) {
      throw span.error(
          span.quote()
              + " is not a number. Write one as in Java, such as 42, 1_000, 0xFF or 9.99, with no"
              + " zero before it. A product needs its *.");
    }
  }

  private boolean isExponentSign(int at) {
    return (charAt(at) == '-' || charAt(at) == '+')
        && Character.toLowerCase(charAt(at - 1)) == 'e'
        && isDigit(at + 1);
  }

  private static BigDecimal value(Span span) {
    String written = span.text().toLowerCase(Locale.ROOT);
    if (written.endsWith("_")) {
      throw new NumberFormatException();
    }
    String digits = written.replace("_", "");
    char last = digits.charAt(digits.length() - 1);
    String bare = digits.substring(0, digits.length() - 1);
    boolean suffixed = last == 'd' || last == 'f';
    if (!digits.startsWith("0x") && (suffixed || digits.contains(".") || digits.contains("e"))) {
      BigDecimal decimal = new BigDecimal(suffixed ? bare : digits);
      if (Math.abs((long) decimal.scale()) > SpecLimits.TOKEN_LENGTH) {
        throw tooManyDigits(span);
      }
      return decimal.setScale(Math.max(1, decimal.stripTrailingZeros().scale()));
    }
    String whole = last == 'l' ? bare : digits;
    if (whole.startsWith("0x") || whole.startsWith("0b")) {
      return new BigDecimal(new BigInteger(whole.substring(2), whole.charAt(1) == 'x' ? 16 : 2));
    }
    return new BigDecimal(new BigInteger(whole, whole.startsWith("0") ? 8 : 10));
  }

  private static TargetException tooManyDigits(Span span) {
    return span.error("This number has more than the limit of 1,000 digits. Use a shorter one.");
  }

  /** A character or a string. One that a typographic quote opens, any quote of its kind closes. */
  Token quoted(int start) {
    char open = text.charAt(start);
    boolean single = SINGLE_QUOTES.indexOf(open) >= 0;
    String family = single ? SINGLE_QUOTES : DOUBLE_QUOTES;
    String closers = open == family.charAt(0) ? family.substring(0, 1) : family;
    StringBuilder value = new StringBuilder();
    int at = start + 1;
    while (closers.indexOf(charAt(at)) < 0) {
      if (at >= text.length() || Lexer.endsLine(text.charAt(at))) {
        throw new Span(source, start, at)
            .error(
                "This quote is never closed. End it on its line, with " + family.charAt(0) + ".");
      }
      if (text.charAt(at) == '\\') {
        at = escape(at, value);
      } else {
        value.append(text.charAt(at++));
      }
    }
    Span span = new Span(source, start, at + 1);
    if (single && value.length() != 1) {
      throw span.error("Single quotes hold exactly one char. Write a string in double quotes.");
    }
    return new Token(Token.Kind.LITERAL, "", span, single ? value.charAt(0) : value.toString());
  }

  /** Appends the character that an escape stands for, and gives the position after it. */
  private int escape(int start, StringBuilder value) {
    int simple = ESCAPES.indexOf(charAt(start + 1));
    if (simple >= 0) {
      value.append(ESCAPED.charAt(simple));
      return start + 2;
    }
    boolean unicode = charAt(start + 1) == 'u';
    int radix = unicode ? 16 : 8;
    int from = start + (unicode ? 2 : 1);
    int most = unicode ? 4 : charAt(from) <= '3' ? 3 : 2;
    int to = from;
    while (to < from + most && Character.digit(charAt(to), radix) >= 0) {
      to++;
    }
    if (to == from || (unicode && to < from + most)) {
      throw new Span(source, start, Math.min(text.length(), start + 2))
          .error("This is not one of Java's escapes. For a backslash, write two.");
    }
    value.append((char) Integer.parseInt(text, from, to, radix));
    return to;
  }

  private boolean isDigit(int at) {
    return charAt(at) >= '0' && charAt(at) <= '9';
  }

  private char charAt(int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : '\0';
  }
}
