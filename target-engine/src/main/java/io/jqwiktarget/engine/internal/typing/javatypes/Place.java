package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.scalar.MentionedScalars;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a type is fitted.
 *
 * @param name the path from a parameter, such as {@code order.total}
 * @param top whether it is the whole of a generated parameter, which alone may be a function
 * @param head the alias of whose body it is the whole, if any
 */
public record Place(JavaType type, String name, boolean top, Definition.@Nullable TypeAlias head) {
  private static final int LONGEST_NAME = 200;

  public Place(JavaType type, String name) {
    this(type, name, false, null);
  }

  /** A field of the value here. */
  public Place field(String field, JavaType fieldType) {
    return new Place(
        fieldType, name.length() > LONGEST_NAME ? name : name.concat(".").concat(field));
  }

  /** The elements of the container here. */
  public Place elements(ContainerType container) {
    return new Place(container.element(), name.length() > LONGEST_NAME ? name : name.concat("[]"));
  }

  /** An error for what does not fit here. That of an opaque type tells why nothing does. */
  public TargetException misfit(Span span, String message) {
    return type instanceof OpaqueType opaque ? unreadable(span, name, opaque) : span.error(message);
  }

  public TargetException notAtTop(Span span) {
    return span.error(
        "`"
            + name
            + "` is a function, and only one that is a parameter of its own can be refined. Make it one, or write _ here.");
  }

  public TargetException notArrow(Span span) {
    if (!top) {
      return notAtTop(span);
    }
    return span.error(
        span.quote()
            + " does not fit `"
            + name
            + "`, whose Java type "
            + type.name()
            + " is a function. Write an arrow, as in (x: Nat) -> {v: int | x < v}.");
  }

  /**
   * Throws where every value of a sort, or every element of one, has a part that cannot be
   * enumerated. The generator cannot compare such values.
   */
  public static void checkComparable(Expr value) {
    JavaType type = Sorts.javaType(value.sort());
    if (type != null) {
      new Place(type, value.span().text()).checkEnumerated(value.span(), new HashSet<>());
    }
  }

  private void checkEnumerated(Span span, Set<JavaType> seen) {
    if (type instanceof OpaqueType opaque) {
      throw unreadable(span, name, opaque);
    } else if (type instanceof ContainerType container) {
      elements(container).checkEnumerated(span, seen);
    } else if (type instanceof DataType data && data.constructors().size() == 1 && seen.add(data)) {
      for (Field field : data.constructors().get(0).fields()) {
        field(field.name(), field.type()).checkEnumerated(span, seen);
      }
    }
  }

  /** Throws for a value of a type that cannot be enumerated. */
  public static Expr readable(Expr value, Span span) {
    if (Sorts.javaType(value.sort()) instanceof OpaqueType opaque) {
      throw unreadable(span, span.text(), opaque);
    }
    return value;
  }

  /** Throws for a value of a type that is enumerated once it is mentioned, or that holds one. */
  public static void mention(JavaType type, Span span, Set<JavaType> seen) {
    if (type instanceof OpaqueType opaque && MentionedScalars.of(type.raw()) != null) {
      throw unreadable(span, span.text(), opaque);
    } else if (type instanceof ContainerType container) {
      mention(container.element(), span, seen);
    } else if (type instanceof DataType data && seen.add(data)) {
      data.typeArguments().forEach(argument -> mention(argument, span, seen));
    }
  }

  public static TargetException unreadable(Span span, String name, OpaqueType type) {
    if (type.raw() == void.class) {
      return span.error(
          "The method returns nothing, so there is no result to speak of. Say what the call leaves in a parameter x with after(x).");
    }
    Class<?> raw = type.raw();
    String wayOut;
    if (type.isUnstated()) {
      wayOut = "Declare it with a type in its place, as in List<Integer>";
    } else if (raw == BigDecimal.class) {
      wayOut =
          "State its scale, with jqwik's @Scale, @Adapters(decimalScale = 2) or the adapter"
              + " Targetables.bigDecimal(scale)";
    } else {
      wayOut = "Write an adapter (a Targetable) for it";
    }
    TargetException error =
        span.error(
            "A spec cannot speak of `"
                + name
                + "`: its Java type "
                + type.name()
                + " cannot be enumerated, as "
                + type.reason()
                + ". "
                + wayOut
                + ", or leave it out of the spec.");
    return new TargetException(
        Objects.requireNonNull(error.getMessage()), new SampledValueMentioned(type));
  }
}
