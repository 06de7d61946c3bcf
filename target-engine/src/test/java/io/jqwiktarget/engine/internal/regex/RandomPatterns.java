package io.jqwiktarget.engine.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Seeded patterns that use all of Java's syntax, over few characters. */
public final class RandomPatterns {
  private static final List<String> CLASSES =
      List.of(
          "a",
          "a",
          "b",
          "b",
          "A",
          "1",
          "-",
          " ",
          ".",
          "\\n",
          "\\r",
          "\\-",
          "\\x61",
          "\\u0062",
          "\\0141",
          "\\cJ",
          "\\x{1F600}",
          "\u00e9",
          "\\d",
          "\\D",
          "\\w",
          "\\W",
          "\\s",
          "\\S",
          "\\h",
          "\\v",
          "[ab]",
          "[^a]",
          "[]a]",
          "[^]b]",
          "[a-z&&[^b]]",
          "[\\d\\-A]",
          "[a[1\\n]]",
          "[\\Q]-\\E]",
          "\\p{Lu}",
          "\\P{L}",
          "\\p{Alpha}",
          "\\pN",
          "\\Qa-\\E",
          "]",
          "}");
  private static final List<String> PLACES =
      List.of(
          "^", "$", "^", "$", "\\A", "\\z", "\\Z", "\\G", "\\b", "\\B", "\\R", "\\X", "\\1", "(?i)",
          "(?m)", "(?s)", "(?d)", "(?x)", "(?iu)", "(?U)", "(?-i)", "#a\n");
  private static final List<String> GROUPS =
      List.of(
          "(", "(", "(?:", "(?:", "(?=", "(?=", "(?!", "(?!", "(?i:", "(?m:", "(?>", "(?<=",
          "(?<!");
  private static final List<String> QUANTIFIERS =
      List.of("*", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,3}", "{0}");

  private final SplittableRandom random;

  public RandomPatterns(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Every string of these characters up to a length. */
  public static List<String> strings(String characters, int longest) {
    List<String> all = new ArrayList<>(List.of(""));
    for (int i = 0; i < all.size() && all.get(i).length() < longest; i++) {
      for (char next : characters.toCharArray()) {
        all.add(all.get(i) + next);
      }
    }
    return all;
  }

  public Pattern next() {
    try {
      return Pattern.compile(alternatives(3));
    } catch (PatternSyntaxException illegal) {
      return next();
    }
  }

  private String alternatives(int depth) {
    StringBuilder text = new StringBuilder();
    for (int parts = random.nextInt(depth == 3 ? 1 : 0, 4); parts > 0; parts--) {
      text.append(atom(depth));
      if (random.nextInt(5) < 2) {
        text.append(any(QUANTIFIERS)).append(any(List.of("", "", "", "", "?", "+")));
      }
    }
    return random.nextInt(4) == 0 ? text + "|" + alternatives(depth - 1) : text.toString();
  }

  private String atom(int depth) {
    int kind = random.nextInt(10);
    if (kind < 3 && depth > 0) {
      return any(GROUPS) + alternatives(depth - 1) + ")";
    }
    return any(kind < 8 ? CLASSES : PLACES);
  }

  private String any(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
