package io.jqwiktarget.engine.internal.model;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gets at the members of other people's classes. */
public final class Members {
  private Members() {}

  public static <M extends AccessibleObject & Member> M open(M member) throws NotEnumerable {
    if (!member.trySetAccessible()) {
      throw new NotEnumerable(howToOpen(member.getDeclaringClass()));
    }
    return member;
  }

  /** Why a class's members are out of reach and what to do, as the end of a sentence. */
  public static String howToOpen(Class<?> owner) {
    Module engine = Members.class.getModule();
    return "%s does not open the package %s (run java with --add-opens %s/%2$s=%s)"
        .formatted(
            owner.getModule(),
            owner.getPackageName(),
            owner.getModule().getName(),
            engine.isNamed() ? engine.getName() : "ALL-UNNAMED");
  }

  /** Takes nothing, and gives an object on which no constructor of its class has run. */
  public static Constructor<?> blankConstructor(Class<?> type) throws ReflectiveOperationException {
    // As serialization does. The class is exported for this use, but javac warns where it is named.
    Class<?> reflection = Class.forName("sun.reflect.ReflectionFactory");
    return (Constructor<?>)
        reflection
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                reflection.getMethod("getReflectionFactory").invoke(null),
                type,
                Object.class.getConstructor());
  }

  /** The same as a handle. */
  public static MethodHandle blankObjects(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> blank = blankConstructor(type);
    MethodHandle instantiate =
        MethodHandles.lookup()
            .findVirtual(
                Constructor.class,
                "newInstance",
                MethodType.methodType(Object.class, Object[].class));
    return MethodHandles.insertArguments(instantiate.asFixedArity(), 0, blank, new Object[0]);
  }

  /**
   * Those that are not private, outside the JDK: the overriding first, in an order that is fixed.
   */
  public static List<Method> instanceMethods(Class<?> type) {
    Map<List<Object>, Method> found = new LinkedHashMap<>();
    for (Class<?> owner : Types.supertypes(type)) {
      Method[] declared = Types.isJdk(owner) ? new Method[0] : owner.getDeclaredMethods();
      Arrays.sort(declared, Comparator.comparing(Method::toString));
      for (Method method : declared) {
        int modifiers = method.getModifiers();
        if (!Modifier.isStatic(modifiers)
            && !Modifier.isPrivate(modifiers)
            && !method.isSynthetic()) {
          found.putIfAbsent(List.of(method.getName(), List.of(method.getParameterTypes())), method);
        }
      }
    }
    return new ArrayList<>(found.values());
  }

  /** The class of that name which a neighbour would see, or null. */
  public static @Nullable Class<?> classNamed(String name, Class<?> neighbour) {
    try {
      return Class.forName(name, false, neighbour.getClassLoader());
    } catch (ClassNotFoundException | LinkageError absent) {
      return null;
    }
  }
}
