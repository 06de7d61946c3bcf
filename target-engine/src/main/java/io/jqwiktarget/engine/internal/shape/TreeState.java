package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Attribute;
import io.jqwiktarget.engine.internal.symbolic.Condition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site, with what must hold of a value there and what its surroundings want to know of it. */
final class TreeState {
  final Site site;

  /** Whether this is the rest of a container, which is never null. */
  final boolean tail;

  final Condition condition;
  final List<Attribute> attributes;
  @Nullable List<ShapeTemplate> templates;

  TreeState(Site site, boolean tail, Condition condition, List<Attribute> attributes) {
    this.site = site;
    this.tail = tail;
    this.condition = condition;
    this.attributes = attributes;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TreeState that
        && site == that.site
        && tail == that.tail
        && condition == that.condition
        && attributes.equals(that.attributes);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * site.hashCode() + System.identityHashCode(condition)) + attributes.hashCode();
  }
}
