package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;

/** Random starting points for the levels of a walk, whose first solution is then a random one. */
final class RandomStarts implements ToLongFunction<Level> {
  private static final int WIDE = 1 << 12;

  private final long seed;

  /** Whether the words of a diagram are equally likely, or else its states at each step. */
  private final boolean even;

  private final long[] values;
  private final Level[] levels;
  private final long[] prefixes;
  private final int[] levelOf;

  RandomStarts(long seed, Level[] levels, long[] values) {
    this.seed = seed;
    even = new SplittableRandom(~seed).nextBoolean();
    this.levels = levels;
    this.values = values;
    prefixes = new long[levels.length];
    levelOf = new int[levels.length];
    for (int i = 0; i < levels.length; i++) {
      levelOf[levels[i].variable] = i;
    }
  }

  /** It depends on the values so far alone, and not on how many dead ends the guide has spared. */
  @Override
  public long applyAsLong(Level level) {
    int at = levelOf[level.variable];
    long before = at == 0 ? seed : prefixes[at - 1] + values[levels[at - 1].variable];
    SplittableRandom random = new SplittableRandom(before);
    prefixes[at] = random.nextLong();
    Domain open = level.candidates();
    if (open.isEmpty()) {
      return level.low;
    }
    Diagram state = level.state;
    if (state != null && level.below + level.above == 0) {
      return even ? state.drawEvenly(random) : state.drawByState(random);
    }
    int style = random.nextInt(16);
    if (style == 0 && level.below + level.above == 0) {
      return random.nextBoolean() ? open.min() : open.max();
    }
    if (style < 8 && open.size() > WIDE) {
      // Even draws from a wide window would all be huge, and would never collide.
      return level.origin
          + (random.nextLong() >> random.nextInt(Long.numberOfLeadingZeros(open.size()), 64));
    }
    // Where it would fall among the later variables that it must be above and below, were all even.
    double under = gaps(random, level.below + 1);
    return at(open, under / (under + gaps(random, level.above + 1)), random);
  }

  private static double gaps(SplittableRandom random, int count) {
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < count; i++) {
      total -= StrictMath.log(1 - random.nextDouble());
    }
    return total;
  }

  private static long at(Domain domain, double fraction, SplittableRandom random) {
    if (domain.size() > 1L << 52) {
      long near = (long) (domain.min() + fraction * ((double) domain.max() - domain.min()));
      return near ^ random.nextInt(1 << 12);
    }
    long rank = Math.min(domain.size() - 1, (long) (fraction * (double) domain.size()));
    int range = 0;
    for (; rank > domain.to(range) - domain.from(range); range++) {
      rank -= domain.to(range) - domain.from(range) + 1;
    }
    return domain.from(range) + rank;
  }
}
