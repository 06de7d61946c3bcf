package io.jqwiktarget.engine.internal.regex;

import static io.jqwiktarget.engine.internal.regex.RegexNode.inOrder;
import static io.jqwiktarget.engine.internal.regex.RegexNode.oneOf;

import io.jqwiktarget.engine.internal.regex.RegexNode.Ahead;
import io.jqwiktarget.engine.internal.regex.RegexNode.Behind;
import io.jqwiktarget.engine.internal.regex.RegexNode.CodePoint;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.regex.Pattern;

/** Java's anchors and boundaries, as tests of the neighbouring code points. */
final class Anchors {
  static final RegexNode START = new Behind(CharacterClasses.ALL, false);
  static final RegexNode END = new Ahead(RegexNode.ANY_ONE, false);

  private static final Domain FEED = Domain.range('\n', '\n');
  private static final Domain RETURN = Domain.range('\r', '\r');
  private static final Domain LINE_ENDS =
      FEED.union(RETURN).union(Domain.range(0x85, 0x85)).union(Domain.range(0x2028, 0x2029));
  static final RegexNode RETURN_FEED = inOrder(new CodePoint(RETURN), new CodePoint(FEED));
  private static final RegexNode NOT_WITHIN_RETURN_FEED =
      oneOf(new Behind(RETURN, false), new Ahead(new CodePoint(FEED), false));

  private Anchors() {}

  /** {@code ^}. */
  static RegexNode caret(int flags) {
    if ((flags & Pattern.MULTILINE) == 0) {
      return START;
    }
    RegexNode afterLine =
        isUnix(flags)
            ? new Behind(FEED, true)
            : inOrder(new Behind(LINE_ENDS, true), NOT_WITHIN_RETURN_FEED);
    return inOrder(oneOf(START, afterLine), new Ahead(RegexNode.ANY_ONE, true));
  }

  /** {@code $}, which also stands before a last line end. */
  static RegexNode dollar(int flags) {
    RegexNode lineEnd =
        isUnix(flags)
            ? new CodePoint(FEED)
            : inOrder(NOT_WITHIN_RETURN_FEED, oneOf(RETURN_FEED, new CodePoint(LINE_ENDS)));
    boolean anyLine = (flags & Pattern.MULTILINE) != 0;
    return oneOf(END, new Ahead(anyLine ? lineEnd : inOrder(lineEnd, END), true));
  }

  /** {@code \b} or {@code \B}, where both neighbours are ASCII. */
  static RegexNode wordBoundary(boolean wanted) {
    Domain word = CharacterClasses.of("\\w", 0);
    return oneOf(
        inOrder(new Behind(word, true), new Ahead(new CodePoint(word), !wanted)),
        inOrder(new Behind(word, false), new Ahead(new CodePoint(word), wanted)));
  }

  /** Whether a neighbour is not ASCII. JDKs differ on which of those belong to words. */
  static RegexNode besideNonAscii() {
    Domain others = CharacterClasses.ALL.within(Byte.MAX_VALUE + 1, Character.MAX_CODE_POINT);
    return oneOf(new Behind(others, true), new Ahead(new CodePoint(others), true));
  }

  private static boolean isUnix(int flags) {
    return (flags & Pattern.UNIX_LINES) != 0;
  }
}
