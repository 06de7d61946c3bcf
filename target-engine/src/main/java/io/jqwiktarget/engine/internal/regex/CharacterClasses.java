package io.jqwiktarget.engine.internal.regex;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code points of a character class. They are found by running {@code java.util.regex} over all
 * characters, so that properties, intersections and case folding mean what they do in this JDK.
 */
final class CharacterClasses {
  static final Domain ALL = Domain.range(0, Character.MAX_CODE_POINT);
  static final Domain SUPPLEMENTARY =
      Domain.range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT);

  private static final int MAX_REMEMBERED = 1_000;
  private static final Map<String, Domain> REMEMBERED = new ConcurrentHashMap<>();

  /** What can make a class tell one supplementary code point from another. */
  private static final Pattern NAMES_SUPPLEMENTARY =
      Pattern.compile("[^\\x00-\\uFFFF]|\\\\(?:[pPN]|u[dD]|x\\{\\w{5})");

  // Two texts, as the last high surrogate would pair with the first low one.
  private static final String UP_TO_HIGH = text(0, Character.MAX_HIGH_SURROGATE);
  private static final String FROM_LOW = text(Character.MIN_LOW_SURROGATE, Character.MAX_VALUE);

  private CharacterClasses() {}

  /** The code points that a pattern for one code point matches. */
  static Domain of(String atom, int flags) {
    if (REMEMBERED.size() > MAX_REMEMBERED) {
      REMEMBERED.clear();
    }
    int ofLines = Pattern.MULTILINE | (atom.equals(".") ? 0 : Pattern.DOTALL | Pattern.UNIX_LINES);
    return REMEMBERED.computeIfAbsent((flags & ~ofLines) + ":" + atom, key -> find(atom, flags));
  }

  static Domain literal(int codePoint, int flags) {
    boolean folds =
        (flags & Pattern.CASE_INSENSITIVE) != 0
            && (codePoint > Byte.MAX_VALUE || Character.isLetter(codePoint));
    return folds ? of(escape(codePoint), flags) : Domain.range(codePoint, codePoint);
  }

  static String escape(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }

  private static Domain find(String atom, int flags) {
    // A supplementary code point anywhere in a pattern keeps a search from starting within a pair.
    Pattern runs = Pattern.compile(atom + "++(?:\uD800\uDC00){0}", flags);
    Domain basic = members(runs, UP_TO_HIGH).union(members(runs, FROM_LOW));
    boolean isUnicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 && atom.contains("\\");
    if (isUnicode || NAMES_SUPPLEMENTARY.matcher(atom).find()) {
      return basic.union(
          members(runs, text(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT)));
    }
    boolean hasNone = members(runs, Character.toString(Character.MAX_CODE_POINT)).isEmpty();
    return hasNone ? basic : basic.union(SUPPLEMENTARY);
  }

  private static Domain members(Pattern runs, String ascending) {
    Domain.Builder members = new Domain.Builder();
    Matcher run = runs.matcher(ascending);
    while (run.find()) {
      members.add(ascending.codePointAt(run.start()), ascending.codePointBefore(run.end()));
    }
    return members.build();
  }

  private static String text(int first, int last) {
    int[] codePoints = new int[last - first + 1];
    for (int i = 0; i < codePoints.length; i++) {
      codePoints[i] = first + i;
    }
    return new String(codePoints, 0, codePoints.length);
  }
}
