package io.jqwiktarget.engine.internal.model.builder;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The builder of a class.
 *
 * @param start the static method or the constructor that makes a builder
 */
record BuilderClass(Class<?> type, Executable start, Method build) {
  /** A static method comes before a constructor. Reflection's own order is not fixed. */
  private static final Comparator<BuilderClass> BEST_FIRST =
      Comparator.<BuilderClass, Boolean>comparing(found -> found.start instanceof Constructor)
          .thenComparing(found -> !found.start.getName().matches("builder|newBuilder"))
          .thenComparing(found -> found.start.getParameterCount())
          .thenComparing(found -> found.start.toString());

  /** The host is the class itself, or the one that is generated for it. */
  static List<BuilderClass> of(Class<?> built, Class<?> host) {
    List<Class<?>> nested = new ArrayList<>(List.of(host.getDeclaredClasses()));
    Class<?> sibling = Members.classNamed(host.getName().concat("Builder"), host);
    if (sibling != null) {
      nested.add(sibling);
    }
    List<BuilderClass> found = new ArrayList<>();
    for (Method method : host.getDeclaredMethods()) {
      Class<?> result = method.getReturnType();
      if (Modifier.isStatic(method.getModifiers()) && !Types.isJdk(result) && result != built) {
        // A staged builder hands itself out as an interface with one setter.
        Stream.concat(Stream.of(result), nested.stream().filter(result::isAssignableFrom))
            .filter(type -> buildMethod(type, built) != null)
            .limit(1)
            .forEach(type -> add(found, type, method, built));
      }
    }
    for (Class<?> type : nested) {
      if (!Modifier.isAbstract(type.getModifiers())
          && (!type.isMemberClass() || Modifier.isStatic(type.getModifiers()))) {
        for (Executable constructor : type.getDeclaredConstructors()) {
          add(found, type, constructor, built);
        }
      }
    }
    found.sort(BEST_FIRST);
    return found;
  }

  private static void add(
      List<BuilderClass> found, Class<?> type, Executable start, Class<?> built) {
    Method build = buildMethod(type, built);
    if (build != null
        && !Modifier.isPrivate(start.getModifiers())
        && !start.isSynthetic()
        && !List.of(start.getParameterTypes()).contains(built)) {
      found.add(new BuilderClass(type, start, build));
    }
  }

  private static @Nullable Method buildMethod(Class<?> type, Class<?> built) {
    for (Method method : Members.instanceMethods(type)) {
      if (method.getName().matches("build|create")
          && method.getParameterCount() == 0
          && built.isAssignableFrom(method.getReturnType())
          && (Modifier.isAbstract(built.getModifiers()) || method.getReturnType() == built)) {
        return method;
      }
    }
    return null;
  }

  /** The methods that take one value, other than a whole object or builder to copy from. */
  List<Method> setters() {
    List<Method> setters = new ArrayList<>();
    for (Method method : Members.instanceMethods(type)) {
      Class<?> result = method.getReturnType();
      if (method.getParameterCount() == 1
          && !method.getName().matches("from|mergeFrom|copyOf|equals")
          && (result == void.class || result.isAssignableFrom(type))) {
        setters.add(method);
      }
    }
    return setters;
  }
}
