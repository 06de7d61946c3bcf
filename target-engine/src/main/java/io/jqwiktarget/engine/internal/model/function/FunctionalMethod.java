package io.jqwiktarget.engine.internal.model.function;

import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.generics.Supertypes;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the one abstract method of an interface, which may inherit it several times. */
public final class FunctionalMethod {
  private final Map<TypeVariable<?>, AnnotatedType> bound;

  private FunctionalMethod(Class<?> raw) {
    this.bound = Supertypes.typeArguments(raw);
  }

  /** Its most specific declaration, or null if the class is not meant as a function. */
  public static @Nullable Method of(Class<?> raw) {
    // Comparable and Closeable have one method too, but nobody passes them as functions.
    if (!raw.isInterface()
        || raw.isSealed()
        || raw.isAnnotation()
        || (Types.isJdk(raw) && !raw.isAnnotationPresent(FunctionalInterface.class))) {
      return null;
    }
    return new FunctionalMethod(raw).among(raw.getMethods());
  }

  private @Nullable Method among(Method[] methods) {
    Method found = null;
    for (Method method : methods) {
      if (Modifier.isAbstract(method.getModifiers()) && !isOfObject(method)) {
        if (found != null && !signature(found).equals(signature(method))) {
          return null;
        }
        found = found == null || saysMore(method, found) ? method : found;
      }
    }
    return found;
  }

  private boolean isOfObject(Method method) {
    for (Method inherited : Object.class.getMethods()) {
      if (signature(inherited).equals(signature(method))) {
        return true;
      }
    }
    return false;
  }

  private boolean saysMore(Method one, Method other) {
    Class<?> result = erase(one.getGenericReturnType());
    Class<?> otherResult = erase(other.getGenericReturnType());
    return result == otherResult
        ? genericTypes(one) > genericTypes(other)
        : otherResult.isAssignableFrom(result);
  }

  private static long genericTypes(Method method) {
    return Stream.concat(
            Stream.of(method.getGenericReturnType()), Stream.of(method.getGenericParameterTypes()))
        .filter(type -> !(type instanceof Class))
        .count();
  }

  private List<Object> signature(Method method) {
    List<Object> signature = new ArrayList<>(List.of(method.getName()));
    for (Type parameter : method.getGenericParameterTypes()) {
      signature.add(erase(parameter));
    }
    return signature;
  }

  /** As the interface sees the type, and not as the supertype that declares it does. */
  private Class<?> erase(Type type) {
    if (type instanceof GenericArrayType array) {
      return erase(array.getGenericComponentType()).arrayType();
    }
    AnnotatedType argument = type instanceof TypeVariable<?> variable ? bound.get(variable) : null;
    return argument == null ? Types.erase(type) : erase(argument.getType());
  }
}
