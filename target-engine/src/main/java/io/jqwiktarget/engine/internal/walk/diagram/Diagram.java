package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * A state of a constraint: the variable that it reads next, and the state after each of its values.
 * It is immutable. Every state but {@link #REJECT} has a way on to {@link #ACCEPT}.
 */
public final class Diagram {
  public static final Diagram ACCEPT = new Diagram(0);
  public static final Diagram REJECT = new Diagram(1);

  private static final long[] NO_ENDS = {};

  private final long id;
  private final int slot;
  private final Domain allowed;

  /** The last value of each range, or none where each value from the least has its own place. */
  private final long[] ends;

  private final Diagram[] next;
  private final long least;
  private final long bits;
  private final boolean last;
  private final boolean ordered;

  /** The logarithm of the share of all ways to go on that are accepted. */
  private final double logShare;

  private Diagram(long id) {
    this.id = id;
    slot = -1;
    allowed = Domain.EMPTY;
    ends = new long[0];
    next = new Diagram[0];
    least = 0;
    bits = 0;
    last = true;
    ordered = true;
    logShare = 0;
  }

  /**
   * Creates a state.
   *
   * @param allowed the values that do not reject, of which there must be one
   * @param ends the last value of each range, up to the greatest long
   * @param states where each range leads
   */
  Diagram(long id, Residual variable, Domain allowed, long[] ends, Diagram[] states) {
    this.id = id;
    this.allowed = allowed;
    slot = variable.next;
    least = allowed.min();
    boolean narrow = allowed.isNarrow();
    bits = narrow ? allowed.bitsFrom(least) : 0;
    this.ends = narrow ? NO_ENDS : ends;
    next = narrow ? new Diagram[(int) (allowed.max() - least) + 1] : states;
    if (narrow) {
      Arrays.setAll(next, i -> states[rangeOf(ends, least + i)]);
    }
    boolean ending = true;
    boolean inOrder = true;
    for (Diagram state : states) {
      ending &= state.slot < 0;
      inOrder &= state.ordered && state.slot < slot;
    }
    last = ending;
    ordered = inOrder;
    double most = greatestLogShare();
    double total = 0;
    for (int i = 0; i < next.length; i++) {
      total += weight(i, most);
    }
    logShare = most + StrictMath.log(total / ((double) variable.domain().size()));
  }

  /** Differs between the states of one compiler. */
  public long id() {
    return id;
  }

  /** The variable that it reads, counted back from the constraint's last. */
  public int slot() {
    return slot;
  }

  /** The values that have a way on. */
  public Domain allowed() {
    return allowed;
  }

  /** The same as bits, for a variable whose values all lie within 64 from a base. */
  public long allowedBitsFrom(long base) {
    return bits << (least - base);
  }

  /** Whether each allowed value is accepted at once. */
  public boolean isLast() {
    return last;
  }

  /** Whether it never goes back to a variable, as it may for {@code v[v[i]]}. */
  public boolean isOrdered() {
    return ordered;
  }

  public Diagram after(long value) {
    if (bits == 0) {
      return next[rangeOf(ends, value)];
    }
    long place = value - least;
    return place >= 0 && place < next.length ? next[(int) place] : REJECT;
  }

  /** A value up to which all those from this one lead to the same state. */
  public long endOfRun(long value) {
    return bits == 0 ? ends[rangeOf(ends, value)] : value;
  }

  /** An allowed value, so that all accepted ways to go on are equally likely. */
  public long drawEvenly(SplittableRandom random) {
    double most = greatestLogShare();
    double total = 0;
    int chosen = 0;
    for (int i = 0; i < next.length; i++) {
      double weight = weight(i, most);
      total += weight;
      chosen = weight > 0 && random.nextDouble() * total < weight ? i : chosen;
    }
    return random.nextLong(from(chosen), to(chosen) + 1);
  }

  /**
   * An allowed value, so that all next states are equally likely, and the ends of ranges are
   * common. This reaches the alternatives that hold a tiny share of all words.
   */
  public long drawByState(SplittableRandom random) {
    Map<Diagram, List<Integer>> places = new LinkedHashMap<>();
    for (int i = 0; i < next.length; i++) {
      if (next[i] != REJECT) {
        places.computeIfAbsent(next[i], state -> new ArrayList<>()).add(i);
      }
    }
    List<Integer> those = List.copyOf(places.values()).get(random.nextInt(places.size()));
    int chosen = those.get(random.nextInt(those.size()));
    return switch (random.nextInt(8)) {
      case 0 -> from(chosen);
      case 1 -> to(chosen);
      default -> random.nextLong(from(chosen), to(chosen) + 1);
    };
  }

  /** About how much memory it takes, without what it shares with other states. */
  long bytes() {
    return 88 + 4L * next.length;
  }

  private long from(int place) {
    return bits == 0 ? ends[place - 1] + 1 : least + place;
  }

  private long to(int place) {
    return bits == 0 ? ends[place] : least + place;
  }

  private double weight(int place, double logUnit) {
    if (next[place] == REJECT) {
      return 0;
    }
    double below = next[place].logShare - logUnit;
    return ((double) to(place) - from(place) + 1) * (below == 0 ? 1 : StrictMath.exp(below));
  }

  private double greatestLogShare() {
    double most = Double.NEGATIVE_INFINITY;
    for (Diagram state : next) {
      most = state == REJECT ? most : Math.max(most, state.logShare);
    }
    return most;
  }

  private static int rangeOf(long[] ends, long value) {
    int found = Arrays.binarySearch(ends, value);
    return found < 0 ? -found - 1 : found;
  }
}
