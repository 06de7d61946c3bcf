package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The constraints that read one narrow level and then only one more, merged into what each value
 * leaves of the later levels. Most constraints under nested quantifiers are such.
 */
final class PairTable {
  private final Level[] levels;
  private final Level level;
  private final List<Diagram> starts = new ArrayList<>();
  private final List<int[]> levelsOf = new ArrayList<>();
  private final long[][] rows = new long[Long.SIZE][];

  PairTable(Level[] levels, Level level) {
    this.levels = levels;
    this.level = level;
  }

  static boolean suits(Diagram start, int[] levelOfSlot, Level[] levels) {
    return start.remainingReads() == 2
        && start.isOrdered()
        && Arrays.stream(levelOfSlot).allMatch(position -> levels[position].narrow);
  }

  void add(Diagram start, int[] levelOfSlot) {
    starts.add(start);
    levelsOf.add(levelOfSlot);
  }

  /** In turn a later level, and the bits that a value of this one leaves it. */
  long[] leftBy(long value) {
    int place = (int) (value - level.base);
    if (rows[place] == null) {
      rows[place] = merge(value);
    }
    return rows[place];
  }

  private long[] merge(long value) {
    long[] row = new long[2 * starts.size()];
    int length = 0;
    for (int i = 0; i < starts.size(); i++) {
      Diagram state = starts.get(i).after(value);
      if (state.slot() >= 0) {
        int position = levelsOf.get(i)[state.slot()];
        int at = 0;
        while (at < length && row[at] != position) {
          at += 2;
        }
        long bits = state.allowedBitsFrom(levels[position].base);
        row[at] = position;
        row[at + 1] = at == length ? bits : row[at + 1] & bits;
        length = Math.max(length, at + 2);
      }
    }
    return Arrays.copyOf(row, length);
  }
}
