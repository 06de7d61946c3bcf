package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.solver.SolverSession;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * Counts the solutions of a plan without general constraints. How many ways there are to go on from
 * a level depends only on the values and partial sums that later levels read, so each such count is
 * worked out once.
 */
final class SolutionCounter {
  private static final int MAX_REMEMBERED = 1 << 18;
  private static final int MAX_WIDTH_UNDER_SUMS = 1 << 12;

  private final Level[] levels;
  private final long[] values;
  private final SolverSession session;
  private final int[][] read;
  private final List<List<Level.Share>> open = new ArrayList<>();
  private final boolean[] matters;
  private final Map<LongArrayList, BigInteger> remembered = new HashMap<>();
  private int steps;

  SolutionCounter(WalkPlan plan, SolverSession session) {
    this.levels = plan.levels;
    this.session = session;
    values = new long[levels.length];
    read = new int[levels.length][];
    matters = new boolean[levels.length];
    BitSet needed = new BitSet();
    List<Level.Share> crossing = new ArrayList<>();
    for (int i = levels.length - 1; i >= 0; i--) {
      Level level = levels[i];
      matters[i] = needed.get(level.variable);
      matters[i] |=
          crossing.removeIf(
              share -> share.previous != null && share.previous.variable == level.variable);
      needed.clear(level.variable);
      for (Level.Offsets offsets : List.of(level.atLeast, level.atMost, level.otherThan)) {
        for (int variable : offsets.variables()) {
          needed.set(variable);
        }
      }
      for (Level.Share share : level.shares) {
        if (share.previous != null) {
          crossing.add(share);
        }
      }
      read[i] = needed.stream().toArray();
      open.add(0, List.copyOf(crossing));
    }
  }

  /** Sums over wide windows may be sparse, and then need the walk and its guide. */
  static boolean suits(WalkPlan plan) {
    for (Level level : plan.levels) {
      if (level.shares.length > 0 && level.domain.size() > MAX_WIDTH_UNDER_SUMS) {
        return false;
      }
    }
    return plan.circuit == null;
  }

  BigInteger count(int from) {
    if (from == levels.length) {
      return BigInteger.ONE;
    }
    if (read[from].length + open.get(from).size() >= from || from == levels.length - 1) {
      return countAfresh(from);
    }
    LongArrayList key = LongArrayList.newListWith(from);
    for (int variable : read[from]) {
      key.add(values[variable]);
    }
    open.get(from).forEach(share -> key.add(share.sumBefore(values)));
    BigInteger count = remembered.get(key);
    if (count == null) {
      count = countAfresh(from);
      if (remembered.size() == MAX_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(key, count);
    }
    return count;
  }

  private BigInteger countAfresh(int from) {
    Level level = levels[from];
    if (!level.bound(values, null)) {
      return BigInteger.ZERO;
    }
    long width = level.domain.within(level.low, level.high).size();
    if (!matters[from] && level.otherThan.variables().length == 0 && width < Long.MAX_VALUE) {
      return width == 0 ? BigInteger.ZERO : BigInteger.valueOf(width).multiply(count(from + 1));
    }
    BigInteger count = BigInteger.ZERO;
    for (level.start(level.low); level.hasUp; ) {
      long value = level.take();
      if (++steps % 4096 == 0) {
        session.tick();
      }
      if (!level.isTaken(value, values)) {
        values[level.variable] = value;
        count = count.add(count(from + 1));
      }
    }
    return count;
  }
}
