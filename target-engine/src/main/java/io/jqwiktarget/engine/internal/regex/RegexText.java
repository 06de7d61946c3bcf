package io.jqwiktarget.engine.internal.regex;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The unread part of a pattern that Java has compiled, and the flags in force there. */
final class RegexText {
  /** Legal syntax that is not read here, such as a comment within a quantifier. */
  static final class UnknownSyntax extends Exception {
    private static final long serialVersionUID = 1L;
  }

  private static final Pattern ESCAPE_OR_QUOTE =
      Pattern.compile("\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.", Pattern.DOTALL);
  private static final Pattern BLANKS = Pattern.compile("(?:\\s|#[^\\n\\r]*)++");
  private static final Pattern UNIX_BLANKS = Pattern.compile("(?:\\s|#[^\\n]*)++");
  private static final String FLAG_LETTERS = "idmsuxU";
  private static final int[] FLAG_BITS = {
    Pattern.CASE_INSENSITIVE,
    Pattern.UNIX_LINES,
    Pattern.MULTILINE,
    Pattern.DOTALL,
    Pattern.UNICODE_CASE,
    Pattern.COMMENTS,
    Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE
  };

  private final String text;
  private int at;
  int flags;

  RegexText(String pattern) {
    text = ESCAPE_OR_QUOTE.matcher(pattern).replaceAll(RegexText::unquote);
  }

  private static String unquote(MatchResult escape) {
    if (escape.group(1) == null) {
      return Matcher.quoteReplacement(escape.group());
    }
    StringBuilder escaped = new StringBuilder();
    escape.group(1).codePoints().forEach(each -> escaped.append(CharacterClasses.escape(each)));
    return Matcher.quoteReplacement(escaped.toString());
  }

  /** Applies flags as they are written in {@code (?i-s)}. */
  void setFlags(String letters) {
    boolean on = true;
    for (int i = 0; i < letters.length(); i++) {
      if (letters.charAt(i) == '-') {
        on = false;
      } else {
        int bits = FLAG_BITS[FLAG_LETTERS.indexOf(letters.charAt(i))];
        flags = on ? flags | bits : flags & ~bits;
      }
    }
  }

  boolean isOver() {
    skipBlanks();
    return at == text.length();
  }

  boolean sees(String token) {
    skipBlanks();
    return text.startsWith(token, at);
  }

  boolean take(String token) {
    boolean there = sees(token);
    at += there ? token.length() : 0;
    return there;
  }

  @Nullable MatchResult take(Pattern token) {
    skipBlanks();
    return takeHere(token);
  }

  MatchResult expect(Pattern token) throws UnknownSyntax {
    MatchResult taken = take(token);
    if (taken == null) {
      throw new UnknownSyntax();
    }
    return taken;
  }

  int takeCodePoint() {
    int codePoint = text.codePointAt(at);
    at += Character.charCount(codePoint);
    return codePoint;
  }

  /** The class that starts here. It ends at the first bracket with which Java compiles it. */
  String takeClass() throws UnknownSyntax {
    for (int end = text.indexOf(']', at); end >= 0; end = text.indexOf(']', end + 1)) {
      String candidate = text.substring(at, end + 1);
      if (compiles(candidate)) {
        at = end + 1;
        return candidate;
      }
    }
    throw new UnknownSyntax();
  }

  private boolean compiles(String candidate) {
    try {
      return Pattern.compile(candidate, flags) != null;
    } catch (PatternSyntaxException unclosed) {
      return false;
    }
  }

  private void skipBlanks() {
    if ((flags & Pattern.COMMENTS) != 0) {
      takeHere((flags & Pattern.UNIX_LINES) != 0 ? UNIX_BLANKS : BLANKS);
    }
  }

  private @Nullable MatchResult takeHere(Pattern token) {
    Matcher matcher = token.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }
}
