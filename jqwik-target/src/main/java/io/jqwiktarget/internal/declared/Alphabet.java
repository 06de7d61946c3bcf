package io.jqwiktarget.internal.declared;

import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.CharRangeList;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.CharsList;
import net.jqwik.api.constraints.Whitespace;
import org.jspecify.annotations.Nullable;

/** Translates jqwik's character classes, which add up where its other constraints intersect. */
final class Alphabet {
  private Alphabet() {}

  static boolean applies(Annotation annotation, Class<?> raw) {
    return isText(raw) && !choices(annotation, "v").isEmpty();
  }

  /** A predicate over {@code v}, or null if no annotation names characters for this class. */
  static @Nullable String predicate(Collection<Annotation> annotations, Class<?> raw) {
    if (!isText(raw)) {
      return null;
    }
    String subject = raw == String.class ? "ch" : "v";
    List<String> choices =
        annotations.stream().flatMap(each -> choices(each, subject).stream()).distinct().toList();
    if (choices.isEmpty()) {
      return null;
    }
    String any = String.join(" || ", choices);
    return raw == String.class ? "all(v, ch -> " + any + ")" : any;
  }

  private static boolean isText(Class<?> raw) {
    return raw == String.class || raw == char.class || raw == Character.class;
  }

  private static List<String> choices(Annotation annotation, String subject) {
    List<String> choices = new ArrayList<>();
    if (annotation instanceof CharRange range) {
      String from = range.from() == 0 ? "" : literal(range.from()) + " <= ";
      choices.add(from + subject + " <= " + literal(range.to()));
    } else if (annotation instanceof Chars chars) {
      for (char each : chars.value()) {
        choices.add(subject + " == " + literal(each));
      }
    } else if (annotation instanceof Whitespace) {
      IntStream.rangeClosed(0, Character.MAX_VALUE)
          .filter(Character::isWhitespace)
          .forEach(each -> choices.add(subject + " == " + literal((char) each)));
    } else if (annotation instanceof CharRangeList list) {
      List.of(list.value()).forEach(each -> choices.addAll(choices(each, subject)));
    } else if (annotation instanceof CharsList list) {
      List.of(list.value()).forEach(each -> choices.addAll(choices(each, subject)));
    }
    return choices;
  }

  private static String literal(char value) {
    boolean plain = value >= ' ' && value <= '~' && value != '\'' && value != '\\';
    return plain ? "'" + value + "'" : "'\\u" + HexFormat.of().toHexDigits(value) + "'";
  }
}
