package io.jqwiktarget.engine.internal.model.container;

import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Targetable;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** A list, set or map of a library, which is reached by reflection. */
public record LibraryCollection(
    Class<?> type, FieldType contents, boolean acceptsNull, Conversion in, Conversion out)
    implements Targetable.Container<Object, Object> {

  /** One direction between the library's collection and the JDK's. */
  public interface Conversion {
    Object apply(Object collection) throws ReflectiveOperationException;
  }

  /**
   * The JDK's type for one whose simple name is like {@code ImmutableSortedSet} or {@code Vector}.
   */
  public static FieldType contentsByName(String name) {
    boolean sorted = name.contains("Sorted") || name.contains("Tree");
    if (name.contains("Map")) {
      return FieldType.of(
          sorted ? SortedMap.class : Map.class, FieldType.argument(0), FieldType.argument(1));
    }
    Class<?> set = sorted ? SortedSet.class : Set.class;
    return FieldType.of(name.contains("Set") ? set : List.class, FieldType.argument(0));
  }

  /** Calls a static method that takes a JDK map, or else any iterable. */
  public static Conversion factory(Class<?> type, String className, String method) {
    return contents ->
        Class.forName(className, true, type.getClassLoader())
            .getMethod(method, contents instanceof Map ? Map.class : Iterable.class)
            .invoke(null, contents);
  }

  @Override
  public Object wrap(Object held) {
    return convert(in, held);
  }

  @Override
  public Object unwrap(Object value) {
    return convert(out, value);
  }

  private static Object convert(Conversion conversion, Object collection) {
    try {
      return conversion.apply(collection);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException thrown
          ? thrown
          : new UndeclaredThrowableException(e);
    }
  }
}
