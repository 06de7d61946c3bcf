package io.jqwiktarget.engine.internal.model;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks leaves and enum constants, which have no fields to specs, for what their classes know. */
public final class Accessors {
  private Accessors() {}

  /**
   * Whether a method may be the accessor of a field: {@code size}, {@code getSize} or {@code
   * isRed}.
   */
  public static boolean reads(String method, String field) {
    int prefix = method.startsWith("get") ? 3 : method.startsWith("is") ? 2 : 0;
    return method.equals(field) || (prefix > 0 && field.equalsIgnoreCase(method.substring(prefix)));
  }

  /** Whether its class has an accessor of that name. */
  public static boolean has(Constructor constructor, String name) {
    return method(constructor.owner(), name) != null;
  }

  /** What an object's accessor gives, or else its field. Null where it has no answer. */
  public static @Nullable Object answer(Object value, String name) {
    Method method = method(value.getClass(), name);
    Field field = field(value.getClass(), name);
    try {
      if (method != null && method.trySetAccessible()) {
        return method.invoke(value);
      }
      return field != null && field.trySetAccessible() ? field.get(value) : null;
    } catch (ReflectiveOperationException refusal) {
      // A leaf often throws where it is asked for a key.
      return null;
    }
  }

  private static @Nullable Method method(Class<?> owner, String name) {
    List<Method> methods = new ArrayList<>(List.of(owner.getMethods()));
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      methods.addAll(List.of(type.getDeclaredMethods()));
    }
    Method found = null;
    for (Method method : methods) {
      if (method.getParameterCount() == 0
          && !Modifier.isStatic(method.getModifiers())
          && !Types.isJdk(method.getDeclaringClass())
          && (method.getName().equals(name) || (found == null && reads(method.getName(), name)))) {
        found = method;
      }
    }
    return found;
  }

  private static @Nullable Field field(Class<?> owner, String name) {
    for (Class<?> type = owner; type != null && !Types.isJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (reads(name, field.getName()) && !Modifier.isStatic(field.getModifiers())) {
          return field;
        }
      }
    }
    return null;
  }
}
