package io.jqwiktarget.engine.report;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes objects in Graphviz's DOT language: a box for each object, and an arrow for each pointer.
 *
 * <pre>{@code
 * Files.writeString(Path.of("tree.dot"), Graphviz.of(Map.of("tree", tree)));
 * }</pre>
 *
 * <p>It reads fields, and calls no method of your classes.
 */
public final class Graphviz {
  private final StringBuilder text = new StringBuilder("digraph {\n  node [shape=box]\n");
  private final List<Object> objects = new ArrayList<>();
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

  private Graphviz() {}

  /**
   * Draws some values, and all that they reach.
   *
   * @param values by the names that they are to have
   * @return the text of a {@code .dot} file
   */
  public static String of(Map<String, ? extends @Nullable Object> values) {
    Graphviz graph = new Graphviz();
    graph.box("inputs", "inputs", values);
    for (int i = 0; i < graph.objects.size(); i++) {
      Object object = graph.objects.get(i);
      graph.box("o" + i, object.getClass().getSimpleName(), parts(object));
    }
    return graph.text + "}\n";
  }

  private void box(String id, String title, Map<String, ? extends @Nullable Object> parts) {
    StringBuilder label = new StringBuilder(escape(title)).append("\\n");
    StringBuilder arrows = new StringBuilder();
    parts.forEach(
        (name, part) -> {
          if (part == null || !hasParts(part)) {
            label
                .append(escape(name + " = " + (part instanceof Enum<?> one ? one.name() : part)))
                .append("\\l");
            return;
          }
          if (numbers.putIfAbsent(part, objects.size()) == null) {
            objects.add(part);
          }
          arrows.append(
              "  %s -> o%s [label=\"%s\"]\n".formatted(id, numbers.get(part), escape(name)));
        });
    text.append("  %s [label=\"%s\"]\n".formatted(id, label)).append(arrows);
  }

  private static boolean hasParts(Object object) {
    return object.getClass().isArray()
        || object instanceof Collection
        || object instanceof Map
        || object instanceof Map.Entry
        || object instanceof Optional
        || !(object instanceof Enum || isOfJdk(object.getClass()));
  }

  private static Map<String, @Nullable Object> parts(Object object) {
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    if (object.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(object); i++) {
        parts.put("[" + i + "]", Array.get(object, i));
      }
    } else if (!isOfJdk(object.getClass())) {
      addFields(object, object.getClass(), parts);
    } else if (object instanceof Optional<?> optional) {
      optional.ifPresent(value -> parts.put("value", value));
    } else if (object instanceof Map.Entry<?, ?> entry) {
      parts.put("key", entry.getKey());
      parts.put("value", entry.getValue());
    } else {
      Collection<?> items =
          object instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) object;
      items.forEach(item -> parts.put("[" + parts.size() + "]", item));
    }
    return parts;
  }

  private static void addFields(Object object, Class<?> type, Map<String, @Nullable Object> parts) {
    if (isOfJdk(type)) {
      return;
    }
    addFields(object, type.getSuperclass(), parts);
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        try {
          parts.put(field.getName(), field.trySetAccessible() ? field.get(object) : "?");
        } catch (IllegalAccessException e) {
          throw new IllegalStateException(e);
        }
      }
    }
  }

  private static boolean isOfJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  private static String escape(String label) {
    return label.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cntrl}", "?");
  }
}
