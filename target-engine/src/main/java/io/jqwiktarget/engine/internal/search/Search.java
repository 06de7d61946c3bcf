package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.shape.Skeleton;

/** Goes through the values of a goal in order of size, each once. */
public interface Search {
  /** Moves to the next value. False only where it is proved that there is no other. */
  boolean advance();

  /** The shape of the present value. It is the same object for as long as the shape lasts. */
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
