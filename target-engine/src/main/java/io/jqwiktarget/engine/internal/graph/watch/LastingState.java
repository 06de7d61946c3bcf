package io.jqwiktarget.engine.internal.graph.watch;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the copies of static fields, and all that they reach, back as they first were. One object
 * stands in for those of many graphs, so what a rule remembers of it would be wrong later.
 */
final class LastingState {
  private interface Part {
    void restore() throws IllegalAccessException;
  }

  private final ClassLoader copiedClasses;
  private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Part> parts = new ArrayList<>();

  LastingState(ClassLoader copiedClasses) {
    this.copiedClasses = copiedClasses;
  }

  void restore() throws IllegalAccessException {
    for (int i = 0; i < parts.size(); i++) {
      parts.get(i).restore();
    }
  }

  /** For an object that the real classes have too. */
  void leaveAlone(Object shared) {
    met.add(shared);
  }

  /** The field is accessible, and its owner is null if it is static. */
  void addField(Field field, @Nullable Object owner) throws IllegalAccessException {
    Object value = field.get(owner);
    parts.add(() -> field.set(owner, value));
  }

  void add(@Nullable Object object) throws IllegalAccessException {
    if (object == null || object instanceof Enum || !met.add(object)) {
      return;
    }
    Class<?> type = object.getClass();
    if (type.getClassLoader() == copiedClasses && !type.isArray()) {
      addFields(object);
      return;
    }
    List<@Nullable Object> contents = contents(object);
    if (type.isArray()) {
      int length = Array.getLength(object);
      Object kept = Array.newInstance(type.getComponentType(), length);
      System.arraycopy(object, 0, kept, 0, length);
      parts.add(() -> System.arraycopy(kept, 0, object, 0, length));
    } else if (object instanceof Collection || object instanceof Map) {
      parts.add(() -> refill(object, contents));
    }
    for (Object part : contents) {
      add(part);
    }
  }

  private void addFields(Object object) throws IllegalAccessException {
    Class<?> type = object.getClass();
    for (Field field : ValueCopier.instanceFields(type)) {
      if (field.trySetAccessible()) {
        if (!type.isRecord() && !type.isHidden()) {
          addField(field, object);
        }
        add(field.get(object));
      }
    }
  }

  /** A map gives each key and then its value. */
  static List<@Nullable Object> contents(Object object) {
    List<@Nullable Object> contents = new ArrayList<>();
    if (object instanceof Collection<?> collection) {
      contents.addAll(collection);
    } else if (object instanceof Map<?, ?> map) {
      map.forEach((key, value) -> contents.addAll(Arrays.asList(key, value)));
    } else if (object instanceof Optional<?> optional) {
      contents.add(optional.orElse(null));
    } else if (object instanceof Object[] array) {
      contents.addAll(Arrays.asList(array));
    }
    return contents;
  }

  @SuppressWarnings("unchecked")
  private static void refill(Object container, List<@Nullable Object> contents) {
    List<@Nullable Object> now = contents(container);
    boolean same = now.size() == contents.size();
    for (int i = 0; same && i < now.size(); i++) {
      same = now.get(i) == contents.get(i);
    }
    if (!same && container instanceof Map<?, ?> map) {
      map.clear();
      for (int i = 0; i < contents.size(); i += 2) {
        ((Map<@Nullable Object, @Nullable Object>) map).put(contents.get(i), contents.get(i + 1));
      }
    } else if (!same) {
      ((Collection<?>) container).clear();
      ((Collection<@Nullable Object>) container).addAll(contents);
    }
  }
}
