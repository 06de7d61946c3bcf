package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.solver.SolverSession;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the solutions of a plan that needs no intervals. How many ways there are to go on from a
 * level depends only on the values, partial sums and states of diagrams that later levels read, so
 * each such count is worked out once.
 */
final class SolutionCounter {
  private static final int MAX_LONGS = 6 << 20;
  private static final int LONGS_PER_ENTRY = 20;
  private static final int MAX_WIDTH_UNDER_SUMS = 1 << 12;

  private final Level[] levels;
  private final long[] values;
  private final SolverSession session;
  private final @Nullable DiagramChecks diagrams;
  private final int[][] read;
  private final List<List<Level.Share>> open = new ArrayList<>();
  private final boolean[] matters;
  private final Map<LongBuffer, BigInteger> remembered = new HashMap<>();
  private int longs;
  private int steps;

  private SolutionCounter(WalkPlan plan) {
    this.levels = plan.levels;
    session = plan.context.session;
    diagrams = plan.checks == null ? null : plan.checks.diagrams;
    if (diagrams != null) {
      diagrams.reset();
    }
    values = plan.values;
    read = new int[levels.length][];
    matters = new boolean[levels.length];
    BitSet needed = new BitSet();
    List<Level.Share> crossing = new ArrayList<>();
    for (int i = levels.length - 1; i >= 0; i--) {
      Level level = levels[i];
      if (diagrams != null) {
        diagrams.addVariablesReadAgain(level, needed);
      }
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
    return plan.checks == null || plan.checks.intervals == null;
  }

  static BigInteger count(WalkPlan plan) {
    return new SolutionCounter(plan).count(0);
  }

  private BigInteger count(int from) {
    if (from == levels.length) {
      return BigInteger.ONE;
    }
    if (read[from].length + open.get(from).size() >= from || from == levels.length - 1) {
      return countAfresh(from);
    }
    LongStream.Builder state = LongStream.builder().add(from);
    for (int variable : read[from]) {
      state.add(values[variable]);
    }
    open.get(from).forEach(share -> state.add(share.sumBefore(values)));
    if (diagrams != null) {
      diagrams.describeFrom(levels[from], state);
    }
    LongBuffer key = LongBuffer.wrap(state.build().toArray());
    BigInteger count = remembered.get(key);
    if (count == null) {
      count = countAfresh(from);
      longs += key.limit() + LONGS_PER_ENTRY;
      if (longs > MAX_LONGS) {
        remembered.clear();
        longs = 0;
      }
      remembered.put(key, count);
    }
    return count;
  }

  private BigInteger countAfresh(int from) {
    Level level = levels[from];
    if (!(diagrams == null ? level.bound(values, -1) : diagrams.enter(level))) {
      return BigInteger.ZERO;
    }
    boolean mayBeTaken = !level.narrow && level.otherThan.variables().length > 0;
    BigInteger count = BigInteger.ZERO;
    for (level.start(level.low); level.hasUp; ) {
      long value = level.up;
      long last = matters[from] || mayBeTaken ? value : level.endOfRun();
      last = diagrams == null ? last : Math.min(last, diagrams.endOfRun(level, value));
      level.passUpTo(last);
      if (++steps % 4096 == 0) {
        session.tick();
      }
      values[level.variable] = value;
      if (!level.isTaken(value, values) && (diagrams == null || diagrams.accepts(level, value))) {
        BigInteger each = count(from + 1);
        count = count.add(last == value ? each : each.multiply(width(value, last)));
      }
    }
    return count;
  }

  private static BigInteger width(long first, long last) {
    return BigInteger.valueOf(last).subtract(BigInteger.valueOf(first)).add(BigInteger.ONE);
  }
}
