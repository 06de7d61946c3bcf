package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.JavaType.Form;
import io.jqwiktarget.engine.internal.model.ScalarType;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a Java object apart. Plain recursion does it for a small tree, and a {@link GraphWalk} for
 * any other.
 */
final class Snapshots {
  private static final int MAX_RECURSION = 100;
  private static final int MAX_SMALL_PARTS = 2000;

  private int budget = MAX_SMALL_PARTS;

  private Snapshots() {}

  static Object take(@Nullable Object object, JavaType type, @Nullable Object like) {
    if (object == null || !hasParts(object, type)) {
      return atom(object, type);
    }
    Object small = new Snapshots().recurse(object, type, like, 0, null);
    return small != null ? small : GraphWalk.snapshot(object, type);
  }

  /** An object of the wrong class, as unchecked casts let through, is left whole. */
  static boolean hasParts(Object object, JavaType type) {
    Form form = type.form();
    return (form == Form.DATA || form == Form.CONTAINER) && type.raw().isInstance(object);
  }

  static Object atom(@Nullable Object object, JavaType type) {
    if (object == null) {
      return Null.NULL;
    }
    if (type.form() == Form.SCALAR && !(object instanceof Boolean)) {
      Number number = ((ScalarType) type).encode(object);
      return number != null ? number : object;
    }
    return object;
  }

  /**
   * Null where the object turns out not to be a small tree.
   *
   * @param above what holds it at the last depth that is a power of two, which a cycle soon meets
   */
  private @Nullable Object recurse(
      @Nullable Object object,
      JavaType type,
      @Nullable Object like,
      int depth,
      @Nullable Object above) {
    if (like instanceof Node earlier && earlier.origin() == object) {
      return earlier;
    }
    if (object == null || !hasParts(object, type)) {
      return atom(object, type);
    }
    if (depth == MAX_RECURSION || --budget < 0 || object == above) {
      return null;
    }
    Object mark = (depth & (depth - 1)) == 0 ? object : above;
    if (type.form() == Form.DATA) {
      Constructor constructor = ((DataType) type).constructorOf(object);
      List<Field> fields = constructor.fields();
      Node earlier = like instanceof Node node && node.constructor() == constructor ? node : null;
      Object[] parts = new Object[fields.size()];
      for (int i = 0; i < parts.length; i++) {
        Field field = fields.get(i);
        Object similar = earlier == null ? null : earlier.field(i);
        Object part =
            field.isLink()
                ? null
                : recurse(constructor.field(object, i), field.type(), similar, depth + 1, mark);
        if (part == null) {
          return null;
        }
        parts[i] = part;
      }
      return new Node(constructor, parts).takenFrom(object);
    }
    ContainerType container = (ContainerType) type;
    @Nullable Object[] parts = container.split(object);
    // Nothing can share the container at the top, so its length alone costs no second attempt.
    budget -= depth == 0 ? 0 : parts.length;
    for (int i = 0; i < parts.length; i++) {
      Object part = recurse(parts[i], container.element(), null, depth + 1, mark);
      if (part == null) {
        return null;
      }
      parts[i] = part;
    }
    order(container, parts);
    return new Seq(parts).takenFrom(object);
  }

  static void order(ContainerType type, Object[] items) {
    if (type.kind() == ContainerType.Kind.SET || type.kind() == ContainerType.Kind.MAP) {
      Arrays.sort(items, Values::compare);
    }
  }
}
