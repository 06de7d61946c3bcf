package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.shape.ValueTree;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;
import java.util.LongSummaryStatistics;

/** A valid tuple from outside a scope, and the bounds that would take it in. */
final class OutOfScopeWitness {
  private final List<ValueTree> roots;

  OutOfScopeWitness(Skeleton skeleton, long[] values) {
    roots = ValueTree.of(skeleton, values);
  }

  /** Bounds that take in all that either does. */
  static Bounds cover(Bounds a, Bounds b) {
    Bounds both = a.withDepth(Math.max(a.depth(), b.depth()));
    if (a.size().isPresent() && b.size().isPresent()) {
      both = both.withSize(Math.max(a.size().getAsInt(), b.size().getAsInt()));
    }
    return a.min().equals(b.min()) && a.max().equals(b.max())
        ? both
        : both.withWindow(
            Math.min(SiteGraph.min(a), SiteGraph.min(b)),
            Math.max(SiteGraph.max(a), SiteGraph.max(b)));
  }

  Bounds deepen(int root, Bounds bounds) {
    ValueTree value = roots.get(root);
    int depth =
        value.stream()
            .mapToInt(part -> part.isContainer() ? part.parts().size() : nesting(part))
            .max()
            .orElse(0);
    int size = value.stream().mapToInt(ValueTree::ownSize).sum();
    Bounds deeper = depth > bounds.depth() ? bounds.withDepth(depth) : bounds;
    return size > bounds.size().orElse(size) ? deeper.withSize(size) : deeper;
  }

  Bounds widen(int root, Bounds bounds) {
    LongSummaryStatistics numbers =
        roots.get(root).stream()
            .filter(OutOfScopeWitness::isInteger)
            .mapToLong(ValueTree::number)
            .summaryStatistics();
    long min = SiteGraph.min(bounds);
    long max = SiteGraph.max(bounds);
    return numbers.getMin() < min || numbers.getMax() > max
        ? bounds.withWindow(Math.min(min, numbers.getMin()), Math.max(max, numbers.getMax()))
        : bounds;
  }

  private static int nesting(ValueTree value) {
    int below = 0;
    for (ValueTree part : value.parts()) {
      below = Math.max(below, part.site().entersRecursion() ? 0 : nesting(part));
    }
    return below + (value.isContainer() ? 0 : value.ownSize());
  }

  private static boolean isInteger(ValueTree part) {
    return part.isScalar()
        && part.site().type() instanceof ScalarType scalar
        && (scalar.kind() == ScalarType.Kind.INTEGER || scalar.kind() == ScalarType.Kind.ADAPTED);
  }
}
