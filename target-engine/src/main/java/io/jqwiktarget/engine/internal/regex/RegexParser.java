package io.jqwiktarget.engine.internal.regex;

import static io.jqwiktarget.engine.internal.regex.RegexNode.ANY_TEXT;
import static io.jqwiktarget.engine.internal.regex.RegexNode.EMPTY;
import static io.jqwiktarget.engine.internal.regex.RegexNode.NEVER;
import static io.jqwiktarget.engine.internal.regex.RegexNode.inOrder;
import static io.jqwiktarget.engine.internal.regex.RegexNode.oneOf;

import io.jqwiktarget.engine.internal.regex.RegexNode.Ahead;
import io.jqwiktarget.engine.internal.regex.RegexNode.Behind;
import io.jqwiktarget.engine.internal.regex.RegexNode.CodePoint;
import io.jqwiktarget.engine.internal.regex.RegexNode.Repeat;
import io.jqwiktarget.engine.internal.regex.RegexText.UnknownSyntax;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern that Java has compiled. What an automaton cannot express is replaced so that the
 * whole matches more strings than the pattern does, and never fewer.
 */
final class RegexParser {
  /**
   * A pattern as it was read.
   *
   * @param isExact whether nothing was replaced
   * @param classes the classes and literals that the pattern asks for, and does not just forbid
   */
  record Parsed(RegexNode root, boolean isExact, List<Domain> classes) {}

  private static final Pattern COUNTS = Pattern.compile("\\{(\\d+)\\s*(,\\s*(\\d+)?\\s*)?}");
  private static final Pattern GROUP_KIND =
      Pattern.compile("<?[=!]|>|<(\\w+)>|([idmsuxU]*-?[idmsuxU]*)[:)]");
  private static final Pattern NAMED_REFERENCE = Pattern.compile("\\\\k<(\\w+)>");
  private static final Pattern NUMBERED_REFERENCE = Pattern.compile("\\\\([1-9])");
  private static final Pattern ESCAPED_LITERAL = Pattern.compile("\\\\([^0-9A-Za-z])");
  private static final Pattern ESCAPED_CLASS =
      Pattern.compile(
          "\\\\(?:[pPNx]\\{[^}]*}|[pP][A-Za-z]|x\\p{XDigit}{2}|c\\S|0(?:[0-3][0-7]{2}|[0-7]{1,2})"
              + "|u(?i:d[89ab]..)\\\\u(?i:d[c-f]..)|u\\p{XDigit}{4}|[dDsSwWhHvVtnrfae])");

