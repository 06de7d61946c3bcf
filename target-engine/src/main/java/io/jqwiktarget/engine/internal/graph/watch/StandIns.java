package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.GraphBuilder;
import io.jqwiktarget.engine.internal.graph.candidate.GraphSlot;
import io.jqwiktarget.engine.internal.graph.candidate.ObjectClass;
import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.graph.candidate.VertexLayout;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a candidate to the copied classes. An object's fields are filled as they are read. A record
 * or a container is built whole, as the JDK reads those unseen.
 */
final class StandIns {
  private final RuleWatcher watcher;
  private final WatchingLoader loader;
  private final ValueCopier copier;
  private final IdentityHashMap<ObjectClass, CopiedClass> classes = new IdentityHashMap<>();
  private final IdentityHashMap<Class<?>, Constructor<?>> canonicals = new IdentityHashMap<>();

  StandIns(RuleWatcher watcher, WatchingLoader loader, ValueCopier copier) {
    this.watcher = watcher;
    this.loader = loader;
    this.copier = copier;
  }

  /** Brings a field up to date, choosing its value if need be. */
  void fill(StandIn owner, int watchedField, long call) throws ReflectiveOperationException {
    int index = owner.type.partOfField[watchedField];
    if (index == CopiedClass.NOT_GENERATED) {
      Field field = loader.watchedFields().get(watchedField);
      throw new Undecided(
          "it reads %s, which is not generated".formatted(WatchingLoader.describe(field)));
    } else if (index == CopiedClass.FIXED || owner.filledFor[index] == call) {
      return;
    } else if (owner.filledFor[index] == -call) {
      throw new Undecided("it reads a container whose elements need that very container");
    }
    owner.filledFor[index] = -call;
    Object part = watcher.candidate().part(owner.vertex, index);
    GraphSlot slot = owner.vertex.layout().slot(index);
    Field field = owner.type.fields[index];
    if (part instanceof Difference number && field.getType() == int.class) {
      field.setInt(owner.object, (int) watcher.tokens().of(number));
    } else if (part instanceof Difference number && field.getType() == long.class) {
      field.setLong(owner.object, watcher.tokens().of(number));
    } else {
      field.set(owner.object, of(part, slot));
    }
    owner.filledFor[index] = call;
    if (lasts(part)) {
      owner.keepCurrent(watchedField, watcher.candidate());
    }
  }

  /** Whether a pointer is left unchosen, but for not being some object. The field is then null. */
  boolean differs(StandIn owner, int watchedField, Object other) throws IllegalAccessException {
    int index = owner.type.partOfField[watchedField];
    Vertex object = index < 0 || owner.vertex.chosen(index) != null ? null : vertexOf(other);
    if (object == null || watcher.candidate().pointsAt(owner.vertex, index, object)) {
      return false;
    }
    owner.type.fields[index].set(owner.object, null);
    return true;
  }

  @Nullable Vertex vertexOf(Object object) {
    List<Vertex> vertices = watcher.candidate().vertices();
    for (int i = vertices.size() - 1; i > 0; i--) {
      if (vertices.get(i).standIn() instanceof StandIn standIn && standIn.object == object) {
        return vertices.get(i);
      }
    }
    return null;
  }

  /** A token belongs to one call, and so does a container, which the rule may change. */
  private boolean lasts(Object part) {
    if (part instanceof Difference number) {
      return watcher.candidate().numbers().isKnown(number);
    }
    return !(part instanceof Vertex vertex) || vertex.layout().objectClass() != null;
  }

  /** What the copied classes see of a vertex. */
  Object of(Vertex vertex) throws ReflectiveOperationException {
    VertexLayout layout = vertex.layout();
    ObjectClass objectClass = layout.objectClass();
    ContainerType container = layout.container();
    if (objectClass != null) {
      return standIn(vertex, objectClass).object;
    } else if (container != null
        && (container.raw() == int[].class || container.raw() == long[].class)) {
      List<Difference> elements = new ArrayList<>();
      for (int i = 0; i < vertex.size(); i++) {
        elements.add((Difference) watcher.candidate().part(vertex, i));
      }
      return watcher.tokens().array(container.raw().getComponentType(), elements);
    }
    Class<?> raw = container == null ? layout.constructor().owner() : container.raw();
    if (!raw.isArray() && !Types.isJdk(raw) && (container != null || !layout.isRecord())) {
      return adapted(vertex, raw);
    }
    @Nullable Object[] parts = new Object[vertex.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(watcher.candidate().part(vertex, i), layout.slot(i));
      watcher.tokens().release(parts[i]);
    }
    if (raw.isArray()) {
      return array(raw, parts);
    }
    return raw.isRecord() ? record(raw, parts) : GraphBuilder.assemble(layout, parts);
  }

  private @Nullable Object of(Object part, GraphSlot slot) throws ReflectiveOperationException {
    if (part instanceof Vertex vertex) {
      return of(vertex);
    } else if (part instanceof Difference number) {
      return copier.copyFresh(
          ((ScalarType) slot.type()).decode(watcher.candidate().numbers().valueOf(number)));
    } else if (part == Candidate.SAMPLED) {
      throw new Undecided("it reads %s, which is sampled".formatted(slot.site().path()));
    }
    return slot.sentinel() == null ? null : copier.copy(slot.sentinel());
  }

  private StandIn standIn(Vertex vertex, ObjectClass real) throws ReflectiveOperationException {
    if (vertex.standIn() instanceof StandIn known) {
      return known;
    } else if (Types.isJdk(real.type())) {
      throw new Undecided(
          "it is given a %s, whose reads cannot be seen".formatted(real.type().getName()));
    }
    CopiedClass type = classes.get(real);
    if (type == null) {
      type = new CopiedClass(real, loader, copier);
      classes.put(real, type);
    }
    StandIn made = type.standIn(vertex);
    vertex.standIn(made);
    return made;
  }

  private Object array(Class<?> raw, @Nullable Object[] parts) throws ClassNotFoundException {
    Object array = Array.newInstance(loader.copyOf(raw.getComponentType()), parts.length);
    for (int i = 0; i < parts.length; i++) {
      Array.set(array, i, parts[i]);
    }
    return array;
  }

  /** Its constructor runs, as it does for the real one, and may check or change the parts. */
  private Object record(Class<?> real, @Nullable Object[] parts)
      throws ReflectiveOperationException {
    Class<?> copy = loader.copyOf(real);
    Constructor<?> canonical = canonicals.get(copy);
    if (canonical == null) {
      RecordComponent[] components = copy.getRecordComponents();
      canonical =
          copy.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      canonicals.put(copy, canonical);
    }
    return canonical.newInstance(parts);
  }

  /** Only the real class's adapter knows how to build it. */
  private Object adapted(Vertex vertex, Class<?> raw) throws ReflectiveOperationException {
    for (int i = 0; i < vertex.size(); i++) {
      if (vertex.layout().slot(i).holdsObjects()) {
        throw new Undecided("it reads a %s that holds objects".formatted(raw.getSimpleName()));
      }
    }
    return Objects.requireNonNull(
        copier.copyFresh(GraphBuilder.chooseAndBuild(watcher.candidate(), vertex)));
  }
}
