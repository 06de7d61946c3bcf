package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the constructors and enum constants of Java types by the names that specs give them. */
public final class ConstructorNames {
  public static final String NIL = "Nil";
  public static final String CONS = "Cons";
  public static final List<String> CONS_FIELDS = List.of("head", "tail");

  private ConstructorNames() {}

  public static boolean isEnum(JavaType type) {
    return type instanceof ScalarType scalar && scalar.kind() == ScalarType.Kind.ENUM;
  }

  private static List<Constructor> all(JavaType type) {
    return type instanceof DataType data ? data.constructors() : List.of();
  }

  /** There are several where classes in different places share a simple name. */
  private static List<Constructor> named(JavaType type, String name) {
    String wanted = name;
    if (Sorts.isOptional(type)) {
      wanted = name.equals("Empty") ? "None" : name.equals("Present") ? "Some" : name;
    }
    List<Constructor> found = new ArrayList<>();
    for (Constructor constructor : all(type)) {
      if (constructor.hasName(wanted)) {
        found.add(constructor);
      }
    }
    return found;
  }

  /** The constructors under a type that some share, such as a sealed interface or an enum. */
  private static List<Constructor> group(JavaType type, String name) {
    List<Constructor> found = new ArrayList<>();
    for (Constructor constructor : all(type)) {
      for (Class<?> parent : Types.supertypes(constructor.owner())) {
        if (parent.getSimpleName().equals(name)
            && !parent.isAssignableFrom(type.raw())
            && !Types.isJdk(parent)) {
          found.add(constructor);
          break;
        }
      }
    }
    return found;
  }

  /** The one constructor of a name, or else all those under the subtype of that name. */
  public static List<Constructor> constructors(JavaType type, Identifier name) {
    List<Constructor> named = named(type, name.text());
    if (named.size() < 2) {
      return named.isEmpty() ? group(type, name.text()) : named;
    }
    List<String> choices = new ArrayList<>();
    for (Constructor constructor : named) {
      choices.add(qualifier(constructor) + "." + name.text());
      if (qualifier(constructor).equals(name.owner())) {
        return List.of(constructor);
      }
    }
    throw name.span()
        .error(
            type.name()
                + " has several constructors named "
                + name
                + ": "
                + Wording.list(choices)
                + ". Write the one that is meant.");
  }

  /** The enum of a constant, or else the class or package around a class. */
  private static String qualifier(Constructor constructor) {
    Class<?> owner = constructor.owner();
    String[] path = owner.getName().split("[.$]", -1);
    boolean constant = owner.isEnum() && !owner.getSimpleName().equals(constructor.name());
    return path[Math.max(0, path.length - (constant ? 1 : 2))];
  }

  /** The constructor of a name, where no subtype with several will do. Null if there is none. */
  public static @Nullable Constructor constructor(JavaType type, Identifier name) {
    List<Constructor> found = constructors(type, name);
    if (!found.isEmpty() && named(type, name.text()).isEmpty()) {
      throw name.span()
          .error(
              name
                  + " is not a constructor, but the type of "
                  + Wording.list(found.stream().map(Constructor::name).toList())
                  + ". Name each of those, or test for it with instanceof.");
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** The ordinal of an enum's constant. */
  public static @Nullable Long constant(JavaType type, String name) {
    Number ordinal = isEnum(type) ? ((ScalarType) type).parse(name) : null;
    return ordinal == null ? null : Long.valueOf(ordinal.longValue());
  }

  public static boolean has(JavaType type, String name) {
    return type instanceof ContainerType
        ? name.equals(NIL) || name.equals(CONS)
        : !named(type, name).isEmpty()
            || constant(type, name) != null
            || !group(type, name).isEmpty();
  }

  /** In their own order. */
  public static List<String> names(JavaType type) {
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

  public static List<String> fieldNames(Constructor constructor) {
    List<String> names = new ArrayList<>();
    for (Field field : constructor.fields()) {
      names.add(field.name());
    }
    return names;
  }

  public static Set<String> fieldNames(DataType type) {
    Set<String> names = new LinkedHashSet<>();
    for (Constructor constructor : type.constructors()) {
      names.addAll(fieldNames(constructor));
    }
    return names;
  }

  /** Whether the name is that of another subtype of a sealed supertype, as Leaf is beside Node. */
  public static boolean isSibling(JavaType type, String name) {
    for (Class<?> parent : Types.supertypes(type.raw())) {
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
  public static String unknown(Identifier name, JavaType type) {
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

  /** Throws unless that many fields are all of a constructor's. */
  public static void checkFields(Span span, Identifier name, Constructor constructor, int given) {
    if (given != constructor.fields().size()) {
      HiddenFieldsNamed.checkCount(constructor, given);
      throw wrongFields(span, name, fieldNames(constructor), given);
    }
  }

  /** An error for a constructor written with the wrong number of fields. */
  public static TargetException wrongFields(
      Span span, Identifier name, List<String> fields, int given) {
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
