package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;

/**
 * Random starting points for the levels of a walk, whose first solution is then a random one. Most
 * are even over a level's candidates. The others are where faults gather: at the ends, next to the
 * spec's constants, at small distances, and on a number that another variable has.
 */
final class RandomStarts implements ToLongFunction<Level> {
  /** So few candidates each come often enough without help. */
  private static final int FEW = 8;

  private static final int STYLES = 32;

  private final WalkPlan plan;
  private final long[] prefixes;
  private final double[] odds;

  /** For each share of a sum, how much the variables from there on can add to their least. */
  private final IdentityHashMap<Level.Share, Double> spans = new IdentityHashMap<>(0);

  private long seed;

  /** Whether the words of a diagram are equally likely, or else its states at each step. */
  private boolean even;

  private long state;

  RandomStarts(WalkPlan plan) {
    this.plan = plan;
    prefixes = new long[plan.levels.length];
    odds = new double[plan.levels.length];
    for (int i = plan.levels.length - 1; i >= 0; i--) {
      for (Level.Share share : plan.levels[i].shares) {
        double span =
            spans.merge(share, Math.abs(share.factor) * width(plan.levels[i].domain), Double::sum);
        if (share.previous != null) {
          spans.put(share.previous, span);
        }
      }
    }
  }

  /** Starts on another draw. */
  RandomStarts seeded(long next) {
    seed = next;
    state = ~next;
    even = nextLong() < 0;
    return this;
  }

  /** The chance of the starting points that were last given is about one in this. */
  double odds() {
    double all = 1;
    for (double one : odds) {
      all *= one;
    }
    return all;
  }

  /** It depends on the values so far alone, and not on how many dead ends Z3 has spared. */
  @Override
  public long applyAsLong(Level level) {
    int at = level.position;
    state = at == 0 ? seed : prefixes[at - 1] + plan.values[plan.levels[at - 1].variable];
    state = nextLong();
    prefixes[at] = state ^ nextLong();
    Domain open = level.candidates();
    if (open.isEmpty()) {
      return level.low;
    }
    odds[at] = (double) open.size();
    Diagram diagram = level.state;
    if (diagram != null && level.below + level.above == 0) {
      SplittableRandom random = new SplittableRandom(nextLong());
      return even ? diagram.drawEvenly(random) : diagram.drawByState(random);
    }
    return open.size() <= FEW
        ? inOrder(level, open)
        : perhapsRound(level, open, styled(level, open));
  }

  /** Where draws fall between the steps of a time or a floating-point number, some stay on them. */
  private long perhapsRound(Level level, Domain open, long number) {
    long step = numbersPerStep(level);
    if (step == 1 || below(4) > 0 || !open.contains(number - number % step)) {
      return number;
    }
    return special(level, number - number % step, 4 + 4 * width(open) / step);
  }

  private long styled(Level level, Domain open) {
    int style = (int) below(STYLES);
    if (style < 4) {
      // An end that later variables must lie beyond leaves them no choice, so it comes more seldom.
      boolean top = style % 2 == 0;
      int squeezed = top ? level.above : level.below;
      if (below(1 + squeezed) == 0) {
        return special(level, top ? open.max() : open.min(), STYLES / 2.0);
      }
    } else if (below(1 + (level.below + level.above) / 2) > 0) {
      // In a long chain, one number that is out of place crowds all those after it.
      return inOrder(level, open);
    } else if (style == 4) {
      Site site = plan.constraints.query.siteOf(level.var);
      Domain near =
          site == null ? Domain.EMPTY : site.nearConstants().within(open.min(), open.max());
      if (!near.isEmpty()) {
        return special(level, near.at(below(near.size())), STYLES * (double) near.size());
      }
    } else if (style == 5 && open.contains(level.origin)) {
      return special(level, level.origin, STYLES);
    } else if (style == 6 && level.position > 0) {
      long earlier = plan.values[plan.levels[(int) below(level.position)].variable];
      if (open.contains(earlier)) {
        return special(level, earlier, STYLES);
      }
    } else if (style >= STYLES - magnitudes(level, open)) {
      return atSomeMagnitude(level, open);
    }
    return inOrder(level, open);
  }

  /** How many styles go to small distances. Even draws from a wide range would all be huge. */
  private int magnitudes(Level level, Domain open) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(open.size() / numbersPerStep(level));
    return open.size() <= 2 * STYLES ? 0 : Math.min(STYLES / 2, Math.max(2, bits / 2 - 1));
  }

  private long numbersPerStep(Level level) {
    Site site = plan.constraints.query.siteOf(level.var);
    return site == null ? 1 : site.numbersPerStep();
  }

  /** A distance with any number of digits, from the simplest number or from an end. */
  private long atSomeMagnitude(Level level, Domain open) {
    int bits = 1 + (int) below(Long.SIZE - 1 - Long.numberOfLeadingZeros(open.size()));
    long distance = below(1L << bits);
    long simplest = Math.max(open.min(), Math.min(open.max(), level.origin));
    long from = below(4) > 0 ? simplest : nextLong() < 0 ? open.min() : open.max();
    long up = from + distance;
    long down = from - distance;
    boolean fitsUp = from <= up && up <= open.max();
    boolean fitsDown = from >= down && down >= open.min();
    long number = fitsUp && (!fitsDown || nextLong() < 0) ? up : fitsDown ? down : from;
    return open.contains(number)
        ? special(level, number, STYLES * (1.0 + (double) distance))
        : inOrder(level, open);
  }

  private long special(Level level, long number, double itsOdds) {
    odds[level.position] = Math.min(odds[level.position], itsOdds);
    return number;
  }

  /**
   * Where it would fall among the later variables that it must be above and below, were all even.
   */
  private long inOrder(Level level, Domain open) {
    double lower = level.below;
    double higher = level.above;
    // In a tight sum, the first term would on average take half of what all the terms have.
    for (int i = 0; i < level.shares.length && below(8) > 0; i++) {
      Level.Share share = level.shares[i];
      double least = share.factor * (double) (share.factor > 0 ? open.min() : open.max());
      double slack = -((double) share.earlier + (double) share.later + least);
      double own = Math.abs(share.factor) * width(open);
      double fair =
          slack
              * Math.abs(share.factor)
              * width(level.domain)
              / Objects.requireNonNull(spans.get(share));
      double rivals =
          fair > 0 ? Math.min(plan.levels.length - level.position - 1, own / fair - 2) : 0;
      higher = share.factor > 0 ? Math.max(higher, rivals) : higher;
      lower = share.factor < 0 ? Math.max(lower, rivals) : lower;
    }
    if (lower + higher < 1 && open.size() < Long.MAX_VALUE) {
      return open.at(below(open.size()));
    }
    double under = gaps((int) lower + 1);
    double fraction = under / (under + gaps((int) higher + 1));
    if (open.size() > 1L << 52) {
      return (long) (open.min() + fraction * width(open)) ^ below(1 << 12);
    }
    return open.at(Math.min(open.size() - 1, (long) (fraction * (double) open.size())));
  }

  private double gaps(int count) {
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      total -= StrictMath.log(1 - (nextLong() >>> 11) * 0x1p-53);
    }
    return total;
  }

  private static double width(Domain domain) {
    return (double) domain.max() - domain.min();
  }

  /** The high half of an unsigned product, which is even enough for any bound. */
  private long below(long bound) {
    long bits = nextLong();
    return Math.multiplyHigh(bits, bound) + (bits < 0 ? bound : 0);
  }

  /** A counter through a bit mixer, which costs no allocation when it is seeded anew. */
  private long nextLong() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 32)) * 0xD6E8FEB86659FD93L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
