package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values that a state allows, in classes that each lead to one next state. States share these,
 * since a class such as the letters of Unicode has hundreds of ranges.
 */
final class ValueClasses {
  /** The numbers that describe one range: its first value, its last, and its class. */
  static final int PER_RANGE = 3;

  final Domain allowed;
  final Domain[] members;
  final long[] sizes;

  private final long[] starts;
  private final long[] ranges;

  /** The ranges ascend, and classes are numbered as they first occur. */
  ValueClasses(long[] ranges) {
    this.ranges = ranges;
    starts = new long[ranges.length / PER_RANGE];
    Domain.Builder all = new Domain.Builder();
    List<Domain.Builder> classes = new ArrayList<>();
    for (int at = 0; at < ranges.length; at += PER_RANGE) {
      if (ranges[at + 2] == classes.size()) {
        classes.add(new Domain.Builder());
      }
      classes.get((int) ranges[at + 2]).add(ranges[at], ranges[at + 1]);
      all.add(ranges[at], ranges[at + 1]);
      starts[at / PER_RANGE] = ranges[at];
    }
    allowed = all.build();
    members = new Domain[classes.size()];
    sizes = new long[members.length];
    Arrays.setAll(members, i -> classes.get(i).build());
    Arrays.setAll(sizes, i -> members[i].size());
  }

  /** The class of a value, or -1 if it is not allowed. */
  int classOf(long value) {
    int at = rangeAt(value);
    return at < 0 || value > ranges[at + 1] ? -1 : (int) ranges[at + 2];
  }

  /** A value up to which all from this one are in its class. */
  long endOfRun(long value) {
    int at = rangeAt(value);
    return at < 0 ? value : Math.max(value, ranges[at + 1]);
  }

  /** About how much memory it takes. */
  long bytes() {
    return 200 + 64L * starts.length + 48L * members.length;
  }

  private int rangeAt(long value) {
    int found = Arrays.binarySearch(starts, value);
    return PER_RANGE * (found < 0 ? -found - 2 : found);
  }
}
