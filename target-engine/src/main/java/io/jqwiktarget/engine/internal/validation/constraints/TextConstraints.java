package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.regex.AutomatonTooLarge;
import io.jqwiktarget.engine.internal.regex.Regex;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.validation.metadata.Constraint;
import jakarta.validation.constraints.Pattern.Flag;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Sizes, blanks, patterns and e-mail addresses. */
final class TextConstraints {
  private static final Domain NOT_ZERO = Domain.range(1, Long.MAX_VALUE);

  private static final Map<Flag, String> INLINE_FLAGS =
      Map.of(
          Flag.UNIX_LINES, "(?d)",
          Flag.CASE_INSENSITIVE, "(?i)",
          Flag.COMMENTS, "(?x)",
          Flag.MULTILINE, "(?m)",
          Flag.DOTALL, "(?s)",
          Flag.UNICODE_CASE, "(?u)");

  // An address after RFC 5322 and RFC 6531, with the lengths of RFC 5321.
  private static final String ATOM = "[^\\x00- \"(),.:;<>@\\[\\\\\\]\\x7F]";
  private static final String WORD = "(?:" + ATOM + "+|\"(?:[^\"\\\\]|\\\\.)+\")";
  private static final String LOCAL_PART =
      "(?=[^@]*\"|[^@]{1,64}@)" + WORD + "(?:\\." + WORD + ")*";
  private static final String LABEL = "(?!-)(?:" + ATOM + "{0,62}(?!-))" + ATOM;
  private static final String DOMAIN =
      LABEL + "(?:\\." + LABEL + ")*|\\[[\\w:.%]+]|(?=.*[^\\x00-\\x7F])(?:\\.|" + ATOM + ")+";
  private static final String ADDRESS = over("[a-z0-9.+_@-]", LOCAL_PART + "@(?:" + DOMAIN + ")");

  private static final String NUMERAL =
      over("[0-9.+E-]", "[+-]?(?:\\p{Nd}+\\.?\\p{Nd}*|\\.\\p{Nd}+)(?:[eE][+-]?\\p{Nd}+)?");

  private TextConstraints() {}

  static Translation size(Constraint constraint, JavaType type) {
    int min = constraint.attribute("min", Integer.class);
    int max = constraint.attribute("max", Integer.class);
    if (!hasSize(type) || min < 0 || max < min) {
      return Translation.NONE;
    } else if (min == 0 && max == Integer.MAX_VALUE) {
      return Translation.of();
    }
    String clause =
        (min == 0 ? "" : min + " <= ") + "len(v)" + (max == Integer.MAX_VALUE ? "" : " <= " + max);
    return Translation.of(clause).withLengths(Domain.range(min, max));
  }

  static Translation notEmpty(JavaType type) {
    return hasSize(type) ? Translation.of("1 <= len(v)").withLengths(NOT_ZERO) : Translation.NONE;
  }

  static Translation notBlank(JavaType type, boolean trims) {
    String clause = trims ? "any(v, c -> c > ' ')" : "!v.isBlank()";
    return isText(type)
        ? Translation.of("1 <= len(v)", clause).withLengths(NOT_ZERO)
        : Translation.NONE;
  }

  static Translation pattern(Constraint constraint, JavaType type) {
    String regex = regexOf(constraint);
    try {
      if (!isText(type) || !hasInlineFlags(constraint)) {
        return Translation.NONE;
      }
      return Translation.of(matches(regex))
          .withLengths(Regex.of(Pattern.compile(regex)).lengths(Regex.ALL_CHARACTERS))
          .withPattern(regex);
    } catch (PatternSyntaxException | AutomatonTooLarge refused) {
      // Typing the clause gives the error, with its place.
      return Translation.of(matches(regex));
    }
  }

  /** What an address is, and whether the empty string is one, is up to the provider. */
  static Translation email(Constraint constraint, JavaType type) {
    if (!isText(type)) {
      return Translation.NONE;
    }
    String address = "len(v) == 0 || " + matches(ADDRESS);
    boolean hasOwn = !constraint.attribute("regexp", String.class).equals(".*");
    return (hasOwn && hasInlineFlags(constraint)
            ? Translation.of(address, matches(regexOf(constraint)))
            : Translation.of(address))
        .withPattern("|" + ADDRESS)
        .inexact();
  }

  /** For a constraint on numbers that stands on a text. The validator does the arithmetic. */
  static Translation numeral(JavaType type) {
    return isText(type)
        ? Translation.of(matches(NUMERAL)).withPattern(NUMERAL).inexact()
        : Translation.NONE;
  }

  /**
   * A pattern that matches what another does, and adds only some characters to the scope. Classes
   * within a negative look-ahead add none.
   */
  private static String over(String characters, String regex) {
    return "(?s)(?!(?!(?:" + regex + ")\\z))(?:" + characters + "|.)*";
  }

  private static boolean hasInlineFlags(Constraint constraint) {
    for (Flag flag : constraint.attribute("flags", Flag[].class)) {
      if (!INLINE_FLAGS.containsKey(flag)) {
        return false;
      }
    }
    return true;
  }

  private static String regexOf(Constraint constraint) {
    StringBuilder regex = new StringBuilder();
    for (Flag flag : constraint.attribute("flags", Flag[].class)) {
      regex.append(INLINE_FLAGS.getOrDefault(flag, ""));
    }
    return regex.append(constraint.attribute("regexp", String.class)).toString();
  }

  private static String matches(String regex) {
    StringBuilder clause = new StringBuilder("v.matches(\"");
    for (int i = 0; i < regex.length(); i++) {
      char next = regex.charAt(i);
      if (next < ' ' || next > '~') {
        clause.append("\\u%04x".formatted((int) next));
      } else {
        clause.append(next == '"' || next == '\\' ? "\\" : "").append(next);
      }
    }
    return clause.append("\")").toString();
  }

  private static boolean isText(JavaType type) {
    return type instanceof ContainerType container && container.kind() == ContainerType.Kind.STRING;
  }

  private static boolean hasSize(JavaType type) {
    Class<?> raw = type.raw();
    return isText(type)
        || (type instanceof ContainerType
            && (raw.isArray()
                || Collection.class.isAssignableFrom(raw)
                || Map.class.isAssignableFrom(raw)));
  }
}
