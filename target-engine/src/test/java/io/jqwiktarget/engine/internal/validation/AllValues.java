package io.jqwiktarget.engine.internal.validation;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every value of a type at depth 1, with null wherever Java allows it, by brute force. */
final class AllValues {
  private AllValues() {}

  /** All but null itself. A sealed type nests as often as the depth says. */
  static List<Object> of(Type type, int depth) {
    if (type instanceof ParameterizedType generic) {
      return containers((Class<?>) generic.getRawType(), generic.getActualTypeArguments(), depth);
    }
    Class<?> raw = (Class<?>) type;
    if (raw == int.class || raw == Integer.class) {
      return List.of(-1, 0, 1);
    } else if (raw == Boolean.class) {
      return List.of(false, true);
    } else if (raw == String.class) {
      return List.of("", "a", "b");
    } else if (raw.isArray()) {
      Class<?> element = raw.getComponentType();
      return upToOne(
          Array.newInstance(element, 0), orNull(element, depth), one -> arrayOf(element, one));
    } else if (raw.isSealed()) {
      return Stream.of(raw.getPermittedSubclasses())
          .filter(subtype -> depth > 0 || fields(subtype).isEmpty())
          .flatMap(subtype -> of(subtype, depth - 1).stream())
          .toList();
    }
    return product(
            fields(raw).stream().map(field -> orNull(field.getGenericType(), depth)).toList())
        .stream()
        .map(values -> build(raw, values))
        .toList();
  }

  private static List<Object> containers(Class<?> raw, Type[] arguments, int depth) {
    if (raw == Optional.class) {
      return upToOne(Optional.empty(), of(arguments[0], depth), Optional::of);
    } else if (raw == TreeSet.class) {
      return upToOne(new TreeSet<>(), of(arguments[0], depth), one -> new TreeSet<>(Set.of(one)));
    } else if (raw == Map.class) {
      List<List<Object>> entries =
          product(List.of(orNull(arguments[0], depth), orNull(arguments[1], depth)));
      return upToOne(
          Map.of(), entries, entry -> Collections.singletonMap(entry.get(0), entry.get(1)));
    }
    return raw == Set.class
        ? upToOne(Set.of(), orNull(arguments[0], depth), Collections::singleton)
        : upToOne(List.of(), orNull(arguments[0], depth), Collections::singletonList);
  }

  private static <E> List<Object> upToOne(
      Object empty, List<E> elements, Function<E, Object> holding) {
    return Stream.concat(Stream.of(empty), elements.stream().map(holding)).toList();
  }

  private static List<Object> orNull(Type type, int depth) {
    List<Object> values = new ArrayList<>(of(type, depth));
    if (!(type instanceof Class<?> raw && raw.isPrimitive())) {
      values.add(null);
    }
    return values;
  }

  private static List<List<Object>> product(List<List<Object>> factors) {
    if (factors.isEmpty()) {
      return List.of(List.of());
    }
    List<List<Object>> rows = new ArrayList<>();
    for (List<Object> rest : product(factors.subList(1, factors.size()))) {
      for (Object first : factors.get(0)) {
        rows.add(Stream.concat(Stream.of(first), rest.stream()).toList());
      }
    }
    return rows;
  }

  private static List<Field> fields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
        .toList();
  }

  private static Object arrayOf(Class<?> element, Object one) {
    Object array = Array.newInstance(element, 1);
    Array.set(array, 0, one);
    return array;
  }

  private static Object build(Class<?> type, List<Object> values) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructors()[0];
      if (type.isRecord()) {
        return constructor.newInstance(values.toArray());
      }
      Object bean = constructor.newInstance();
      for (int i = 0; i < values.size(); i++) {
        Field field = fields(type).get(i);
        field.setAccessible(true);
        field.set(bean, values.get(i));
      }
      return bean;
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
