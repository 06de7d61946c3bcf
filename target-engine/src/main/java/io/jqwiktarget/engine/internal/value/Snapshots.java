package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.JavaType.Form;
import io.jqwiktarget.engine.internal.model.ScalarType;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a Java object apart. Plain recursion does it for a small object. Any other gets a second
 * attempt that keeps its own stack, and finds shared parts and cycles.
 */
final class Snapshots {
  private static final int MAX_RECURSION = 100;
  private static final int MAX_SMALL_PARTS = 2000;

  private int budget = MAX_SMALL_PARTS;

  private Snapshots() {}

  /** A value, or a {@link Cycle}. */
  static Object take(@Nullable Object object, JavaType type, @Nullable Object like) {
    if (object == null || !hasParts(object, type)) {
      return atom(object, type);
    }
    Object small = new Snapshots().recurse(object, type, like, 0);
    return small != null ? small : iterate(object, type);
  }

  /** An object of the wrong class, as unchecked casts let through, is left whole. */
  private static boolean hasParts(Object object, JavaType type) {
    Form form = type.form();
    return (form == Form.DATA || form == Form.CONTAINER) && type.raw().isInstance(object);
  }

  private static Object atom(@Nullable Object object, JavaType type) {
    if (object == null) {
      return Null.NULL;
    }
    if (type.form() == Form.SCALAR && !(object instanceof Boolean)) {
      Number number = ((ScalarType) type).encode(object);
      return number != null ? number : object;
    }
    return object;
  }

  /** Null where the object turns out not to be small. */
  private @Nullable Object recurse(
      @Nullable Object object, JavaType type, @Nullable Object like, int depth) {
    if (like instanceof Node earlier && earlier.origin() == object) {
      return earlier;
    }
    if (object == null || !hasParts(object, type)) {
      return atom(object, type);
    }
    if (depth == MAX_RECURSION || --budget < 0) {
      return null;
    }
    if (type.form() == Form.DATA) {
      Constructor constructor = ((DataType) type).constructorOf(object);
      List<Field> fields = constructor.fields();
      Node earlier = like instanceof Node node && node.constructor() == constructor ? node : null;
      Object[] parts = new Object[fields.size()];
      for (int i = 0; i < parts.length; i++) {
        Object part =
            recurse(
                constructor.field(object, i),
                fields.get(i).type(),
                earlier == null ? null : earlier.field(i),
                depth + 1);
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
      Object part = recurse(parts[i], container.element(), null, depth + 1);
      if (part == null) {
        return null;
      }
      parts[i] = part;
    }
    return sequence(container, parts).takenFrom(object);
  }

  private static Seq sequence(ContainerType type, Object[] items) {
    if (type.kind() == ContainerType.Kind.SET || type.kind() == ContainerType.Kind.MAP) {
      Arrays.sort(items, Values::compare);
    }
    return new Seq(items);
  }

  private static Object iterate(Object root, JavaType rootType) {
    IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();
    Visit top = new Visit(root, rootType, null);
    visits.put(root, top);
    while (true) {
      if (top.next == top.parts.length) {
        Composite value = top.finish();
        if (top.parent == null) {
          return value;
        }
        top = top.parent;
        top.parts[top.next++] = value;
        continue;
      }
      Object part = top.parts[top.next];
      JavaType type = top.partType();
      if (part == null || !hasParts(part, type)) {
        top.parts[top.next++] = atom(part, type);
        continue;
      }
      Visit earlier = visits.get(part);
      while (earlier != null && earlier.type != type) {
        earlier = earlier.asOtherType;
      }
      if (earlier == null) {
        top = new Visit(part, type, top);
        if (!top.isFlatNode()) {
          top.asOtherType = visits.put(part, top);
        }
      } else if (earlier.value == null) {
        return cycle(top, earlier, rootType);
      } else {
        earlier.value.markShared();
        top.parts[top.next++] = earlier.value;
      }
    }
  }

  private static Cycle cycle(Visit last, Visit first, JavaType rootType) {
    int length = 0;
    for (Visit visit = last; visit != null; visit = visit.parent) {
      length++;
    }
    Visit[] chain = new Visit[length];
    for (Visit visit = last; visit != null; visit = visit.parent) {
      chain[--length] = visit;
    }
    Path path = Path.root("", rootType);
    Path start = path;
    for (Visit visit : chain) {
      start = visit == first ? path : start;
      Constructor constructor = visit.constructor;
      path =
          constructor == null
              ? path.element(visit.next)
              : path.field(constructor.fields().get(visit.next));
    }
    return new Cycle(start.toString(), path.toString());
  }

  /** An object whose parts before {@code next} have been replaced by their values. */
  private static final class Visit {
    private final Object object;
    private final JavaType type;
    private final @Nullable Constructor constructor;
    private final @Nullable Object[] parts;
    private final @Nullable Visit parent;
    private @Nullable Visit asOtherType;
    private @Nullable Composite value;
    private int next;

    Visit(Object object, JavaType type, @Nullable Visit parent) {
      this.object = object;
      this.type = type;
      this.parent = parent;
      if (type instanceof DataType data) {
        constructor = data.constructorOf(object);
        parts = new Object[constructor.fields().size()];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = constructor.field(object, i);
        }
      } else {
        constructor = null;
        parts = ((ContainerType) type).split(object);
      }
    }

    JavaType partType() {
      return constructor == null
          ? ((ContainerType) type).element()
          : constructor.fields().get(next).type();
    }

    /** Such a node costs less to take apart again than to remember. */
    boolean isFlatNode() {
      if (constructor == null) {
        return false;
      }
      for (Field field : constructor.fields()) {
        if (field.type().form() == Form.DATA || field.type().form() == Form.CONTAINER) {
          return false;
        }
      }
      return true;
    }

    Composite finish() {
      value =
          constructor == null
              ? sequence((ContainerType) type, parts)
              : new Node(constructor, parts);
      return value.takenFrom(object);
    }
  }
}
