package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A box of domains less a smaller box inside it. Wide windows are walked shell by shell, so that
 * all numbers are small together before any one grows large.
 */
final class DomainShell {
  private static final int WIDE = 64;

  private static final long FIRST_RADIUS = 16;
  private static final long BRISK_RADIUS = 4096;

  private final Domain[] whole;
  private final Domain[] inner;
  private final List<Var> wide;
  private final long[] centres;
  private final long radius;
  private final Domain[] box;
  private @Nullable Level last;

  private DomainShell(Domain[] whole, List<Var> wide, long[] centres, Domain[] inner, long radius) {
    this.whole = whole;
    this.wide = wide;
    this.centres = centres;
    this.inner = inner;
    this.radius = radius;
    box = whole.clone();
    for (Var variable : wide) {
      long centre = centres[variable.index()];
      if (radius < Long.MAX_VALUE) {
        box[variable.index()] =
            whole[variable.index()].within(
                Math.max(centre, Long.MIN_VALUE + radius) - radius,
                Math.min(centre, Long.MAX_VALUE - radius) + radius);
      }
    }
  }

  /** The innermost shell, or null where one walk over everything is as good. */
  static @Nullable DomainShell first(ScalarConstraints constraints) {
    boolean anyWide = false;
    for (Domain domain : constraints.domains) {
      anyWide |= domain.size() > WIDE;
    }
    Domain[] whole = constraints.domains.clone();
    if (!anyWide || !constraints.narrow(whole)) {
      return null;
    }
    List<Var> wide = new ArrayList<>();
    long[] centres = new long[constraints.domains.length];
    int free = 0;
    for (Var variable : constraints.query.variables()) {
      Domain domain = whole[variable.index()];
      long size = constraints.query.computedFrom().containsKey(variable) ? 1 : domain.size();
      free += size > 1 ? 1 : 0;
      if (size > WIDE) {
        Site site = constraints.query.siteOf(variable);
        wide.add(variable);
        centres[variable.index()] =
            domain.ceiling(Math.min(domain.max(), site == null ? 0 : site.origin()));
      }
    }
    return wide.isEmpty() || free < 2
        ? null
        : new DomainShell(whole, wide, centres, new Domain[0], FIRST_RADIUS);
  }

  /** The next shell out, if there is one. */
  @Nullable DomainShell next() {
    if (wide.stream().allMatch(variable -> box[variable.index()] == whole[variable.index()])) {
      return null;
    }
    long wider =
        radius > Long.MAX_VALUE / 16 ? Long.MAX_VALUE : radius * (radius < BRISK_RADIUS ? 4 : 16);
    return new DomainShell(whole, wide, centres, box, wider);
  }

  /** The outer box, as a copy. */
  Domain[] box() {
    return box.clone();
  }

  /** Learns the order of the levels, before a walk starts. */
  void follow(Level[] levels) {
    Set<Var> isWide = new HashSet<>(wide);
    for (Level level : levels) {
      last = inner.length > 0 && isWide.contains(level.var) ? level : last;
    }
  }

  /** At the last wide level: if all others are in the inner box, this one must be outside it. */
  void leaveOutInnerBox(Level level, long[] values) {
    if (level != last) {
      return;
    }
    for (Var variable : wide) {
      if (variable != level.var && !inner[variable.index()].contains(values[variable.index()])) {
        return;
      }
    }
    long min = inner[level.variable].min();
    long max = inner[level.variable].max();
    if (min <= level.high && level.low <= max) {
      level.pivot = Math.max(Math.max(min, level.low), Math.min(level.pivot, max));
      level.passUpTo(max);
      level.passDownTo(min);
    }
  }
}
