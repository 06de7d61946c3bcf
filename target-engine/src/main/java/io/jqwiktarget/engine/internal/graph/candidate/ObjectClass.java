package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.PlainClass;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A plain class within a graph, whose objects are made first and given their fields afterwards. */
public final class ObjectClass {
  /** Shared by the uses of one class, at whatever type arguments, within one parameter. */
  final int counter;

  final int limit;
  private final Class<?> type;
  private final PlainClass plain;
  private volatile java.lang.reflect.@Nullable Constructor<?> blank;

  ObjectClass(Constructor constructor, int counter, int limit) {
    this.counter = counter;
    this.limit = limit;
    type = constructor.owner();
    plain = Objects.requireNonNull(constructor.plainClass());
  }

  /** An object without fields has nothing to tell it from another, and is a constant. */
  static boolean suits(Constructor constructor) {
    return constructor.plainClass() != null && !constructor.fields().isEmpty();
  }

  public Class<?> type() {
    return type;
  }

  /** The field of each part. */
  public List<Field> fields() {
    return plain.fields();
  }

  public Map<Field, @Nullable Object> fixedValues() {
    return plain.fixedValues();
  }

  @Nullable Object sentinel(int part) {
    return plain.sentinels().get(fields().get(part));
  }

  /** Whether it has other fields too, such as a lock or a cache, which a constructor must set. */
  boolean needsConstructor() {
    return plain.hasOtherFields();
  }

  /** An object on which no constructor has run. */
  Object newBlank() throws ReflectiveOperationException {
    java.lang.reflect.Constructor<?> constructor = blank;
    if (constructor == null) {
      constructor = Members.blankConstructor(type);
      blank = constructor;
    }
    Object made = constructor.newInstance();
    if (!fixedValues().isEmpty()) {
      for (Map.Entry<Field, @Nullable Object> fixed : fixedValues().entrySet()) {
        fixed.getKey().set(made, fixed.getValue());
      }
    }
    return made;
  }
}
