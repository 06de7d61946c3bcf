package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Link;
import io.jqwiktarget.engine.internal.model.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constructor as a vertex in the graph of what holds what. A sealed type and its subtype have a
 * {@link Constructor} each, but share this, so that a {@code Node} recurses with its {@code Tree}.
 */
public final class ConstructorVertex {
  public final List<JavaType> fieldTypes = new ArrayList<>();
  final boolean[] nullable;
  final Link[] links;
  final boolean hasIdentity;

  /** The same object for all vertices on one cycle, and null for a vertex on none. */
  @Nullable Object group;

  /** Whether {@link Recursion} has set the group, and the fields that end in null. */
  boolean settled;

  public ConstructorVertex(Blueprint blueprint, Pointers pointers) {
    List<Blueprint.Slot> slots = blueprint.slots();
    hasIdentity = pointers.byIdentity() && blueprint.access().plainClass() != null;
    nullable = new boolean[slots.size()];
    links = new Link[slots.size()];
    for (int i = 0; i < nullable.length; i++) {
      DeclaredPlace place = DeclaredPlace.ofField(blueprint.owner().raw(), slots.get(i).name());
      links[i] = pointers.links().getOrDefault(place, Link.NONE);
      nullable[i] = slots.get(i).use().nullable() || links[i] != Link.NONE;
    }
  }
}
