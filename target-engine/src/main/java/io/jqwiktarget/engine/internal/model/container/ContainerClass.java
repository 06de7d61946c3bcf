package io.jqwiktarget.engine.internal.model.container;

import io.jqwiktarget.engine.internal.model.ContainerType.Kind;
import org.jspecify.annotations.Nullable;

/** The class that is built where a container type is declared. */
public enum ContainerClass {
  ARRAY(Kind.ARRAY),
  STRING(Kind.STRING),
  STRING_BUILDER(Kind.STRING),
  ARRAY_LIST(Kind.LIST),
  LINKED_LIST(Kind.LIST),
  ARRAY_DEQUE(Kind.LIST),
  STACK(Kind.LIST),
  COPY_ON_WRITE_LIST(Kind.LIST),
  LINKED_SET(Kind.SET),
  TREE_SET(Kind.SET),
  ENUM_SET(Kind.SET),
  LINKED_MAP(Kind.MAP),
  TREE_MAP(Kind.MAP),
  ENUM_MAP(Kind.MAP),
  CONCURRENT_MAP(Kind.MAP);

  public final Kind kind;

  ContainerClass(Kind kind) {
    this.kind = kind;
  }

  /** By name, as the sequenced interfaces are newer than Java 17. */
  public static @Nullable ContainerClass of(Class<?> raw) {
    return switch (raw.getName()) {
      case "java.lang.String", "java.lang.CharSequence" -> STRING;
      case "java.lang.StringBuilder" -> STRING_BUILDER;
      case "java.util.List",
          "java.util.Collection",
          "java.util.SequencedCollection",
          "java.lang.Iterable",
          "java.util.ArrayList" ->
          ARRAY_LIST;
      case "java.util.LinkedList", "java.util.Queue", "java.util.Deque" -> LINKED_LIST;
      case "java.util.ArrayDeque" -> ARRAY_DEQUE;
      case "java.util.Vector", "java.util.Stack" -> STACK;
      case "java.util.concurrent.CopyOnWriteArrayList" -> COPY_ON_WRITE_LIST;
      case "java.util.Set",
          "java.util.SequencedSet",
          "java.util.HashSet",
          "java.util.LinkedHashSet" ->
          LINKED_SET;
      case "java.util.SortedSet", "java.util.NavigableSet", "java.util.TreeSet" -> TREE_SET;
      case "java.util.EnumSet" -> ENUM_SET;
      case "java.util.Map",
          "java.util.SequencedMap",
          "java.util.HashMap",
          "java.util.LinkedHashMap" ->
          LINKED_MAP;
      case "java.util.SortedMap", "java.util.NavigableMap", "java.util.TreeMap" -> TREE_MAP;
      case "java.util.EnumMap" -> ENUM_MAP;
      case "java.util.concurrent.ConcurrentMap", "java.util.concurrent.ConcurrentHashMap" ->
          CONCURRENT_MAP;
      default -> raw.isArray() ? ARRAY : null;
    };
  }

  public boolean isSorted() {
    return this == TREE_SET || this == TREE_MAP;
  }
}
