package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a snapshot of an object of any depth, in which shared parts and cycles are kept. */
final class GraphWalk {
  private final IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();

  /** The objects that have links. Those are followed last, as they lead to no part of a value. */
  private final Deque<Visit> linking = new ArrayDeque<>();

  private final List<Composite> all = new ArrayList<>();
  private boolean isCyclic;

  private GraphWalk() {}

  static Composite snapshot(Object root, JavaType type) {
    GraphWalk walk = new GraphWalk();
    Composite value = walk.visit(root, type).value;
    while (!walk.linking.isEmpty()) {
      walk.followLinks(walk.linking.remove());
    }
    if (walk.isCyclic) {
      CyclicSnapshot snapshot = new CyclicSnapshot();
      for (Composite part : walk.all) {
        part.cyclic = snapshot;
        snapshot.size += part instanceof Seq ? 1 + part.size() : 1;
      }
    }
    return value;
  }

  private Visit visit(Object root, JavaType rootType) {
    Visit top = enter(root, rootType, null);
    while (true) {
      if (top.next == top.parts.length) {
        top.finish();
        if (top.parent == null) {
          return top;
        }
        top.parent.take(top.value);
        top = top.parent;
        continue;
      }
      Object part = top.parts[top.next];
      JavaType type = Values.partType(top.value, top.type, top.next);
      if (top.value instanceof Node node && node.isLink(top.next)) {
        top.hasLinks = true;
        top.next++;
      } else if (part == null || !Snapshots.hasParts(part, type)) {
        top.parts[top.next++] = Snapshots.atom(part, type);
      } else {
        Visit earlier = earlier(part, type);
        if (earlier == null) {
          top = enter(part, type, top);
        } else {
          earlier.value.markShared();
          earlier.value.isEndless |= !earlier.isFinished;
          isCyclic |= !earlier.isFinished;
          top.take(earlier.value);
        }
      }
    }
  }

  private void followLinks(Visit from) {
    for (int i = 0; i < from.parts.length; i++) {
      if (((Node) from.value).isLink(i)) {
        Object target = from.parts[i];
        JavaType type = Values.partType(from.value, from.type, i);
        from.parts[i] =
            target != null && Snapshots.hasParts(target, type)
                ? linked(target, type)
                : Snapshots.atom(target, type);
      }
    }
  }

  private Node linked(Object target, JavaType type) {
    Visit earlier = earlier(target, type);
    Visit visit = earlier != null ? earlier : visit(target, type);
    if (visit.linked == null) {
      visit.linked = ((Node) visit.value).linked();
      all.add(visit.linked);
    }
    isCyclic = true;
    return visit.linked;
  }

  private @Nullable Visit earlier(Object object, JavaType type) {
    Visit earlier = visits.get(object);
    while (earlier != null && earlier.type != type) {
      earlier = earlier.asOtherType;
    }
    return earlier;
  }

  private Visit enter(Object object, JavaType type, @Nullable Visit parent) {
    Visit visit = new Visit(object, type, parent);
    // A node of scalars costs less to take apart again than to remember.
    if (!(visit.value instanceof Node node) || !isFlat(node.constructor())) {
      visit.asOtherType = visits.put(object, visit);
      all.add(visit.value);
    }
    return visit;
  }

  private static boolean isFlat(Constructor constructor) {
    for (Field field : constructor.fields()) {
      if (field.type().form() == JavaType.Form.DATA
          || field.type().form() == JavaType.Form.CONTAINER) {
        return false;
      }
    }
    return true;
  }

  /** An object whose parts before {@code next} have been replaced by their values. */
  private final class Visit {
    private final JavaType type;
    private final @Nullable Object[] parts;
    private final Composite value;
    private final @Nullable Visit parent;
    private @Nullable Visit asOtherType;
    private @Nullable Node linked;
    private int next;
    private boolean hasLinks;
    private boolean isFinished;

    Visit(Object object, JavaType type, @Nullable Visit parent) {
      this.type = type;
      this.parent = parent;
      if (type instanceof DataType data) {
        Constructor constructor = data.constructorOf(object);
        parts = new Object[constructor.fields().size()];
        for (int i = 0; i < parts.length; i++) {
          parts[i] = constructor.field(object, i);
        }
        value = new Node(constructor, parts).takenFrom(object);
      } else {
        parts = ((ContainerType) type).split(object);
        value = new Seq(parts).takenFrom(object);
      }
    }

    void take(Composite part) {
      parts[next++] = part;
      value.isEndless |= part.isEndless;
    }

    void finish() {
      isFinished = true;
      if (type instanceof ContainerType container) {
        Snapshots.order(container, parts);
      } else if (hasLinks) {
        linking.add(this);
      }
    }
  }
}
