package io.jqwiktarget.engine.internal.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * An immutable deterministic automaton whose letters are numbers. Each state cuts all numbers into
 * ranges, and each range leads to a state or rejects. Tables are remembered by the automaton's
 * identity, so build each one once.
 */
public final class Dfa {
  public static final int START = 0;

  /** In place of a state, where the word is rejected whatever follows. */
  public static final int REJECT = -1;

  /** Gathers states and transitions. The first state is the start. */
  public static final class Builder {
    private record Transition(long min, long max, int target) {}

    private final List<List<Transition>> transitions = new ArrayList<>();
    private final BitSet accepting = new BitSet();

    public int addState(boolean accepts) {
      accepting.set(transitions.size(), accepts);
      transitions.add(new ArrayList<>());
      return transitions.size() - 1;
    }

    /** On the letters from min to max, which must be ints. A letter with no transition rejects. */
    public void addTransition(int from, long min, long max, int to) {
      if (min > max || min != (int) min || max != (int) max) {
        throw new IllegalArgumentException("Not a range of ints: " + min + ".." + max);
      }
      transitions.get(from).add(new Transition(min, max, to));
    }

    public Dfa build() {
      long[][] ends = new long[transitions.size()][];
      int[][] targets = new int[ends.length][];
      for (int state = 0; state < ends.length; state++) {
        List<Transition> ranges = withRejections(transitions.get(state));
        ends[state] = ranges.stream().mapToLong(Transition::max).toArray();
        targets[state] = ranges.stream().mapToInt(Transition::target).toArray();
      }
      return new Dfa(ends, targets, (BitSet) accepting.clone());
    }

    /** The same in order, with the gaps between them and around them filled. */
    private static List<Transition> withRejections(List<Transition> given) {
      given.sort(Comparator.comparingLong(Transition::min));
      List<Transition> all = new ArrayList<>();
      long next = Long.MIN_VALUE;
      for (Transition one : given) {
        if (one.min() < next) {
          throw new IllegalArgumentException("Two transitions on the letter " + one.min());
        } else if (one.min() > next) {
          all.add(new Transition(next, one.min() - 1, REJECT));
        }
        all.add(one);
        next = one.max() + 1;
      }
      all.add(new Transition(next, Long.MAX_VALUE, REJECT));
      return all;
    }
  }

  /** For each state, the last letter of each range. */
  private final long[][] ends;

  private final int[][] targets;
  private final BitSet accepting;
  private final int fingerprint;

  private Dfa(long[][] ends, int[][] targets, BitSet accepting) {
    this.ends = ends;
    this.targets = targets;
    this.accepting = accepting;
    fingerprint =
        31 * (31 * Arrays.deepHashCode(ends) + Arrays.deepHashCode(targets)) + accepting.hashCode();
  }

  public boolean isAccepting(int state) {
    return state != REJECT && accepting.get(state);
  }

  public int next(int state, long letter) {
    return state == REJECT ? REJECT : targets[state][rangeOf(state, letter)];
  }

  /** The last letter of the range that holds this one. All up to there lead to the same state. */
  public long endOfRange(int state, long letter) {
    return ends[state][rangeOf(state, letter)];
  }

  /** A hash of the transitions, which is the same on every run. */
  public int fingerprint() {
    return fingerprint;
  }

  /**
   * Adds the states that the letters from min to max lead to from a state. Tells whether one of
   * those letters rejects.
   */
  public boolean addSuccessors(int state, long min, long max, BitSet successors) {
    boolean rejects = false;
    for (int range = rangeOf(state, min), last = rangeOf(state, max); range <= last; range++) {
      if (targets[state][range] == REJECT) {
        rejects = true;
      } else {
        successors.set(targets[state][range]);
      }
    }
    return rejects;
  }

  private int rangeOf(int state, long letter) {
    int found = Arrays.binarySearch(ends[state], letter);
    return found < 0 ? -found - 1 : found;
  }
}
