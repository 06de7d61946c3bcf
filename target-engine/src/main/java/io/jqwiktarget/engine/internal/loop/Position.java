package io.jqwiktarget.engine.internal.loop;

/** Where a try stands in the order of a whole run. Draws come after all that is listed. */
public record Position(int size, long part, int thread) implements Comparable<Position> {
  static final int DRAWN = Integer.MAX_VALUE;

  @Override
  public int compareTo(Position other) {
    if (size != other.size) {
      return Integer.compare(size, other.size);
    }
    return part != other.part
        ? Long.compare(part, other.part)
        : Integer.compare(thread, other.thread);
  }
}
