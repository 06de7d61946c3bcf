package io.jqwiktarget.engine.internal.model.scalar;

import io.jqwiktarget.engine.internal.model.ScalarType;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scalar with more values than the search steps through, such as a time. The checker knows each
 * value by its number. The search knows it by its <em>position</em> on a line, on which each place
 * in a value takes steps of its own size.
 */
public interface FineScalar extends ScalarType {
  /** Positions are billionths: of a second, or of one. */
  int SCALE = 9;

  /** The position of one second, or of one. */
  long UNIT = 1_000_000_000;

  /** The value at a position within {@link #reach}. */
  Object valueAt(BigInteger position);

  /** The position of the value that has a number. */
  BigInteger positionOf(BigInteger number);

  /** The least and the greatest position at which steps of some size give different values. */
  List<BigInteger> reach(long step);

  /** The least distance between two positions that the search may tell apart. */
  long finestStep();

  /** The step that a scope's text stands for. Null if it is one for another type. */
  @Nullable BigInteger step(String text);

  @Override
  default Kind kind() {
    return Kind.ADAPTED;
  }

  @Override
  default int scale() {
    return SCALE;
  }

  @Override
  default String name() {
    return raw().getSimpleName();
  }
}
