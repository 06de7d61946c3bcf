package io.jqwiktarget.engine.internal.model;

import io.jqwiktarget.engine.adapter.Targetable;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Small facts about reflected types and their uses. */
public final class Types {
  private Types() {}

  public static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType applied) {
      return (Class<?>) applied.getRawType();
    } else if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    } else if (type instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    } else if (type instanceof WildcardType wildcard) {
      return erase(wildcard.getUpperBounds()[0]);
    }
    return (Class<?>) type;
  }

  /** The class itself, unless it is primitive. */
  public static Class<?> box(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  public static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** The class, its superclasses, and then their interfaces. */
  public static List<Class<?>> supertypes(Class<?> raw) {
    List<Class<?>> found = new ArrayList<>();
    for (Class<?> type = raw; type != null; type = type.getSuperclass()) {
      found.add(type);
    }
    for (int i = 0; i < found.size(); i++) {
      List<Class<?>> parents = new ArrayList<>(List.of(found.get(i).getInterfaces()));
      parents.removeAll(found);
      found.addAll(parents);
    }
    return found;
  }

  /** Whether an adapter is one of the engine's own. */
  public static boolean isBuiltIn(Targetable<?> adapter) {
    return adapter.getClass().getProtectionDomain() == Types.class.getProtectionDomain()
        && adapter.getClass().getName().startsWith("io.jqwiktarget.engine.");
  }

  /** One for each type parameter, even of a raw type; for an array, its element type. */
  public static List<TypeUse> arguments(TypeUse use) {
    if (!use.arguments().isEmpty()) {
      return use.arguments();
    }
    if (use.raw().isArray()) {
      return List.of(TypeUse.of(use.raw().getComponentType()));
    }
    List<TypeUse> unbound = new ArrayList<>();
    for (TypeVariable<?> variable : use.raw().getTypeParameters()) {
      unbound.add(UnboundType.use(variable.getName(), erase(variable)));
    }
    return unbound;
  }

  public static TypeUse withoutRefinements(TypeUse use) {
    List<TypeUse> arguments = new ArrayList<>();
    for (TypeUse argument : use.arguments()) {
      arguments.add(withoutRefinements(argument));
    }
    return new TypeUse(
        use.raw(),
        List.copyOf(arguments),
        List.of(),
        use.nullable(),
        use.adapter(),
        use.scope(),
        use.annotations());
  }

  public static TypeUse withNullable(TypeUse use, boolean nullable) {
    return new TypeUse(
        use.raw(),
        use.arguments(),
        use.refinements(),
        nullable,
        use.adapter(),
        use.scope(),
        use.annotations());
  }

  /** The number of class names in the type as it is written. */
  public static int size(TypeUse use) {
    int size = 1;
    for (TypeUse argument : use.arguments()) {
      size += size(argument);
    }
    return size;
  }

  public static String name(TypeUse use) {
    UnboundType unbound = UnboundType.on(use);
    if (unbound != null) {
      return unbound.name();
    }
    if (use.arguments().isEmpty()) {
      return use.raw().getSimpleName();
    }
    StringJoiner names =
        use.raw().isArray()
            ? new StringJoiner("", "", "[]")
            : new StringJoiner(", ", use.raw().getSimpleName().concat("<"), ">");
    for (TypeUse argument : use.arguments()) {
      names.add(argument.nullable() ? "@Nullable ".concat(name(argument)) : name(argument));
    }
    return names.toString();
  }
}