  /** A back reference to a lone surrogate can match half of a pair, and then anything goes. */
  private static final RegexNode WITH_LONE_SURROGATE =
      inOrder(
          ANY_TEXT,
          new CodePoint(Domain.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE)),
          ANY_TEXT);

  private final RegexText text;
  private final int widestCount;
  private final List<Domain> classes = new ArrayList<>();

  /** By number and by name, the groups whose pattern covers all that they can capture. */
  private final Map<String, RegexNode> captures = new HashMap<>();

  private int groups;
  private int negations;
  private boolean isExact = true;
  private boolean refersBack;

  private RegexParser(String pattern, int widestCount) {
    this.widestCount = widestCount;
    text = new RegexText(pattern);
  }

  /** A count such as {1,255} whose ends are further apart than the widest loses its upper end. */
  static Parsed parse(String pattern, int widestCount) {
    RegexParser parser = new RegexParser(pattern, widestCount);
    try {
      RegexNode root = parser.alternatives();
      return new Parsed(
          parser.refersBack ? oneOf(root, WITH_LONE_SURROGATE) : root,
          parser.isExact,
          parser.classes);
    } catch (UnknownSyntax unknown) {
      return new Parsed(ANY_TEXT, false, parser.classes);
    }
  }

  /** Stands in for a part that matches no more than one node does, and no less than another. */
  private RegexNode between(RegexNode less, RegexNode more) {
    isExact = false;
    return negations % 2 == 0 ? more : less;
  }

  private RegexNode alternatives() throws UnknownSyntax {
    List<RegexNode> options = new ArrayList<>();
    do {
      List<RegexNode> parts = new ArrayList<>();
      while (!text.isOver() && !text.sees("|") && !text.sees(")")) {
        parts.add(quantified(atom()));
      }
      options.add(parts.size() == 1 ? parts.get(0) : new RegexNode.InOrder(parts));
    } while (text.take("|"));
    return options.size() == 1 ? options.get(0) : new RegexNode.OneOf(options);
  }

  private RegexNode quantified(RegexNode body) throws UnknownSyntax {
    Repeat repeat = quantifier(body);
    if (repeat == null) {
      return body;
    }
    boolean isPossessive = !text.take("?") && text.take("+");
    if (repeat.max() != Repeat.UNBOUNDED && repeat.max() - repeat.min() > widestCount) {
      return between(NEVER, new Repeat(body, repeat.min(), Repeat.UNBOUNDED));
    }
    return isPossessive ? possessive(repeat) : repeat;
  }

  private @Nullable Repeat quantifier(RegexNode body) throws UnknownSyntax {
    if (text.take("?")) {
      return new Repeat(body, 0, 1);
    } else if (text.take("*")) {
      return new Repeat(body, 0, Repeat.UNBOUNDED);
    } else if (text.take("+")) {
      return new Repeat(body, 1, Repeat.UNBOUNDED);
    } else if (!text.sees("{")) {
      return null;
    }
    MatchResult counts = text.expect(COUNTS);
    String max = counts.group(2) == null ? counts.group(1) : counts.group(3);
    return new Repeat(
        body,
        Integer.parseInt(counts.group(1)),
        max == null ? Repeat.UNBOUNDED : Integer.parseInt(max));
  }

  private RegexNode possessive(Repeat repeat) {
    if (!(repeat.body() instanceof CodePoint one)) {
      return between(NEVER, repeat);
    }
    RegexNode allThereAre = inOrder(repeat, new Ahead(one, false));
    return repeat.max() == Repeat.UNBOUNDED
        ? allThereAre
        : oneOf(allThereAre, new Repeat(one, repeat.max(), repeat.max()));
  }

  private RegexNode atom() throws UnknownSyntax {
    if (text.take("(")) {
      return group();
    } else if (text.take("^")) {
      return Anchors.caret(text.flags);
    } else if (text.take("$")) {
      return Anchors.dollar(text.flags);
    } else if (text.take(".")) {
      return classOf(".");
    } else if (text.sees("[")) {
      return classOf(text.takeClass());
    } else if (text.sees("\\")) {
      return escape();
    }
    // Java lets a count follow nothing, as the second one in a{2}{3} does.
    return text.sees("{")
        ? EMPTY
        : written(CharacterClasses.literal(text.takeCodePoint(), text.flags));
  }

  private RegexNode classOf(String atom) {
    return written(CharacterClasses.of(atom, text.flags));
  }

  private RegexNode written(Domain members) {
    if (negations == 0) {
      classes.add(members);
    }
    return new CodePoint(members);
  }

  private RegexNode escape() throws UnknownSyntax {
    MatchResult literal = text.take(ESCAPED_LITERAL);
    if (literal != null) {
      return written(CharacterClasses.literal(literal.group(1).codePointAt(0), text.flags));
    }
    String group = referredGroup();
    if (group != null) {
      refersBack = true;
      boolean sameCase = (text.flags & Pattern.CASE_INSENSITIVE) == 0;
      return between(NEVER, sameCase ? captures.getOrDefault(group, ANY_TEXT) : ANY_TEXT);
    } else if (text.take("\\A") || text.take("\\G")) {
      return Anchors.START;
    } else if (text.take("\\z")) {
      return Anchors.END;
    } else if (text.take("\\Z")) {
      return Anchors.dollar(text.flags & ~Pattern.MULTILINE);
    } else if (text.take("\\b{g}")) {
      return between(NEVER, EMPTY);
    } else if (text.take("\\b")) {
      return unlessUnsure(Anchors.wordBoundary(true), Anchors.besideNonAscii());
    } else if (text.take("\\B")) {
      return unlessUnsure(Anchors.wordBoundary(false), Anchors.besideNonAscii());
    } else if (text.take("\\R")) {
      // Under some quantifiers Java does not give the second character back.
      return between(NEVER, oneOf(Anchors.RETURN_FEED, classOf("\\v")));
    } else if (text.take("\\X")) {
      return between(NEVER, inOrder(RegexNode.ANY_ONE, ANY_TEXT));
    }
    return classOf(text.expect(ESCAPED_CLASS).group());
  }

  /** A test that is known to be Java's except at the places that another test finds. */
  private RegexNode unlessUnsure(RegexNode test, RegexNode unsure) {
    return between(inOrder(test, new Ahead(unsure, false)), oneOf(test, unsure));
  }

  private @Nullable String referredGroup() {
    MatchResult named = text.take(NAMED_REFERENCE);
    if (named != null) {
      return named.group(1);
    }
    MatchResult numbered = text.take(NUMBERED_REFERENCE);
    return numbered == null ? null : Integer.toString(longest(Integer.parseInt(numbered.group(1))));
  }

  /** Further digits belong to a group's number for as long as there is such a group. */
  private int longest(int number) {
    for (int digit = 0; digit < 10 && number * 10 + digit <= groups; digit++) {
      if (text.take(Integer.toString(digit))) {
        return longest(number * 10 + digit);
      }
    }
    return number;
  }

  private RegexNode group() throws UnknownSyntax {
    int outerFlags = text.flags;
    if (!text.take("?")) {
      return capture(null);
    }
    MatchResult kind = text.expect(GROUP_KIND);
    if (kind.group(1) != null) {
      return capture(kind.group(1));
    } else if (kind.group(2) != null) {
      text.setFlags(kind.group(2));
      return kind.group().endsWith(")") ? EMPTY : body(outerFlags);
    }
    boolean wanted = !kind.group().endsWith("!");
    negations += wanted ? 0 : 1;
    RegexNode body = body(outerFlags);
    negations -= wanted ? 0 : 1;
    return switch (kind.group().charAt(0)) {
      case '>' -> between(NEVER, body);
      case '<' -> lookBehind(body, wanted);
      default -> new Ahead(body, wanted);
    };
  }

  private RegexNode lookBehind(RegexNode body, boolean wanted) {
    if (!(body instanceof CodePoint one)) {
      return between(NEVER, EMPTY);
    }
    // Java may look at half of a surrogate pair here.
    return unlessUnsure(
        new Behind(one.members(), wanted), new Behind(CharacterClasses.SUPPLEMENTARY, true));
  }

  private RegexNode capture(@Nullable String name) throws UnknownSyntax {
    String number = Integer.toString(++groups);
    RegexNode body = body(text.flags);
    if (negations == 0 && !RegexNode.looksAround(body)) {
      captures.put(number, body);
      captures.put(name == null ? number : name, body);
    }
    return body;
  }

  private RegexNode body(int outerFlags) throws UnknownSyntax {
    RegexNode body = alternatives();
    if (!text.take(")")) {
      throw new UnknownSyntax();
    }
    text.flags = outerFlags;
    return body;
  }
}
