package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.term.Intervals;
import io.jqwiktarget.engine.internal.term.Var;

/** One value of a goal: a shape, and a number for each of its variables. */
public final class Sample {
  private final Skeleton skeleton;
  private final long[] values;

  public Sample(Skeleton skeleton, long[] values) {
    this.skeleton = skeleton;
    this.values = values;
  }

  public Skeleton skeleton() {
    return skeleton;
  }

  public long[] values() {
    return values;
  }

  /**
   * How far its choices and scalars are from the simplest. A number is simpler than its negation.
   */
  public long magnitude() {
    long total = 0;
    for (int choice : skeleton.shape()) {
      total += choice - Site.NULL;
    }
    for (Var variable : skeleton.query().variables()) {
      Site site = skeleton.query().siteOf(variable);
      long offset = values[variable.index()] - (site == null ? 0 : site.origin());
      long distance = offset == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(offset);
      total =
          Intervals.addHigh(
              total,
              Intervals.addHigh(distance, offset < 0 ? distance : Math.max(0, distance - 1)));
    }
    return total;
  }

  boolean isSmallerThan(Sample other) {
    int bySize = Integer.compare(skeleton.size(), other.skeleton.size());
    return bySize < 0 || (bySize == 0 && magnitude() < other.magnitude());
  }
}
