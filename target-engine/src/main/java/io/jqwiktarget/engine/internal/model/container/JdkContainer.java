package io.jqwiktarget.engine.internal.model.container;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.EqualElements;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** An array, a string, or one of the JDK's collections and maps. */
public final class JdkContainer implements ContainerType {
  private final String name;
  private final Class<?> raw;
  private final ContainerClass built;
  private final JavaType element;
  private final boolean nullableElements;

  public JdkContainer(
      TypeUse use, ContainerClass built, JavaType element, boolean nullableElements) {
    this.name = Types.name(use);
    this.raw = use.raw();
    this.built = built;
    this.element = element;
    this.nullableElements = nullableElements;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> raw() {
    return raw;
  }

  @Override
  public Kind kind() {
    return built.kind;
  }

  @Override
  public JavaType element() {
    return element;
  }

  @Override
  public boolean hasNullableElements() {
    return nullableElements;
  }

  @Override
  public boolean acceptsNull(int typeArgument) {
    return switch (built) {
      case ARRAY -> !raw.getComponentType().isPrimitive();
      case STRING, STRING_BUILDER, ARRAY_DEQUE, TREE_SET, ENUM_SET, CONCURRENT_MAP -> false;
      case TREE_MAP, ENUM_MAP -> typeArgument == 1;
      case ARRAY_LIST, LINKED_LIST, STACK, COPY_ON_WRITE_LIST, LINKED_SET, LINKED_MAP -> true;
    };
  }

  @Override
  public Object build(@Nullable Object[] elements) {
    if (built == ContainerClass.ARRAY_LIST) {
      List<@Nullable Object> list = new ArrayList<>(elements.length);
      for (Object item : elements) {
        list.add(item);
      }
      return list;
    }
    return switch (built.kind) {
      case ARRAY -> array(elements);
      case STRING -> text(elements);
      default -> collect(elements);
    };
  }

  private Object array(@Nullable Object[] elements) {
    if (raw == int[].class) {
      int[] numbers = new int[elements.length];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = (Integer) Objects.requireNonNull(elements[i]);
      }
      return numbers;
    }
    if (raw == long[].class) {
      long[] numbers = new long[elements.length];
      for (int i = 0; i < numbers.length; i++) {
        numbers[i] = (Long) Objects.requireNonNull(elements[i]);
      }
      return numbers;
    }
    Object array = Array.newInstance(raw.getComponentType(), elements.length);
    if (array instanceof Object[]) {
      System.arraycopy(elements, 0, array, 0, elements.length);
    } else {
      for (int i = 0; i < elements.length; i++) {
        Array.set(array, i, elements[i]);
      }
    }
    return array;
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // The declared type asks for one.
  private CharSequence text(@Nullable Object[] elements) {
    char[] characters = new char[elements.length];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (Character) Objects.requireNonNull(elements[i]);
    }
    String text = new String(characters);
    return built == ContainerClass.STRING ? text : new StringBuilder(text);
  }

  private Object collect(@Nullable Object[] elements) {
    Object container;
    int size;
    try {
      if (built.kind == Kind.MAP) {
        Map<@Nullable Object, @Nullable Object> map = emptyMap();
        for (Object item : elements) {
          Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(item);
          map.put(entry.getKey(), entry.getValue());
        }
        container = map;
        size = map.size();
      } else {
        Collection<@Nullable Object> collection = emptyCollection();
        for (Object item : elements) {
          collection.add(item);
        }
        container = collection;
        size = collection.size();
      }
    } catch (NullPointerException | ClassCastException e) {
      throw new TargetException(
          "%s cannot hold %s: it threw %s. Rule such elements out in the spec."
              .formatted(name, Arrays.deepToString(elements), e),
          e);
    }
    if (size != elements.length) {
      throw new TargetException(
          ("%s cannot hold all of %s, because their class calls two of them equal though their"
                  + " fields differ. Say in the spec that what it compares is distinct.")
              .formatted(name, Arrays.deepToString(elements)),
          new EqualElements(this, elements));
    }
    return container;
  }

  // The declared type asks for the obsolete classes, and an enum's class is known only at run time.
  @SuppressWarnings({"JdkObsolete", "unchecked", "rawtypes"})
  private Collection<@Nullable Object> emptyCollection() {
    return switch (built) {
      case LINKED_LIST -> new LinkedList<>();
      case ARRAY_DEQUE -> new ArrayDeque<>();
      case STACK -> new Stack<>();
      case COPY_ON_WRITE_LIST -> new CopyOnWriteArrayList<>();
      case TREE_SET -> new TreeSet<>();
      case ENUM_SET -> EnumSet.noneOf((Class) element.raw());
      default -> new LinkedHashSet<>();
    };
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // An enum's class is known only at run time.
  private Map<@Nullable Object, @Nullable Object> emptyMap() {
    return switch (built) {
      case TREE_MAP -> new TreeMap<>();
      case ENUM_MAP -> new EnumMap(((DataType) element).typeArguments().get(0).raw());
      case CONCURRENT_MAP -> new ConcurrentHashMap<>();
      default -> new LinkedHashMap<>();
    };
  }

  @Override
  public @Nullable Object[] split(Object container) {
    if (container instanceof Collection<?> collection) {
      return collection.toArray();
    }
    if (container instanceof Object[] objects) {
      return Arrays.copyOf(objects, objects.length, Object[].class);
    }
    if (container instanceof int[] numbers) {
      Object[] items = new Object[numbers.length];
      for (int i = 0; i < items.length; i++) {
        items[i] = numbers[i];
      }
      return items;
    }
    List<@Nullable Object> items = new ArrayList<>();
    if (container instanceof Map<?, ?> map) {
      // Some maps hand out one entry object again and again.
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        items.add(new AbstractMap.SimpleImmutableEntry<>(entry));
      }
    } else if (built.kind == Kind.STRING) {
      CharSequence text = (CharSequence) container;
      for (int i = 0; i < text.length(); i++) {
        items.add(text.charAt(i));
      }
    } else if (container instanceof Iterable<?> iterable) {
      iterable.forEach(items::add);
    } else {
      for (int i = 0; i < Array.getLength(container); i++) {
        items.add(Array.get(container, i));
      }
    }
    return items.toArray();
  }

  @Override
  public String toString() {
    return name;
  }
}
