package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.JavaType;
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

  /** The same object for all vertices on one cycle, and null for a vertex on none. */
  @Nullable Object group;

  /** Whether {@link Recursion} has set the group, and the fields that end in null. */
  boolean settled;

  public ConstructorVertex(List<Blueprint.Slot> slots) {
    nullable = new boolean[slots.size()];
    for (int i = 0; i < nullable.length; i++) {
      nullable[i] = slots.get(i).use().nullable();
    }
  }
}
