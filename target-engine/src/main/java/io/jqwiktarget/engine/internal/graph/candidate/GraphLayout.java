package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The slots of some parameters, and of all the vertices that they can reach. */
public final class GraphLayout {
  private final VertexLayout top = new VertexLayout(null, null, null, -1);
  private final Map<List<Object>, VertexLayout> layouts = new HashMap<>();
  private final Map<List<Object>, Integer> counters = new HashMap<>();
  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private final List<GraphSlot> slots = new ArrayList<>();
  private final Set<List<Object>> merged = new HashSet<>();
  private int maxObjects;

  /** A parameter whose bounds name no number of objects is a tree. */
  public GraphLayout(List<Site> parameters) {
    for (Site parameter : parameters) {
      GraphSlot slot = newSlot(parameter);
      top.slots.add(slot);
      merge(slot, parameter, top.slots.size() - 1);
      slot.nullable = parameter.isNullable();
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (GraphSlot slot : slots) {
        if (!slot.holdsObjects && slot.layouts.stream().anyMatch(GraphLayout::holdsObjects)) {
          slot.holdsObjects = true;
          grew = true;
        }
      }
    }
  }

  /** Whether a parameter is a graph: it has a number of objects, and a plain class to count. */
  public static boolean isGraph(Site parameter) {
    return parameter.bounds().objects().isPresent()
        && reachesPlainClass(parameter, new HashSet<>());
  }

  /** The plain classes whose objects the graphs have. */
  public Set<Class<?>> classes() {
    return classes;
  }

  /** The limits of all classes, added up. */
  public int maxObjects() {
    return maxObjects;
  }

  /**
   * The same, but that a class which only a parameter can be, such as a tree's header, counts once.
   */
  public int likelyMostObjects() {
    long most = maxObjects;
    for (GraphSlot parameter : top.slots) {
      for (VertexLayout layout : parameter.layouts) {
        if (layout.objectClass != null
            && slots.stream().filter(slot -> slot.layouts.contains(layout)).count() == 1) {
          most -= Math.max(0, layout.objectClass.limit - 1);
        }
      }
    }
    return (int) Math.min(Math.max(most, 0), Integer.MAX_VALUE - 1);
  }

  /** Whether two candidates can differ in nothing but the order of a set or a map. */
  public boolean hasUnorderedContainers() {
    return slots.stream()
        .flatMap(slot -> slot.layouts.stream())
        .anyMatch(VertexLayout::isUnordered);
  }

  VertexLayout top() {
    return top;
  }

  int counters() {
    return counters.size();
  }

  private static boolean reachesPlainClass(Site site, Set<Site> seen) {
    if (!seen.add(site)) {
      return false;
    }
    for (int c = 0; site.type() instanceof DataType && c < site.alternatives(); c++) {
      if (ObjectClass.suits(site.constructor(c))
          || site.fields(c).stream().anyMatch(field -> reachesPlainClass(field, seen))) {
        return true;
      }
    }
    return site.type() instanceof ContainerType && reachesPlainClass(site.inner(), seen);
  }

  private static boolean holdsObjects(VertexLayout layout) {
    return layout.objectClass != null || layout.slots.stream().anyMatch(slot -> slot.holdsObjects);
  }

  private GraphSlot newSlot(Site site) {
    GraphSlot slot = new GraphSlot(site);
    slots.add(slot);
    return slot;
  }

  /** Widens a slot to all that a site allows. */
  private void merge(GraphSlot slot, Site site, int root) {
    if (!merged.add(List.of(slot, site))) {
      return;
    }
    slot.nullable |= site.isNullable();
    if (site.type() instanceof ScalarType) {
      slot.window = slot.window.union(window(site, root));
    } else if (site.type() instanceof ContainerType container) {
      slot.maxLength = Math.max(slot.maxLength, site.maxLength());
      if (slot.layouts.isEmpty()) {
        slot.layouts.add(new VertexLayout(null, container, null, root));
        slot.layouts.get(0).slots.add(newSlot(site.inner()));
      }
      merge(slot.layouts.get(0).slot(0), site.inner(), root);
      forbidNulls(slot.layouts.get(0), container);
    } else if (site.type() instanceof DataType) {
      mergeConstructors(slot, site, root);
    } else if (site.type() instanceof FunctionType) {
      throw new TargetException(
          ("%s is a function, and those are not generated within a graph or in terms of one. If it"
                  + " is a field, give it one value with @Fixed or Targetables.fixed.")
              .formatted(site.path()));
    }
  }

  /** An ArrayDeque or a TreeSet cannot hold null. */
  private static void forbidNulls(VertexLayout layout, ContainerType container) {
    List<GraphSlot> held =
        container.kind() == ContainerType.Kind.MAP
            ? layout.slot(0).layouts.get(0).slots
            : layout.slots;
    for (int i = 0; i < held.size(); i++) {
      held.get(i).nullable &= container.acceptsNull(i);
    }
  }

  private void mergeConstructors(GraphSlot slot, Site site, int root) {
    for (int c = slot.layouts.size(); c < site.alternatives(); c++) {
      slot.layouts.add(layoutOf(site, c, root));
    }
    for (int c = 0; c < site.alternatives(); c++) {
      VertexLayout layout = slot.layouts.get(c);
      slot.nullable |= layout.objectClass != null;
      for (int i = 0; i < layout.slots.size(); i++) {
        merge(layout.slots.get(i), site.fields(c).get(i), root);
      }
    }
  }

  private VertexLayout layoutOf(Site site, int index, int root) {
    Constructor constructor = site.constructor(index);
    int limit = top.slots.get(root).site.bounds().objects().orElse(-1);
    boolean shared = limit >= 0 && ObjectClass.suits(constructor);
    List<Object> key = new ArrayList<>(List.of(root, constructor.owner(), constructor.name()));
    if (shared) {
      constructor.fields().stream().map(Field::type).forEach(key::add);
    } else {
      key.addAll(site.fields(index));
      key.add(constructor);
    }
    VertexLayout layout = layouts.get(key);
    if (layout == null) {
      ObjectClass objectClass = shared ? objectClass(constructor, root, limit) : null;
      layout = new VertexLayout(constructor, null, objectClass, root);
      layouts.put(key, layout);
      for (Site field : site.fields(index)) {
        GraphSlot slot = newSlot(field);
        slot.sentinel = objectClass == null ? null : objectClass.sentinel(layout.slots.size());
        layout.slots.add(slot);
      }
    }
    return layout;
  }

  private ObjectClass objectClass(Constructor constructor, int root, int limit) {
    List<Object> key = List.of(root, constructor.owner());
    if (counters.putIfAbsent(key, counters.size()) == null) {
      maxObjects = (int) Math.min(Integer.MAX_VALUE, (long) maxObjects + limit);
    }
    classes.add(constructor.owner());
    return new ObjectClass(constructor, counters.get(key), limit);
  }

  /** A field that the spec equates with a measure may count the objects, whatever its window. */
  private Domain window(Site site, int root) {
    if (!site.isComputable()) {
      return site.window();
    }
    Site parameter = top.slots.get(root).site;
    if (parameter.bounds().objects().isEmpty()) {
      throw new TargetException(
          ("%s is computed, which cannot be done in a parameter that is refined together with a"
                  + " graph. Relate the two in the property instead, with Assume.that.")
              .formatted(site.path()));
    }
    Domain counts = Domain.range(0, parameter.bounds().objects().getAsInt());
    return site.window().union(counts).within(site.range().min(), site.range().max());
  }
}
