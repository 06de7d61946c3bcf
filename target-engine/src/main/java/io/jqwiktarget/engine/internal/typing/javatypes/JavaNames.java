package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells which Java types a plain name such as {@code int}, {@code List} or {@code Tree} fits. */
public final class JavaNames {
  /** The names that mean something whatever types are in use. */
  public static final List<String> STANDARD =
      List.of(
          "int",
          "long",
          "short",
          "byte",
          "char",
          "boolean",
          "double",
          "float",
          "number",
          "Integer",
          "Long",
          "Short",
          "Byte",
          "Character",
          "Boolean",
          "Double",
          "Float",
          "BigInteger",
          "BigDecimal",
          "String",
          "List",
          "Set",
          "Map",
          "Seq",
          "Optional");

  private JavaNames() {}

  /** Whether a name is always a type's. A field or parameter may well be called {@code number}. */
  public static boolean isReserved(String name) {
    return STANDARD.contains(name) && !name.equals("number");
  }

  public static boolean fits(String name, JavaType type) {
    ScalarType.Kind kind = type instanceof ScalarType scalar ? scalar.kind() : null;
    ContainerType.Kind held = type instanceof ContainerType container ? container.kind() : null;
    boolean integral = kind == ScalarType.Kind.INTEGER || kind == ScalarType.Kind.CHARACTER;
    boolean general =
        switch (name) {
          case "int" -> integral;
          case "long", "Integer", "Long", "BigInteger" -> kind == ScalarType.Kind.INTEGER;
          case "number" ->
              integral || (kind == ScalarType.Kind.ADAPTED && !Sorts.isPoint(Sorts.of(type)));
          case "List" -> held == ContainerType.Kind.LIST;
          case "Set" -> held == ContainerType.Kind.SET;
          case "Map" -> held == ContainerType.Kind.MAP;
          case "Seq" -> held != null;
          case "Optional" -> Sorts.isOptional(type);
          default -> false;
        };
    return general || classNames(type).contains(name);
  }

  /** The simple names of a type's class and its supertypes, both boxed and not. */
  public static Set<String> classNames(JavaType type) {
    MethodType returning = MethodType.methodType(type.raw());
    Set<String> names = new LinkedHashSet<>();
    names.add(returning.unwrap().returnType().getSimpleName());
    for (Class<?> each : Types.supertypes(returning.wrap().returnType())) {
      names.add(each.getSimpleName());
    }
    names.add("Object");
    return names;
  }

  /** Whether a name is that of a supertype to which a class gives other type arguments. */
  public static boolean takesOtherArguments(Class<?> raw, String name) {
    List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      parents.add(raw.getGenericSuperclass());
    }
    for (Type parent : raw.getSimpleName().equals(name) ? List.<Type>of() : parents) {
      if (parent instanceof ParameterizedType applied
          && applied.getRawType() instanceof Class<?> above
          && Types.supertypes(above).stream().anyMatch(each -> each.getSimpleName().equals(name))) {
        return !Arrays.equals(applied.getActualTypeArguments(), raw.getTypeParameters())
            || takesOtherArguments(above, name);
      }
    }
    return false;
  }
}
