package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Follows diagrams along a walk. Each constraint waits at the level that it reads next, so a choice
 * moves only those that wait for it. On arriving at a narrow level, a constraint at once strikes
 * out the values that it cannot take there. A trail undoes both.
 */
@SuppressWarnings("ReferenceEquality") // A state is equal only to itself.
final class DiagramChecks {
  /** The constraints that wait for one level. */
  private static final class Waiting {
    final Level level;
    Diagram[] states = {};
    int[] constraints = {};
    int count;
    @Nullable PairTable pairs;

    /** For a narrow level, the values that all of them allow. */
    long allowed = -1;

    /** The length of the trail when the level was entered. */
    int mark;

    Waiting(Level level) {
      this.level = level;
    }
  }

  private static final int TRAIL_ENTRY = 2;

  private final Level[] levels;
  private final Waiting[] waiting;
  private final long[] values;

  /** For each constraint, the level of each slot. */
  private int[][] levelsOf = new int[4][];

  private int constraints;

  /** The same for those constraints that may go back to a variable that they have passed. */
  private final List<int[]> goingBack = new ArrayList<>();

  /** Pairs of a level with its count, and its allowed values, as they were before a change. */
  private long[] trail = new long[16 * TRAIL_ENTRY];

  private int trailLength;

  DiagramChecks(Level[] levels, long[] values) {
    this.levels = levels;
    this.values = values;
    waiting = new Waiting[levels.length];
    Arrays.setAll(waiting, i -> new Waiting(levels[i]));
  }

  /** Adds a constraint before the walk starts. False if that leaves no solution. */
  boolean add(Diagram start, int[] levelOfSlot) {
    if (PairTable.suits(start, levelOfSlot, levels)) {
      Waiting first = waiting[levelOfSlot[start.slot()]];
      first.pairs = first.pairs == null ? new PairTable(levels, first.level) : first.pairs;
      first.pairs.add(start, levelOfSlot);
      first.allowed &= start.allowedBitsFrom(first.level.base);
      return first.allowed != 0;
    }
    if (constraints == levelsOf.length) {
      levelsOf = Arrays.copyOf(levelsOf, 2 * constraints);
    }
    levelsOf[constraints] = levelOfSlot;
    if (!start.isOrdered()) {
      goingBack.add(levelOfSlot);
    }
    boolean open = start != Diagram.REJECT && advance(constraints++, start, -1);
    trailLength = 0;
    return open;
  }

  /** Bounds a level by the earlier variables and by what waits for it. False if nothing is left. */
  boolean enter(Level level) {
    Waiting here = waiting[level.position];
    here.mark = trailLength;
    if (!level.bound(values, here.allowed)) {
      return false;
    }
    for (int i = 0; !level.narrow && i < here.count; i++) {
      if (!level.keepOnly(here.states[i].allowed())) {
        return false;
      }
    }
    return true;
  }

  /** Moves on what waits for a level, whose value is set. False if that leaves no solution. */
  boolean accepts(Level level, long value) {
    Waiting here = waiting[level.position];
    if (trailLength > here.mark) {
      undoTo(here.mark);
    }
    if (here.pairs != null && !strikeOut(here.pairs.leftBy(value))) {
      return false;
    }
    for (int i = 0; i < here.count; i++) {
      if (!advance(here.constraints[i], here.states[i].after(value), level.position)) {
        return false;
      }
    }
    return true;
  }

  /** Undoes every choice. */
  void reset() {
    undoTo(0);
  }

  /** Takes up a level that was entered before these checks were made, with those before it. */
  void rejoin(Level level) {
    Waiting here = waiting[level.position];
    here.mark = trailLength;
    level.keepOnly(here.allowed);
  }

  /** The state of a constraint that waits for a level, if one does. */
  @Nullable Diagram stateAt(Level level) {
    Waiting here = waiting[level.position];
    return here.count == 0 ? null : here.states[0];
  }

  /** A value up to which all those from this one have the same effect at a level. */
  long endOfRun(Level level, long value) {
    Waiting here = waiting[level.position];
    long end = here.pairs == null ? Long.MAX_VALUE : value;
    for (int i = 0; i < here.count; i++) {
      end = Math.min(end, here.states[i].endOfRun(value));
    }
    return end;
  }

  /** Adds the variables that a constraint's last level may read again, its own included. */
  void addVariablesReadAgain(Level level, BitSet variables) {
    for (int[] levels : goingBack) {
      for (int slot = 0; levels[0] == level.position && slot < levels.length; slot++) {
        variables.set(waiting[levels[slot]].level.variable);
      }
    }
  }

  /** Adds to a key all that these checks know of a level and those after it. */
  void describeFrom(Level level, LongStream.Builder key) {
    long[] states = new long[constraints];
    for (int at = level.position; at < waiting.length; at++) {
      Waiting here = waiting[at];
      if (here.allowed != -1) {
        key.add(at).add(here.allowed);
      }
      for (int i = 0; i < here.count; i++) {
        states[here.constraints[i]] = here.states[i].id();
      }
    }
    for (int constraint = 0; constraint < states.length; constraint++) {
      if (states[constraint] != 0) {
        key.add(~constraint).add(states[constraint]);
      }
    }
  }

  /**
   * Reads the variables that are set, and leaves a constraint to wait for the first that is not.
   */
  private boolean advance(int constraint, Diagram from, int depth) {
    Diagram state = from;
    while (state.slot() >= 0) {
      int position = levelsOf[constraint][state.slot()];
      if (position > depth) {
        return arrive(position, constraint, state);
      }
      state = state.after(values[waiting[position].level.variable]);
    }
    return state == Diagram.ACCEPT;
  }

  private boolean arrive(int position, int constraint, Diagram state) {
    Waiting there = waiting[position];
    boolean narrow = there.level.narrow;
    long allowed = narrow ? there.allowed & state.allowedBitsFrom(there.level.base) : -1;
    boolean settled = narrow && state.remainingReads() == 1;
    if (allowed == 0 || (settled && allowed == there.allowed)) {
      return allowed != 0;
    }
    change(position, allowed);
    if (settled) {
      return true;
    }
    if (there.count == there.states.length) {
      there.states = Arrays.copyOf(there.states, 2 * there.count + 1);
      there.constraints = Arrays.copyOf(there.constraints, there.states.length);
    }
    there.states[there.count] = state;
    there.constraints[there.count++] = constraint;
    return true;
  }

  private boolean strikeOut(long[] row) {
    for (int at = 0; at < row.length; at += 2) {
      long before = waiting[(int) row[at]].allowed;
      long allowed = before & row[at + 1];
      if (allowed == 0) {
        return false;
      } else if (allowed != before) {
        change((int) row[at], allowed);
      }
    }
    return true;
  }

  /** Puts a level on the trail, and sets what it allows. */
  private void change(int position, long allowed) {
    Waiting there = waiting[position];
    if (trailLength == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailLength);
    }
    trail[trailLength] = (long) position << Integer.SIZE | there.count;
    trail[trailLength + 1] = there.allowed;
    trailLength += TRAIL_ENTRY;
    there.allowed = allowed;
  }

  private void undoTo(int mark) {
    for (int at = trailLength - TRAIL_ENTRY; at >= mark; at -= TRAIL_ENTRY) {
      Waiting there = waiting[(int) (trail[at] >>> Integer.SIZE)];
      there.count = (int) trail[at];
      there.allowed = trail[at + 1];
    }
    trailLength = mark;
  }
}
