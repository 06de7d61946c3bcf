package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A state of a constraint: the variable that it reads next, and the state after each of its values.
 * It is immutable. Every state but {@link #REJECT} has a way on to {@link #ACCEPT}.
 */
public final class Diagram {
  public static final Diagram ACCEPT = new Diagram(0);
  public static final Diagram REJECT = new Diagram(1);

  private final long id;
  private final int slot;
  private final ValueClasses classes;
  private final Diagram[] byClass;

  /** Where the allowed values are narrow, a bit and a state for each, from the least. */
  private final long bits;

  private final Diagram[] byValue;
  private final long least;
  private final int reads;
  private final boolean ordered;

  /** The logarithm of the share of all ways to go on that are accepted. */
  private final double logShare;

  private Diagram(long id) {
    this.id = id;
    slot = -1;
    classes = new ValueClasses(new long[0]);
    byClass = new Diagram[0];
    bits = 0;
    byValue = byClass;
    least = 0;
    reads = 0;
    ordered = true;
    logShare = 0;
  }

  /** A state with a next one for each class, of which there must be one. */
  Diagram(long id, Residual variable, ValueClasses classes, Diagram[] byClass) {
    this.id = id;
    this.classes = classes;
    this.byClass = byClass;
    slot = variable.next;
    least = classes.allowed.min();
    bits = classes.allowed.isNarrow() ? classes.allowed.bitsFrom(least) : 0;
    byValue = new Diagram[Long.SIZE - Long.numberOfLeadingZeros(bits)];
    Arrays.setAll(byValue, i -> afterClassOf(least + i));
    int later = 0;
    boolean inOrder = true;
    double most = Double.NEGATIVE_INFINITY;
    for (Diagram state : byClass) {
      later = Math.max(later, state.reads);
      inOrder &= state.ordered && state.slot < slot;
      most = Math.max(most, state.logShare);
    }
    reads = later + 1;
    ordered = inOrder;
    double total = 0;
    for (int i = 0; i < byClass.length; i++) {
      total += weight(i, most);
    }
    logShare = most + StrictMath.log(total / (double) variable.domain().size());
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
    return classes.allowed;
  }

  /** The same as bits, for a variable whose values all lie within 64 from a base. */
  public long allowedBitsFrom(long base) {
    return bits << (least - base);
  }

  /** The most variables that it may still read, this one included. */
  public int remainingReads() {
    return reads;
  }

  /** Whether it never goes back to a variable, as it may for {@code v[v[i]]}. */
  public boolean isOrdered() {
    return ordered;
  }

  public Diagram after(long value) {
    long place = value - least;
    if (place >= 0 && place < byValue.length) {
      return byValue[(int) place];
    }
    return bits == 0 ? afterClassOf(value) : REJECT;
  }

  /** A value up to which all those from this one lead to the same state. */
  public long endOfRun(long value) {
    return classes.endOfRun(value);
  }

  /** An allowed value, so that all accepted ways to go on are equally likely. */
  public long drawEvenly(SplittableRandom random) {
    double total = 0;
    int chosen = 0;
    for (int i = 0; i < byClass.length; i++) {
      double weight = weight(i, logShare);
      total += weight;
      chosen = random.nextDouble() * total < weight ? i : chosen;
    }
    return classes.members[chosen].at(random.nextLong(classes.sizes[chosen]));
  }

  /**
   * An allowed value, so that all next states are equally likely, and the ends of ranges are
   * common. This reaches the alternatives that hold a tiny share of all words.
   */
  public long drawByState(SplittableRandom random) {
    Domain members = classes.members[random.nextInt(byClass.length)];
    int range = random.nextInt(members.ranges());
    return switch (random.nextInt(8)) {
      case 0 -> members.from(range);
      case 1 -> members.to(range);
      default -> random.nextLong(members.from(range), members.to(range) + 1);
    };
  }

  /** About how much memory it takes, without what it shares with other states. */
  long bytes() {
    return 104 + 4L * (byClass.length + byValue.length);
  }

  private Diagram afterClassOf(long value) {
    int its = classes.classOf(value);
    return its < 0 ? REJECT : byClass[its];
  }

  private double weight(int ofClass, double logUnit) {
    double below = byClass[ofClass].logShare - logUnit;
    return (double) classes.sizes[ofClass] * (below == 0 ? 1 : StrictMath.exp(below));
  }
}
