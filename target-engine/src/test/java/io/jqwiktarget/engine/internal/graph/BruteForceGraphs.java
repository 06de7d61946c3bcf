package io.jqwiktarget.engine.internal.graph;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives every field of so many numbered objects every value. It shares no code with the engine. */
final class BruteForceGraphs {
  private record Place(Object owner, Field field, List<Object> values) {}

  private final Map<Class<?>, List<Object>> pools = new LinkedHashMap<>();
  private final List<Place> places = new ArrayList<>();
  private final int depth;
  private final int min;
  private final int max;

  /** The first class is that of the root. */
  BruteForceGraphs(List<Class<?>> classes, int objects, int depth, int min, int max)
      throws ReflectiveOperationException {
    this.depth = depth;
    this.min = min;
    this.max = max;
    for (Class<?> type : classes) {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      pools.put(type, new ArrayList<>());
      while (pools.get(type).size() < objects) {
        pools.get(type).add(constructor.newInstance());
      }
    }
    for (Class<?> type : classes) {
      for (Object owner : pools.get(type)) {
        GraphText.fields(type)
            .forEach(field -> places.add(new Place(owner, field, values(field.getGenericType()))));
      }
    }
  }

  /** The text of each graph that the rule accepts. */
  Set<String> accepted(Predicate<Object> rule) throws IllegalAccessException {
    Set<String> found = new HashSet<>();
    assign(0, pools.values().iterator().next().get(0), rule, found);
    return found;
  }

  private void assign(int next, Object root, Predicate<Object> rule, Set<String> found)
      throws IllegalAccessException {
    if (next == places.size()) {
      if (rule.test(root)) {
        found.add(GraphText.of(root));
      }
      return;
    }
    Place place = places.get(next);
    for (Object value : place.values()) {
      place.field().set(place.owner(), value);
      assign(next + 1, root, rule, found);
    }
  }

  private List<Object> values(Type type) {
    List<Object> values = new ArrayList<>();
    if (type instanceof ParameterizedType list) {
      values.addAll(lists(list.getActualTypeArguments()[0]));
    } else if (type instanceof Class<?> array && array.isArray()) {
      lists(array.getComponentType())
          .forEach(items -> values.add(array(array.getComponentType(), items)));
    } else if (type instanceof Class<?> constants && constants.isEnum()) {
      values.addAll(Arrays.asList(constants.getEnumConstants()));
    } else if (type == boolean.class) {
      values.addAll(List.of(false, true));
    } else if (pools.containsKey(type)) {
      values.add(null);
      values.addAll(pools.get(type));
    } else {
      for (int number = min; number <= max; number++) {
        values.add(number);
      }
    }
    return values;
  }

  private List<List<Object>> lists(Type element) {
    List<List<Object>> lists = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < lists.size() && lists.get(i).size() < depth; i++) {
      for (Object last : values(element)) {
        List<Object> longer = new ArrayList<>(lists.get(i));
        longer.add(last);
        lists.add(longer);
      }
    }
    return lists;
  }

  private static Object array(Class<?> element, List<Object> items) {
    Object array = Array.newInstance(element, items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }
}
