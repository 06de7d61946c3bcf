package io.jqwiktarget.engine.internal.graph;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes real objects so that two graphs read the same just if one is a renaming of the other. */
final class GraphText {
  private final Map<Object, Integer> names = new IdentityHashMap<>();

  private GraphText() {}

  static String of(Object root) {
    return new GraphText().write(root);
  }

  static int objects(Object root) {
    GraphText text = new GraphText();
    text.write(root);
    return text.names.size();
  }

  static List<Field> fields(Class<?> type) {
    List<Field> fields =
        type == Object.class || type == Record.class
            ? new ArrayList<>()
            : fields(type.getSuperclass());
    for (Field field : type == Object.class ? new Field[0] : type.getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
        field.setAccessible(true);
        fields.add(field);
      }
    }
    return fields;
  }

  private String write(Object value) {
    StringJoiner parts = new StringJoiner(" ", "(", ")");
    if (value == null
        || value instanceof Comparable<?> && value.getClass().getClassLoader() == null
        || value instanceof Enum<?>) {
      return String.valueOf(value);
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> parts.add(write(item)));
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(write(Array.get(value, i)));
      }
    } else if (!(value instanceof Record) && names.putIfAbsent(value, names.size()) != null) {
      return "#" + names.get(value);
    } else {
      parts.add(value.getClass().getSimpleName());
      fields(value.getClass()).forEach(field -> parts.add(write(read(field, value))));
    }
    return parts.toString();
  }

  private static Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
