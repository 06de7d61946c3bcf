package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter, a field or an element may hold. An object can be reached in many ways, so the
 * slot of its field allows all that any {@link Site} of that field does.
 */
public final class GraphSlot {
  final Site site;

  /** One for each constructor, or one for a container. */
  final List<VertexLayout> layouts = new ArrayList<>();

  boolean nullable;
  boolean holdsObjects;
  Domain window = Domain.EMPTY;
  int maxLength;
  @Nullable Object sentinel;

  GraphSlot(Site site) {
    this.site = site;
  }

  public JavaType type() {
    return site.type();
  }

  public Site site() {
    return site;
  }

  /** Whether a value here can be, or hold, an object that may be shared. */
  public boolean holdsObjects() {
    return holdsObjects;
  }

  /** The constant that is built in place of null, if any. */
  public @Nullable Object sentinel() {
    return sentinel;
  }

  /** The numbers that a scalar here may have. */
  public Domain window() {
    return window;
  }

  /** The ways to make a new value here: its constructors, its lengths, or else one. */
  public int kinds() {
    return type().form() == JavaType.Form.CONTAINER ? maxLength + 1 : Math.max(1, layouts.size());
  }

  /** The kind that makes vertices of a layout, or -1. */
  public int kindOf(VertexLayout layout) {
    return layouts.indexOf(layout);
  }

  /** Whether an object can stand here directly. */
  public boolean isPointer() {
    return layouts.stream().anyMatch(layout -> layout.objectClass != null);
  }

  int maxSize() {
    return site.bounds().size().orElse(Integer.MAX_VALUE);
  }

  /** A record between two objects counts as recursive, but no depth rules it out. */
  int maxNesting() {
    return Math.max(holdsObjects ? 1 : 0, site.bounds().depth());
  }

  int nestingBelow(Vertex owner) {
    return site.entersRecursion() ? 0 : owner.nesting;
  }
}
