package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The rules for the numbers that a scalar takes, and for the lengths that a container takes. */
final class SiteWindows {
  /** Past the size of any input, so that a run which got so far would end with that error. */
  private static final int LONGEST = 100_000;

  private SiteWindows() {}

  /** The numbers of a scalar, with some that the spec states for it. */
  static Domain numbers(Site site, Ranges stated) {
    ScalarType scalar = (ScalarType) site.type;
    Bounds bounds = site.bounds;
    Domain asked = site.nearConstants.union(inSteps(site, stated).toDomain());
    Domain window =
        switch (scalar.kind()) {
          case BOOLEAN, ENUM -> Domain.LONG;
          case CHARACTER -> alphabet(bounds).union(asked);
          case INTEGER, ADAPTED ->
              Domain.range(SiteGraph.min(bounds), SiteGraph.max(bounds))
                  .union(
                      asked.within(
                          bounds.min().orElse(Long.MIN_VALUE),
                          bounds.max().orElse(Long.MAX_VALUE)));
        };
    return window.within(scalar.min(), scalar.max());
  }

  static Ranges inSteps(Site site, Ranges positions) {
    return site.step() == 1 ? positions : positions.inUnitsOf(BigInteger.valueOf(site.step()));
  }

  /** The steps that are no more than one away from a constant. */
  static Domain nearConstants(Site site) {
    Ranges constants = Ranges.union(site.constants.stream().map(Ranges::of).toList());
    return inSteps(site, constants.plus(Ranges.between(-site.step(), site.step()))).toDomain();
  }

  /**
   * Has a time or a floating-point number with no step of the user's take values between its steps.
   */
  static void subdivide(Site site, SteppedScalar coarse, FineScalar type, Ranges stated) {
    Ranges positions = Ranges.of(site.window).times(Ranges.of(coarse.step));
    Ranges user =
        Ranges.between(
                site.bounds.min().orElse(Long.MIN_VALUE), site.bounds.max().orElse(Long.MAX_VALUE))
            .times(Ranges.of(coarse.step));
    for (long step = type.finestStep(); step < coarse.step; step *= 10) {
      SteppedScalar fine = new SteppedScalar(type, step);
      Ranges reach =
          Ranges.between(fine.min() / 4, fine.max() / 4)
              .or(fine.min() == 0 ? Ranges.between(0, fine.max()) : Ranges.NONE);
      if (reach.includes(positions.inUnitsOf(BigInteger.valueOf(step)))) {
        site.type = fine;
        site.numbersPerStep = coarse.step / step;
        site.window =
            inSteps(site, positions.or(stated.and(user))).toDomain().within(fine.min(), fine.max());
        site.nearConstants = nearConstants(site);
        return;
      }
    }
  }

  /** The most elements of a container under whole ranges, given the lengths that it may have. */
  static int maxLength(Site site, Ranges lengths) {
    int depth = site.bounds.depth();
    if (site.bounds.hasDepth() || lengths.isEmpty()) {
      return site.maxLength;
    }
    int shortest = cut(lengths.min());
    int longest =
        lengths.isBounded() ? cut(lengths.max()) : shortest > depth ? shortest + depth : 0;
    return Math.max(site.maxLength, longest);
  }

  /** Null if the site takes all that its refinement allows, or if that has no end. */
  static @Nullable NarrowedRange narrowed(Site site, RangeAnalysis analysis) {
    Ranges allowed = inSteps(site, analysis.at(site).possible());
    Ranges generated;
    Ranges ifWhole;
    if (!allowed.isBounded()) {
      return null;
    } else if (site.type instanceof ScalarType scalar && !site.isComputable()) {
      ifWhole = Ranges.of(numbers(site, analysis.at(site).possible()));
      generated = Ranges.of(site.window);
      allowed = allowed.and(Ranges.between(scalar.min(), scalar.max()));
    } else if (site.type instanceof ContainerType) {
      ifWhole = Ranges.between(0, maxLength(site, allowed));
      generated = Ranges.between(0, site.maxLength());
    } else {
      return null;
    }
    return generated.includes(allowed)
        ? null
        : new NarrowedRange(
            site,
            generated.and(allowed).size(),
            ifWhole.and(allowed).size(),
            allowed.size(),
            analysis.isExact(site));
  }

  private static Domain alphabet(Bounds bounds) {
    if (bounds.chars().isEmpty()) {
      return Domain.range('a', 'a' + (long) bounds.depth());
    }
    return bounds
        .chars()
        .get()
        .chars()
        .mapToObj(c -> Domain.range(c, c))
        .reduce(Domain.EMPTY, Domain::union);
  }

  private static int cut(BigInteger length) {
    return length.min(BigInteger.valueOf(LONGEST)).intValue();
  }
}
