package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.shape.ShapeClass.Production;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the shapes of one size, each once. A shape is the choice made at each site that has
 * one, in preorder; {@link Skeleton} reads it.
 */
public final class ShapeIterator {
  /** The classes that are still to be given a shape, the next one first, and in how many ways. */
  private record Pending(ShapeClass first, @Nullable Pending rest, long ways) {
    Pending(ShapeClass first, @Nullable Pending rest) {
      this(first, rest, ShapeClass.times(first.count(), waysOf(rest)));
    }

    static long waysOf(@Nullable Pending pending) {
      return pending == null ? 1 : pending.ways();
    }
  }

  private static final class Frame {
    final Pending pending;
    final int start;
    final long rank;
    int next;

    Frame(Pending pending, int start, long rank) {
      this.rank = rank;
      this.pending = pending;
      this.start = start;
    }
  }

  private final List<Frame> frames = new ArrayList<>();
  private int[] choices = new int[16];
  private final long count;
  private int length;
  private long rank;
  private @Nullable NavigableSet<int[]> wanted;

  ShapeIterator(ShapeClass all) {
    frames.add(new Frame(new Pending(all, null), 0, 0));
    count = all.count();
  }

  /** How many shapes there are, those that are skipped included. */
  public long count() {
    return count;
  }

  /** How many shapes come before the last one given, those that were skipped included. */
  public long rank() {
    return rank;
  }

  /** The next shape, or null after the last. */
  public int @Nullable [] next() {
    while (!frames.isEmpty()) {
      Frame frame = frames.get(frames.size() - 1);
      List<Production> productions = frame.pending.first().productions;
      if (frame.next == productions.size()) {
        frames.remove(frames.size() - 1);
        continue;
      }
      Production production = productions.get(frame.next++);
      int[] own = production.choices();
      length = frame.start + own.length;
      choices = length > choices.length ? Arrays.copyOf(choices, 2 * length) : choices;
      System.arraycopy(own, 0, choices, frame.start, own.length);
      if (isWanted()) {
        Pending pending = frame.pending.rest();
        long passed = ShapeClass.times(production.first(), Pending.waysOf(pending));
        rank = Math.min(ShapeClass.COUNTLESS, frame.rank + passed);
        for (int i = production.parts().length - 1; i >= 0; i--) {
          pending = new Pending(production.parts()[i], pending);
        }
        if (pending == null) {
          return Arrays.copyOf(choices, length);
        }
        frames.add(new Frame(pending, length, rank));
      }
    }
    return null;
  }

  /**
   * Skips the further shapes of the last one's production that start as it does, for so many
   * choices.
   */
  public void skip(int prefix) {
    while (frames.get(frames.size() - 1).start >= prefix) {
      frames.remove(frames.size() - 1);
    }
  }

  /** Skips all further shapes but these, and keeps the order. */
  public void keepOnly(Collection<int[]> shapes) {
    wanted = new TreeSet<>(Arrays::compare);
    wanted.addAll(shapes);
  }

  private boolean isWanted() {
    if (wanted == null) {
      return true;
    }
    int[] prefix = Arrays.copyOf(choices, length);
    int[] shape = wanted.ceiling(prefix);
    return shape != null
        && shape.length >= prefix.length
        && Arrays.equals(prefix, 0, prefix.length, shape, 0, prefix.length);
  }
}
