package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The methods of a class that a signature can name. */
final class ClassMethods {
  private static final Set<String> OF_OBJECT = Set.of("equals(Object)", "hashCode()", "toString()");
  private static final Set<String> OF_ENUM = Set.of("values()", "valueOf(String)");

  private ClassMethods() {}

  /** Its own, and those it inherits from classes outside the JDK, in a fixed order. */
  static List<Method> of(Class<?> owner) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      types.add(type);
    }
    for (int i = 0; i < types.size(); i++) {
      types.addAll(List.of(types.get(i).getInterfaces()));
    }
    List<Method> methods = new ArrayList<>();
    Set<List<Object>> overridden = new HashSet<>();
    for (Class<?> type : types) {
      if (type != owner && Types.isJdk(type)) {
        continue;
      }
      Set<List<Object>> declared = new HashSet<>();
      for (Method method : type.getDeclaredMethods()) {
        List<Object> key = List.of(method.getName(), List.of(method.getParameterTypes()));
        if (!method.isSynthetic()
            && !overridden.contains(key)
            && (type == owner || isInherited(method))) {
          methods.add(method);
        }
        if (!method.isSynthetic() || bridgesToOwnMethod(method)) {
          declared.add(key);
        }
      }
      overridden.addAll(declared);
    }
    methods.sort(Comparator.comparing(ClassMethods::describe));
    return methods;
  }

  /** The other kind of bridge only publishes a method of a superclass that is not public. */
  private static boolean bridgesToOwnMethod(Method bridge) {
    return Arrays.stream(bridge.getDeclaringClass().getDeclaredMethods())
        .anyMatch(
            method ->
                !method.isSynthetic()
                    && method.getName().equals(bridge.getName())
                    && method.getParameterCount() == bridge.getParameterCount());
  }

  private static boolean isInherited(Method method) {
    return !Modifier.isPrivate(method.getModifiers())
        && !(isStatic(method) && method.getDeclaringClass().isInterface());
  }

  static boolean isStatic(Method method) {
    return Modifier.isStatic(method.getModifiers());
  }

  /** The parameters, and the receiver if there is one. */
  static int arity(Method method) {
    return method.getParameterCount() + (isStatic(method) ? 0 : 1);
  }

  static boolean deservesSignature(Method method) {
    Class<?> owner = method.getDeclaringClass();
    String heading = method.getName() + parameters(method);
    boolean accessor =
        owner.isRecord()
            && Arrays.stream(owner.getRecordComponents())
                .map(RecordComponent::getAccessor)
                .anyMatch(method::equals);
    return Modifier.isPublic(method.getModifiers())
        && !accessor
        && !OF_OBJECT.contains(heading)
        && !(owner.isEnum() && OF_ENUM.contains(heading));
  }

  /** Such as {@code (int, List)}. */
  static String parameters(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(", ", "(", ")"));
  }

  static String describe(Method method) {
    return method.getDeclaringClass().getSimpleName() + "." + method.getName() + parameters(method);
  }
}
