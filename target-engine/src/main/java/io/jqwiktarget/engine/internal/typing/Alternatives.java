package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the constructors and enum constants of Java types by the names that specs give them. */
final class Alternatives {
  static final String NIL = "Nil";
  static final String CONS = "Cons";

  private Alternatives() {}

  static boolean isOptional(JavaType type) {
    Class<?> raw = type.raw();
    return type instanceof DataType
        && (raw == Optional.class || raw == OptionalInt.class || raw == OptionalLong.class);
  }

  static boolean isEnum(JavaType type) {
    return type instanceof ScalarType scalar && scalar.kind() == ScalarType.Kind.ENUM;
  }

  static @Nullable Constructor constructor(JavaType type, String name) {
    if (!(type instanceof DataType data)) {
      return null;
    }
    String wanted = name;
    if (isOptional(type)) {
      wanted = name.equals("Empty") ? "None" : name.equals("Present") ? "Some" : name;
    }
    for (Constructor constructor : data.constructors()) {
      if (constructor.hasName(wanted)) {
        return constructor;
      }
    }
    return null;
  }

  /** The ordinal of an enum's constant. */
  static @Nullable Long constant(JavaType type, String name) {
    Number ordinal = isEnum(type) ? ((ScalarType) type).parse(name) : null;
    return ordinal == null ? null : Long.valueOf(ordinal.longValue());
  }

  static boolean has(JavaType type, String name) {
    return type instanceof ContainerType
        ? name.equals(NIL) || name.equals(CONS)
        : constructor(type, name) != null || constant(type, name) != null;
  }

  /** In their own order. */
  static List<String> names(JavaType type) {
    List<String> names = new ArrayList<>();
    if (type instanceof DataType data) {
      for (Constructor constructor : data.constructors()) {
        names.add(constructor.name());
      }
    } else if (type instanceof ContainerType) {
      names.addAll(List.of(NIL, CONS));
    } else if (isEnum(type)) {
      for (Object constant : type.raw().getEnumConstants()) {
        names.add(((Enum<?>) constant).name());
      }
    }
    return names;
  }

  static List<String> fieldNames(Constructor constructor) {
    List<String> names = new ArrayList<>();
    for (Field field : constructor.fields()) {
      names.add(field.name());
    }
    return names;
  }

  static Set<String> fieldNames(DataType type) {
    Set<String> names = new LinkedHashSet<>();
    for (Constructor constructor : type.constructors()) {
      names.addAll(fieldNames(constructor));
    }
    return names;
  }

  /** Whether the name is that of another subtype of a sealed supertype, as Leaf is beside Node. */
  static boolean isSibling(JavaType type, String name) {
    for (Class<?> parent : JavaNames.supertypes(type.raw())) {
      if (parent != type.raw() && permits(parent, name)) {
        return true;
      }
    }
    return false;
  }

  private static boolean permits(Class<?> parent, String name) {
    if (parent.isEnum()) {
      for (Object constant : parent.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(name)) {
          return true;
        }
      }
    } else if (parent.isSealed()) {
      for (Class<?> child : parent.getPermittedSubclasses()) {
        if (child.getSimpleName().equals(name) || permits(child, name)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Says that a type has no such constructor or constant, and which it has. */
  static String unknown(Identifier name, JavaType type) {
    List<String> names = names(type);
    String noun = isEnum(type) ? "constant" : "constructor";
    return name
        + " is not a "
        + noun
        + " of the Java type "
        + type.name()
        + ", which has "
        + (names.isEmpty() ? "none" : Wording.list(names))
        + "."
        + Wording.suggestion(name.text(), names);
  }

  /** An error for a constructor written with the wrong number of fields. */
  static TargetException wrongFields(Span span, Identifier name, List<String> fields, int given) {
    return span.error(
        name
            + " has "
            + Wording.count(fields.size(), "field")
            + (fields.isEmpty() ? "" : " (" + String.join(", ", fields) + ")")
            + ", but is given "
            + given
            + (fields.isEmpty()
                ? ". Write its name alone."
                : ". Give each in order, or _ in its place."));
  }
}
