package io.jqwiktarget.internal.declared;

import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.ByteRange;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Negative;
import net.jqwik.api.constraints.NotBlank;
import net.jqwik.api.constraints.Positive;
import net.jqwik.api.constraints.ShortRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueChars;
import net.jqwik.api.constraints.UniqueElements;
import org.jspecify.annotations.Nullable;

/** Says in the spec language what one of jqwik's constraint annotations says. */
final class Constraints {
  /** The translation of a constraint that excludes nothing. */
  static final String NO_LIMIT = "";

  /** The integral classes, with the bits that their values take. */
  private static final Map<Class<?>, Integer> WIDTHS =
      Map.of(
          byte.class, Byte.SIZE,
          short.class, Short.SIZE,
          int.class, Integer.SIZE,
          long.class, Long.SIZE,
          Byte.class, Byte.SIZE,
          Short.class, Short.SIZE,
          Integer.class, Integer.SIZE,
          Long.class, Long.SIZE,
          BigInteger.class, Long.SIZE);

  private Constraints() {}

  /** A predicate over {@code v}, or null if the annotation has no such meaning for the class. */
  static @Nullable String predicate(Annotation annotation, Class<?> raw) {
    Integer width = WIDTHS.get(raw);
    if (width != null) {
      return onInteger(annotation, Long.MAX_VALUE >> (Long.SIZE - width));
    }
    if (raw == BigDecimal.class) {
      return onNumber(annotation);
    }
    if (raw == double.class || raw == Double.class) {
      return annotation instanceof DoubleRange range ? between(range) : sign(annotation);
    }
    if (raw == float.class || raw == Float.class) {
      return annotation instanceof FloatRange range ? between(range) : sign(annotation);
    }
    if (raw == String.class && annotation instanceof NotBlank) {
      return "any(v, ch -> ch > ' ')";
    }
    if (raw == String.class && annotation instanceof UniqueChars) {
      return "distinct(v)";
    }
    boolean container =
        CharSequence.class.isAssignableFrom(raw)
            || raw.isArray()
            || Iterable.class.isAssignableFrom(raw)
            || Map.class.isAssignableFrom(raw);
    return container ? onContainer(annotation, raw) : null;
  }

  private static @Nullable String onInteger(Annotation annotation, long ofType) {
    if (annotation instanceof IntRange range) {
      return between(range.min(), range.max(), Integer.MAX_VALUE, ofType);
    }
    if (annotation instanceof LongRange range) {
      return between(range.min(), range.max(), Long.MAX_VALUE, ofType);
    }
    if (annotation instanceof ShortRange range) {
      return between(range.min(), range.max(), Short.MAX_VALUE, ofType);
    }
    if (annotation instanceof ByteRange range) {
      return between(range.min(), range.max(), Byte.MAX_VALUE, ofType);
    }
    return onNumber(annotation);
  }

  private static @Nullable String sign(Annotation annotation) {
    if (annotation instanceof Positive) {
      return "0 < v";
    }
    return annotation instanceof Negative ? "v < 0" : null;
  }

  private static @Nullable String onNumber(Annotation annotation) {
    if (annotation instanceof BigRange range) {
      try {
        return chain(
            range.min().isEmpty() ? "" : plain(range.min()) + less(range.minIncluded()),
            "v",
            range.max().isEmpty() ? "" : less(range.maxIncluded()) + plain(range.max()));
      } catch (NumberFormatException notANumber) {
        return null;
      }
    }
    return sign(annotation);
  }

  private static @Nullable String onContainer(Annotation annotation, Class<?> raw) {
    if (annotation instanceof Size size) {
      return length(size.value(), size.min(), size.max());
    }
    if (annotation instanceof StringLength length && CharSequence.class.isAssignableFrom(raw)) {
      return length(length.value(), length.min(), length.max());
    }
    if (annotation instanceof UniqueElements unique
        && unique.by() == UniqueElements.NOT_SET.class) {
      boolean always = Set.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw);
      return always ? NO_LIMIT : "distinct(v)";
    }
    return null;
  }

  // In these annotations, zero means not set.
  private static String length(int exact, int min, int max) {
    List<String> clauses = new ArrayList<>();
    if (exact != 0) {
      clauses.add("len(v) == " + exact);
    }
    if (min != 0 || max != 0) {
      clauses.add(chain(min == 0 ? "" : min + " <= ", "len(v)", max == 0 ? "" : " <= " + max));
    }
    return String.join(" && ", clauses);
  }

  // A bound at the end of the annotation's range is its way to say none, and must add no constant.
  // On a wider type it does exclude values, and stays.
  private static String between(long min, long max, long ofAnnotation, long ofType) {
    long greatest = Math.max(ofAnnotation, ofType);
    return chain(
        min == -greatest - 1 ? "" : min + " <= ", "v", max == greatest ? "" : " <= " + max);
  }

  private static String between(DoubleRange range) {
    return chain(
        range.min() <= -Double.MAX_VALUE
            ? ""
            : plain(Double.toString(range.min())) + less(range.minIncluded()),
        "v",
        range.max() >= Double.MAX_VALUE
            ? ""
            : less(range.maxIncluded()) + plain(Double.toString(range.max())));
  }

  private static String between(FloatRange range) {
    return chain(
        range.min() <= -Float.MAX_VALUE ? "" : literal(range.min()) + less(range.minIncluded()),
        "v",
        range.max() >= Float.MAX_VALUE ? "" : less(range.maxIncluded()) + literal(range.max()));
  }

  private static String literal(float bound) {
    return plain(Float.toString(bound)) + "f";
  }

  private static String chain(String below, String term, String above) {
    return below.isEmpty() && above.isEmpty() ? NO_LIMIT : below + term + above;
  }

  private static String less(boolean orEqual) {
    return orEqual ? " <= " : " < ";
  }

  private static String plain(String number) {
    return new BigDecimal(number).stripTrailingZeros().toPlainString();
  }
}
