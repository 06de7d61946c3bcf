package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import org.jspecify.annotations.Nullable;

/** Goes through the values of a goal in order of size, each once. */
public interface Search {
  /**
   * Leaves out all but one share of the values, and the work of finding the others. The order is
   * cut into numbered parts, the same on every machine, and each part is in one share. Share i of n
   * is exactly the shares i, i + n and so on of any multiple of n. Call it before advancing.
   *
   * @param index from 0
   */
  void keepShare(int index, int count);

  /** The number of the present value's part. Of two values, that of the lower part comes first. */
  long part();

  /** Builds a root of the present value. It may share immutable parts with earlier values. */
  @Nullable Object build(int root, Decoding decoding);

  /** Moves to the next value. False only where it is proved that there is no other. */
  boolean advance();

  /**
   * The shape of the present value. It is the same object for as long as the shape lasts. It may
   * cost far more than {@link #build} does, and so may the values.
   */
  Skeleton skeleton();

  /** The present value of each of the skeleton's variables. The array changes in place. */
  long[] values();

  /** The size being searched. All smaller values have been given. */
  int size();

  /** The shapes looked at so far. */
  long shapes();

  /** The time spent on unfolding, in nanoseconds. */
  long unfolding();
}
