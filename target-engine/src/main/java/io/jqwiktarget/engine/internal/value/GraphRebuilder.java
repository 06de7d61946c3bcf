package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Java objects for a cyclic value. No constructor can take a cycle, so the objects of
 * plain classes start blank, and are filled in field by field.
 */
final class GraphRebuilder {
  /** Only records and containers nest within one filling, and a cycle of those cannot be made. */
  private static final int MAX_NESTING = 500;

  private record Unfilled(Object object, Node value, PlainClass plain) {}

  /** By the object that each is a copy of. */
  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();

  private final Deque<Unfilled> unfilled = new ArrayDeque<>();

  private GraphRebuilder() {}

  static @Nullable Object toJava(Composite root, JavaType type) {
    GraphRebuilder rebuilder = new GraphRebuilder();
    try {
      Object copy = rebuilder.copy(root, type, 0);
      while (!rebuilder.unfilled.isEmpty()) {
        rebuilder.fill(rebuilder.unfilled.remove(), true);
      }
      return copy;
    } catch (ReflectiveOperationException e) {
      throw new TargetException(
          "A cyclic value of %s cannot be copied (%s).".formatted(type.name(), e), e);
    }
  }

  private @Nullable Object copy(Object value, JavaType type, int nesting)
      throws ReflectiveOperationException {
    if (!(value instanceof Composite composite)) {
      return ObjectRebuilder.atom(value, type);
    }
    Object origin = composite.origin();
    Object known = origin == null ? null : copies.get(origin);
    if (known != null) {
      return known;
    }
    PlainClass plain = value instanceof Node node ? node.constructor().plainClass() : null;
    if (plain != null && origin != null && !plain.fields().isEmpty()) {
      Unfilled blank = new Unfilled(withOtherFieldsOf(origin), (Node) value, plain);
      copies.put(origin, blank.object());
      // Its scalars come first, as a set that it goes into may hash them.
      fill(blank, false);
      unfilled.add(blank);
      return blank.object();
    }
    if (nesting == MAX_NESTING) {
      throw new TargetException(
          "A value of %s cannot be copied, as it has a cycle through no plain class."
              .formatted(type.name()));
    }
    @Nullable Object[] parts = new Object[composite.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = copy(composite.get(i), Values.partType(composite, type, i), nesting + 1);
    }
    Object built = ObjectRebuilder.build(composite, type, parts);
    copies.put(origin, built);
    return built;
  }

  private void fill(Unfilled blank, boolean pointers) throws ReflectiveOperationException {
    for (int i = 0; i < blank.value().size(); i++) {
      Object value = blank.value().get(i);
      JavaType type = blank.value().constructor().fields().get(i).type();
      if (pointers == (value instanceof Composite && type.raw() != String.class)) {
        blank.plain().set(blank.object(), i, copy(value, type, 0));
      }
    }
  }

  /** The snapshot lacks the fields that specs do not see, so those are as the original has them. */
  private static Object withOtherFieldsOf(Object origin) throws ReflectiveOperationException {
    Object copy = Members.blankConstructor(origin.getClass()).newInstance();
    for (Class<?> owner = origin.getClass(); owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          field.set(copy, field.get(origin));
        }
      }
    }
    return copy;
  }
}
