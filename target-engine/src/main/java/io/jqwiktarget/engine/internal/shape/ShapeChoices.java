package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The random choices that make one shape. Some draws lean one way in all their choices, as
 * independent ones would hardly ever leave every field of a wide record empty, or make a matrix
 * square.
 */
final class ShapeChoices {
  private enum Leaning {
    NONE,
    EMPTY,
    FULL,
    SAME_LENGTHS
  }

  private static final double END = 0.1;
  private static final double LEANING = 0.8;

  /** So few numbers each come often enough without help. */
  private static final int FEW = 10;

  final SplittableRandom random;

  /** The chance of the choices so far is one in this. */
  double odds = 1;

  private final Leaning leaning;
  private final Map<Site, Integer> lengths = new HashMap<>();
  private int lastLength = -1;

  ShapeChoices(SplittableRandom random) {
    this.random = random;
    leaning =
        switch (random.nextInt(16)) {
          case 0 -> Leaning.EMPTY;
          case 1 -> Leaning.FULL;
          case 2, 3, 4 -> Leaning.SAME_LENGTHS;
          default -> Leaning.NONE;
        };
  }

  /** One of so many, evenly. */
  int among(int count) {
    odds *= count;
    return count == 1 ? 0 : random.nextInt(count);
  }

  /** Whether to take one of the alternatives that hold nothing, such as null, and not another. */
  boolean takesBare(int bare, int others) {
    if (bare == 0 || others == 0) {
      return others == 0;
    }
    double usual = Math.min(bare / (double) (bare + others), Math.min(0.5, 0.2 * bare));
    return chance(leaning == Leaning.EMPTY ? LEANING : leaning == Leaning.FULL ? usual / 4 : usual);
  }

  /** One of some lengths, for a container at a site. */
  int length(Site site, Domain allowed, int usual) {
    int same = lengths.getOrDefault(site, lastLength);
    boolean repeats =
        leaning == Leaning.SAME_LENGTHS
            && allowed.contains(same)
            && (lengths.containsKey(site) || chance(LEANING));
    lastLength = repeats ? same : (int) allowed.at(rank((int) allowed.size(), usual));
    lengths.put(site, lastLength);
    return lastLength;
  }

  /** Forgets a length that did not fit, so that it is not repeated. */
  void forget(Site site) {
    lengths.remove(site);
  }

  /**
   * A number below a count, such as a length above the shortest. The ends come often. Numbers past
   * the usual ones cost more, so they come more seldom the further they reach.
   */
  int rank(int count, int usual) {
    double reach = Math.min(1, usual / (double) count);
    double ends = count <= FEW ? 0 : END;
    double least = leaning == Leaning.EMPTY ? LEANING : ends;
    double most = (leaning == Leaning.FULL ? LEANING : ends) * StrictMath.sqrt(reach);
    double point = random.nextDouble();
    if (count > 1 && point < least + most) {
      odds /= point < least ? least : most;
      return point < least ? 0 : count - 1;
    }
    return among(random.nextDouble() < reach ? count : usual);
  }

  private boolean chance(double probability) {
    boolean happens = random.nextDouble() < probability;
    odds /= happens ? probability : 1 - probability;
    return happens;
  }
}
