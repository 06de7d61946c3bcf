package io.jqwiktarget.engine.internal.typing.sorts;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.model.scalar.TimeScalar;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What kind each sort is of, and which sorts go together. */
public final class Sorts {
  public static final Sort BOOLEAN = Sort.Basic.BOOLEAN;
  public static final Sort NOTHING = Sort.Basic.NOTHING;
  public static final Sort NULL = Sort.Basic.NULL;

  private Sorts() {}

  public static Sort of(JavaType type) {
    if (type instanceof ScalarType scalar && scalar.kind() == ScalarType.Kind.INTEGER) {
      return Sort.INTEGER;
    }
    if (type instanceof ScalarType scalar && scalar.kind() == ScalarType.Kind.BOOLEAN) {
      return BOOLEAN;
    }
    return new Sort.Of(type);
  }

  public static Sort numeric(int scale) {
    return scale == 0 ? Sort.INTEGER : new Sort.Numeric(scale);
  }

  public static @Nullable JavaType javaType(Sort sort) {
    return sort instanceof Sort.Of of ? of.type() : null;
  }

  /** The Java class of a container's elements, which the sort of an integer does not tell. */
  public static @Nullable Class<?> elementClass(Sort sort) {
    return javaType(sort) instanceof ContainerType container ? container.element().raw() : null;
  }

  public static @Nullable DataType data(Sort sort) {
    return javaType(sort) instanceof DataType data ? data : null;
  }

  public static @Nullable ScalarType scalar(Sort sort, ScalarType.Kind kind) {
    return javaType(sort) instanceof ScalarType scalar && scalar.kind() == kind ? scalar : null;
  }

  public static boolean isContainer(Sort sort, ContainerType.Kind kind) {
    return javaType(sort) instanceof ContainerType container && container.kind() == kind;
  }

  public static boolean isOptional(Sort sort) {
    return sort instanceof Sort.Of of && isOptional(of.type());
  }

  public static boolean isOptional(JavaType type) {
    Class<?> raw = type.raw();
    return type instanceof DataType
        && (raw == Optional.class || raw == OptionalInt.class || raw == OptionalLong.class);
  }

  /** Integers, decimals, characters and adapted scalars are. */
  public static boolean isNumber(Sort sort) {
    return sort instanceof Sort.Numeric
        || scalar(sort, ScalarType.Kind.CHARACTER) != null
        || scalar(sort, ScalarType.Kind.ADAPTED) != null;
  }

  /** Whether it has {@code <}. */
  public static boolean isOrdered(Sort sort) {
    return isNumber(sort) || scalar(sort, ScalarType.Kind.ENUM) != null || sort == NOTHING;
  }

  /** An adapted scalar that is no amount, such as a date. */
  public static boolean isPoint(Sort sort) {
    ScalarType adapted = scalar(sort, ScalarType.Kind.ADAPTED);
    if (adapted instanceof FineScalar) {
      return adapted instanceof TimeScalar && adapted != TimeScalar.DURATION;
    }
    return adapted != null && adapted.scale() == 0 && !Number.class.isAssignableFrom(adapted.raw());
  }

  public static @Nullable FloatScalar floating(Sort sort) {
    return javaType(sort) instanceof FloatScalar type ? type : null;
  }

  /** That of the negation of a number, or of its magnitude. */
  public static Sort amount(Sort number) {
    return floating(number) != null ? number : numeric(scale(number));
  }

  public static int scale(Sort sort) {
    if (sort instanceof Sort.Numeric numeric) {
      return numeric.scale();
    }
    return javaType(sort) instanceof ScalarType scalar ? scalar.scale() : 0;
  }

  public static boolean isSequence(Sort sort) {
    return sort instanceof Sort.SeqOf || javaType(sort) instanceof ContainerType;
  }

  /** A mathematical set or a Java one. */
  public static boolean isSet(Sort sort) {
    return sort instanceof Sort.SetOf || isContainer(sort, ContainerType.Kind.SET);
  }

  public static boolean isCollection(Sort sort) {
    return isSequence(sort) || sort instanceof Sort.SetOf;
  }

  /** The elements of a collection, or the value of an optional. */
  public static Sort element(Sort sort) {
    if (sort instanceof Sort.SetOf set) {
      return set.element();
    }
    if (sort instanceof Sort.SeqOf sequence) {
      return sequence.element();
    }
    if (javaType(sort) instanceof ContainerType container) {
      return of(container.element());
    }
    return javaType(sort) instanceof DataType data && isOptional(sort)
        ? of(data.constructors().get(1).fields().get(0).type())
        : NOTHING;
  }

  /** That of the keys (0) or the values (1) of a map. */
  public static Sort column(Sort map, int position) {
    DataType entry = Objects.requireNonNull(data(element(map)));
    return of(entry.constructors().get(0).fields().get(position).type());
  }

  /** The sort to which {@link Exprs#convert} can bring both, or null where there is none. */
  public static @Nullable Sort join(Sort a, Sort b) {
    return join(a, b, true);
  }

  /** The sort that holds the values of both as they are, as those of elements must be. */
  public static @Nullable Sort joinAsTheyAre(Sort a, Sort b) {
    return join(a, b, false);
  }

  private static @Nullable Sort join(Sort a, Sort b, boolean converting) {
    if (a.equals(b) || b == NOTHING) {
      return a;
    }
    if (a == NOTHING || a == NULL || b == NULL) {
      return b == NULL && a != NOTHING ? a : b;
    }
    if (isNumber(a) && isNumber(b) && (floating(a) != null || floating(b) != null)) {
      return joinFloats(a, b, converting);
    }
    if (isNumber(a) && isNumber(b)) {
      return converting || scale(a) == scale(b) ? joinNumbers(a, b) : null;
    }
    if (javaType(a) instanceof OpaqueType one && javaType(b) instanceof OpaqueType other) {
      // They differ by the annotations that guide their fillers.
      return one.raw() == other.raw() ? a : null;
    }
    if (!isCollection(a) || !isCollection(b)) {
      return null;
    }
    boolean unlike = isSet(a) != isSet(b) || isSequence(a) != isSequence(b);
    Sort element = joinAsTheyAre(element(a), element(b));
    if (element == null || (unlike && !converting)) {
      return null;
    }
    if (unlike || a instanceof Sort.SetOf) {
      return new Sort.SetOf(element);
    }
    boolean alike = javaType(b) instanceof ContainerType other && isContainer(a, other.kind());
    return alike ? a : new Sort.SeqOf(element);
  }

  private static @Nullable Sort joinFloats(Sort a, Sort b, boolean converting) {
    FloatScalar left = floating(a);
    FloatScalar right = floating(b);
    if (left != null && right != null && left.isSingle() == right.isSingle()) {
      return a;
    }
    return converting && !isPoint(a) && !isPoint(b) ? FloatTyper.join(a, b) : null;
  }

  private static @Nullable Sort joinNumbers(Sort a, Sort b) {
    if (javaType(a) instanceof ScalarType left && javaType(b) instanceof ScalarType right) {
      boolean same =
          left.kind() == right.kind()
              && (left.kind() == ScalarType.Kind.CHARACTER || left.raw() == right.raw());
      if (same && left.scale() == right.scale()) {
        return a;
      }
      if (!same && (isPoint(a) || isPoint(b))) {
        return null;
      }
    }
    return numeric(Math.max(scale(a), scale(b)));
  }

  /** The sort with its article, as in "an integer". */
  public static String describe(Sort sort) {
    String noun = sort.noun();
    if (sort == NULL || sort == NOTHING) {
      return noun;
    }
    return ("aeiouAEIO".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }
}
