package io.jqwiktarget.engine.spi;

import java.util.ArrayList;
import java.util.List;

/** Goes through valid inputs, smallest first. It holds a solver until it ends or is closed. */
public interface Cursor extends AutoCloseable {
  /** Moves to the next input. False at the end of the inputs or of the time. Throws once closed. */
  boolean advance();

  /** The input that the last advance reached, valid until the next. */
  Input current();

  /** Whether it has proved that no input is left. */
  boolean isFinished();

  /** The size that it has reached. Every smaller input has been given. */
  int sizeReached();

  /**
   * The order is cut into numbered parts, each of which is in one shard. This is the number of the
   * current input's part, so it says which of two inputs from different shards comes first.
   */
  long part();

  /** {@linkplain Input#keep Keeps} the next inputs, up to so many. */
  default List<Input> take(int most) {
    List<Input> inputs = new ArrayList<>();
    while (inputs.size() < most && advance()) {
      inputs.add(current().keep());
    }
    return inputs;
  }

  @Override
  void close();
}
