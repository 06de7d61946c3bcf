package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Goes through one share of the values of one size. */
interface SizeSearch {
  boolean advance();

  /** Counts the values of all shares, in place of going through them. */
  BigInteger count();

  Skeleton skeleton();

  long[] values();

  @Nullable Object build(int root, Decoding decoding);
}
