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

  private static final Pattern NAMES_ANY = Pattern.compile("\\\\(?:[pPN]|u[dD]|x\\{\\w{5})");
  private static final Pattern NAMES_A_CHAR = Pattern.compile("\\\\(?:u|x\\{)");
  private static final Pattern NAMES_SPACES = Pattern.compile("\\\\[hHvV]|^\\.$");
  private static final int LAST_SPACE = 0x3000;
  private static final int LAST_BYTE = 0xFF;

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
    int last = lastToldApart(atom, flags);
    // Two texts, as the last high surrogate would pair with the first low one.
    Domain members =
        members(runs, text(0, Math.min(last, Character.MAX_HIGH_SURROGATE)))
            .union(members(runs, text(Character.MIN_LOW_SURROGATE, last)));
    boolean hasRest = runs.matcher(Character.toString(Character.MAX_CODE_POINT)).matches();
    return hasRest ? members.union(Domain.range(last + 1, Character.MAX_CODE_POINT)) : members;
  }

  /** A class holds all the code points past this one, or none, so those need not be tried. */
  private static int lastToldApart(String atom, int flags) {
    int greatest = LAST_BYTE;
    for (int i = 0; i < atom.length(); i++) {
      greatest = Math.max(greatest, atom.codePointAt(i));
    }
    boolean isUnicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 && atom.contains("\\");
    if (isUnicode || greatest > Character.MAX_VALUE || NAMES_ANY.matcher(atom).find()) {
      return Character.MAX_CODE_POINT;
    } else if ((flags & Pattern.UNICODE_CASE) != 0 || NAMES_A_CHAR.matcher(atom).find()) {
      return Character.MAX_VALUE;
    }
    return NAMES_SPACES.matcher(atom).find() ? Math.max(greatest, LAST_SPACE) : greatest;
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
    int[] codePoints = new int[Math.max(0, last - first + 1)];
    for (int i = 0; i < codePoints.length; i++) {
      codePoints[i] = first + i;
    }
    return new String(codePoints, 0, codePoints.length);
  }
}
