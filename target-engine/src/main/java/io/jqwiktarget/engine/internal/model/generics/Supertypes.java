package io.jqwiktarget.engine.internal.model.generics;

import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a class says of the type variables above it. */
public final class Supertypes {
  private Supertypes() {}

  /** What stands for each variable of each supertype. Each comes after those that it mentions. */
  public static Map<TypeVariable<?>, AnnotatedType> typeArguments(Class<?> type) {
    Map<TypeVariable<?>, AnnotatedType> bound = new LinkedHashMap<>();
    bindAbove(type, bound);
    return bound;
  }

  private static void bindAbove(Class<?> type, Map<TypeVariable<?>, AnnotatedType> bound) {
    List<AnnotatedType> parents = new ArrayList<>(List.of(type.getAnnotatedInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(0, type.getAnnotatedSuperclass());
    }
    for (AnnotatedType parent : parents) {
      Class<?> erased = Types.erase(parent.getType());
      if (parent instanceof AnnotatedParameterizedType applied) {
        AnnotatedType[] arguments = applied.getAnnotatedActualTypeArguments();
        for (int i = 0; i < arguments.length; i++) {
          bound.putIfAbsent(erased.getTypeParameters()[i], arguments[i]);
        }
      }
      bindAbove(erased, bound);
    }
  }
}
