package io.jqwiktarget.engine.internal.model.library;

import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.container.LibraryCollection;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.IntStream;
import org.eclipse.collections.api.map.MapIterable;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.eclipse.collections.impl.map.sorted.mutable.TreeSortedMap;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;
import org.eclipse.collections.impl.set.sorted.mutable.TreeSortedSet;
import org.jspecify.annotations.Nullable;

/** The lists, sets and maps of Eclipse Collections, and its lists and sets of whole numbers. */
public final class EclipseCollections {
  private static final String PREFIX = "org.eclipse.collections.";
  private static final Map<String, Class<?>> PRIMITIVES =
      Map.of(
          "Boolean",
          boolean.class,
          "Byte",
          byte.class,
          "Char",
          char.class,
          "Short",
          short.class,
          "Int",
          int.class,
          "Long",
          long.class);

  private EclipseCollections() {}

  /** Null for any other class. */
  public static @Nullable Targetable<?> adapterFor(Class<?> raw) {
    if (!raw.getName().startsWith(PREFIX)) {
      return null;
    }
    String name = raw.getSimpleName();
    if (name.matches(
        "(Mutable|Immutable)(List|(Sorted)?(Set|Map))|(List|(Sorted)?(Set|Map))Iterable"
            + "|FastList|(Unified|TreeSorted)(Set|Map)")) {
      return new LibraryCollection(
          raw,
          LibraryCollection.contentsByName(name),
          true,
          held -> as(raw, copy(held)),
          EclipseCollections::view);
    }
    for (Map.Entry<String, Class<?>> primitive : PRIMITIVES.entrySet()) {
      if (name.matches(
          "(Mutable|Immutable)?" + primitive.getKey() + "(List|ArrayList|Set|HashSet)")) {
        return ofPrimitives(raw, primitive.getKey(), primitive.getValue());
      }
    }
    return null;
  }

  private static Object copy(Object held) {
    if (held instanceof Map<?, ?> map) {
      return map instanceof SortedMap<?, ?> sorted
          ? new TreeSortedMap<>(sorted)
          : new UnifiedMap<>(map);
    } else if (held instanceof Set<?> set) {
      return set instanceof SortedSet<?> sorted
          ? new TreeSortedSet<>(sorted)
          : new UnifiedSet<>(set);
    }
    return new FastList<>((List<?>) held);
  }

  private static Object view(Object collection) {
    if (collection instanceof MapIterable<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      map.forEachKeyValue(entries::put);
      return entries;
    }
    return collection;
  }

  private static Object as(Class<?> raw, Object mutable) throws ReflectiveOperationException {
    return raw.isInstance(mutable)
        ? mutable
        : mutable.getClass().getMethod("toImmutable").invoke(mutable);
  }

  private static Targetable<?> ofPrimitives(Class<?> raw, String name, Class<?> primitive) {
    boolean isSet = raw.getSimpleName().endsWith("Set");
    String built =
        PREFIX
            + (isSet
                    ? "impl.set.mutable.primitive.%sHashSet"
                    : "impl.list.mutable.primitive.%sArrayList")
                .formatted(name);
    return new LibraryCollection(
        raw,
        FieldType.of(isSet ? Set.class : List.class, FieldType.of(Types.box(primitive))),
        false,
        held -> {
          Object mutable = Class.forName(built).getConstructor().newInstance();
          Method add = mutable.getClass().getMethod("add", primitive);
          for (Object element : (Collection<?>) held) {
            add.invoke(mutable, element);
          }
          return as(raw, mutable);
        },
        collection -> {
          Object array = raw.getMethod("toArray").invoke(collection);
          return IntStream.range(0, Array.getLength(array))
              .mapToObj(i -> Array.get(array, i))
              .toList();
        });
  }
}
