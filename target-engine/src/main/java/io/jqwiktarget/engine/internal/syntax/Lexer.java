package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.spec.SpecText;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits text into tokens. {@code >=} is two, since {@code type T<A>= ...} must split there. */
final class Lexer {
  private static final String[] SYMBOLS = {
    "<=>", "<=", "==", "!=", "&&", "||", "=>", "->", "(", ")", "[", "]", "{", "}", "<", ">", ",",
    ":", ";", ".", "?", "|", "&", "=", "!", "+", "-", "*", "/", "%"
  };
  private static final String SIGNS = "≤≥≠−×∧∨¬⇒⇔→";
  private static final String[] SPELLINGS = {
    "<=", ">=", "!=", "-", "*", "&&", "||", "!", "=>", "<=>", "->"
  };

  private final SpecText source;
  private final String text;
  private final Literals literals;
  private int at;

  private Lexer(SpecText source) {
    this.source = source;
    this.text = source.text();
    this.literals = new Literals(source);
  }

  /** The tokens, of which the last is the end. */
  static List<Token> tokens(SpecText source) {
    if (source.text().length() > SpecLimits.CHARACTERS) {
      throw SpecLimits.tooLong(source.origin());
    }
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    int end = 0;
    while (lexer.skipBlanks()) {
      Token token = lexer.token();
      if (tokens.size() == SpecLimits.TOKENS) {
        throw token
            .span()
            .error(
                "The text goes past the limit of 200,000 names and symbols here."
                    + " Split it into several files.");
      }
      tokens.add(token);
      end = token.span().end();
      lexer.at = end;
    }
    tokens.add(new Token(Token.Kind.END, "", new Span(source, end, end), ""));
    return tokens;
  }

  /** Whether a token follows. */
  private boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || isInvisible(c)) {
        at++;
      } else if (text.startsWith("//", at)) {
        while (at < text.length() && !endsLine(text.charAt(at))) {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          throw new Span(source, at, at + 2).error("This comment is never closed. End it with */.");
        }
        at = close + 2;
      } else {
        return true;
      }
    }
    return false;
  }

  /** A byte-order mark, a zero-width space, and the marks that end lines and files elsewhere. */
  private static boolean isInvisible(char c) {
    return c == 0xFEFF || c == 0x200B || c == 0x85 || c == 0x1A;
  }

  static boolean endsLine(char c) {
    return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  private Token token() {
    int c = text.codePointAt(at);
    if (literals.startsNumber(at)) {
      return literals.number(at);
    }
    if (Literals.isQuote(c)) {
      return literals.quoted(at);
    }
    if (Character.isJavaIdentifierStart(c)) {
      return name();
    }
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, at)) {
        return new Token(Token.Kind.SYMBOL, symbol, new Span(source, at, at + symbol.length()), "");
      }
    }
    Span span = new Span(source, at, at + Character.charCount(c));
    int sign = SIGNS.indexOf(c);
    if (sign < 0) {
      throw span.error(stray(c));
    }
    return new Token(Token.Kind.SYMBOL, SPELLINGS[sign], span, "");
  }

  private Token name() {
    int end = at;
    boolean ascii = true;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      if (!Character.isJavaIdentifierPart(c) || Character.isIdentifierIgnorable(c)) {
        break;
      }
      ascii &= c < 0x80;
      end += Character.charCount(c);
    }
    Span span = new Span(source, at, end);
    if (end - at > SpecLimits.TOKEN_LENGTH) {
      throw span.error("This name is longer than the limit of 1,000 characters. Shorten it.");
    }
    String name = text.substring(at, end);
    if (name.equals("true") || name.equals("false")) {
      return new Token(Token.Kind.LITERAL, "", span, name.equals("true"));
    }
    // Some editors save an accent apart from its letter.
    return new Token(
        Token.Kind.NAME, ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFC), span, "");
  }

  private static String stray(int c) {
    String name = Character.getName(c);
    String code = String.format(Locale.ROOT, "U+%04X", c) + (name == null ? "" : " " + name);
    String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
    String hint;
    if (c == '#') {
      hint = "A comment starts with //.";
    } else if (c == '^' || c == '~') {
      hint = "There are no powers or bitwise operators. For exclusive or, write !=.";
    } else if (c == 0xFFFD) {
      hint = "The text was decoded with the wrong charset. Save it, and compile it, as UTF-8.";
    } else if (Character.getType(c) == Character.DASH_PUNCTUATION) {
      hint = "For a minus sign, write -.";
    } else if (c >= 0x80 && plain.length() == 1 && plain.charAt(0) < 0x80) {
      hint = "Write a plain " + plain + " in its place.";
    } else {
      hint = "Remove it.";
    }
    return "The character "
        + (c > ' ' && c < 0x7F ? "`" + (char) c + "`" : code)
        + " has no meaning in a spec. "
        + hint;
  }
}
