package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.decode.TableDecoder;
import io.jqwiktarget.engine.internal.shape.ShapeClass;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.shape.ValueTable;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/** The values of one size in a table of values. Going to another costs nothing but its building. */
final class TableSearch implements SizeSearch {
  private static final int PARTS = 1024;
  private static final int LONGEST_PART = 4096;

  private final Goal goal;
  private final ShapeClass tuples;
  private final Share share;
  private final long partLength;
  private long rank = -1;
  private long endOfPart;
  private @Nullable TableDecoder decoder;

  /** The present value as a shape and numbers, which is only worked out on demand. */
  private @Nullable Skeleton skeleton;

  private long[] values = {};
  private long rankRead = -1;

  TableSearch(Goal goal, ShapeClass tuples, Share share) {
    this.goal = goal;
    this.tuples = tuples;
    this.share = share;
    partLength = Math.max(1, Math.min(LONGEST_PART, tuples.count() / PARTS));
  }

  @Override
  public boolean advance() {
    return ++rank < endOfPart || nextPart();
  }

  private boolean nextPart() {
    while (endOfPart < tuples.count()) {
      boolean single = share.wantsSingles();
      rank = endOfPart;
      endOfPart = Math.min(tuples.count(), rank + (single ? 1 : partLength));
      if (single ? share.takeSingle() : share.takeNext()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public BigInteger count() {
    return BigInteger.valueOf(tuples.count());
  }

  @Override
  public @Nullable Object build(int root, Decoding decoding) {
    if (decoder == null) {
      decoder = new TableDecoder(tuples);
    }
    return decoder.decode(rank, root, decoding);
  }

  @Override
  public Skeleton skeleton() {
    read();
    return Objects.requireNonNull(skeleton);
  }

  @Override
  public long[] values() {
    read();
    return values;
  }

  private void read() {
    if (rankRead != rank) {
      IntArrayList choices = new IntArrayList();
      LongArrayList numbers = new LongArrayList();
      ValueTable.read(tuples, rank).forEach(root -> root.write(choices, numbers));
      int[] shape = choices.toArray();
      if (skeleton == null || !Arrays.equals(skeleton.shape(), shape)) {
        skeleton = new Skeleton(goal, shape);
      }
      values = numbers.toArray();
      rankRead = rank;
    }
  }
}
