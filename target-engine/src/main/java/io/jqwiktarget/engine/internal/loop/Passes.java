package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Goes through the inputs for one value of the givens after another, with one cursor at most. */
final class Passes<V> implements AutoCloseable {
  private final RunInputs<V> inputs;
  private final TryBudget budget;

  private List<V> givens = List.of();
  private @Nullable Cursor cursor;
  private Iterator<Input> replay = Collections.emptyIterator();
  private @Nullable SplittableRandom replaySeeds;
  private boolean open;
  private boolean empty;
  private boolean repeated;
  private boolean timedOut;
  private boolean inOtherShards;
  private int sizeReached;
  private long finished;

  Passes(RunInputs<V> inputs, TryBudget budget) {
    this.inputs = inputs;
    this.budget = budget;
  }

  /**
   * Starts a pass. With {@code mayRecur}, a short one is held, so that it needs no solver again.
   */
  void start(List<V> values, boolean mayRecur) {
    givens = values;
    RunInputs.Smallest held = mayRecur ? inputs.smallest(values, budget.timeForCursor()) : null;
    if (held != null && held.isAll()) {
      replay = held.inputs().iterator();
      replaySeeds = new SplittableRandom(inputs.seed());
    } else {
      cursor = inputs.source(values).list(inputs.shard, budget.timeForCursor());
    }
    open = true;
    empty = true;
  }

  /** From now on, passes go over what the run has seen, and are no news for its report. */
  void repeat() {
    repeated = true;
    inputs.monitor.countSkips(false);
  }

  /** Null between passes, and at the end of the time. */
  @Nullable Input next() {
    Cursor walking = cursor;
    Input found = walking == null ? nextHeld() : walking.advance() ? walking.current() : null;
    if (found != null) {
      empty = false;
      sizeReached = found.size();
    } else if (open) {
      end();
    }
    return found;
  }

  private @Nullable Input nextHeld() {
    Input found = null;
    while (found == null && replay.hasNext()) {
      Input held = replay.next();
      found = held.resample(Objects.requireNonNull(replaySeeds).nextLong());
    }
    return found;
  }

  /** Goes past the inputs that an earlier walk of this pass has tried, and gives the next. */
  @Nullable Input resumeAfter(long tried) {
    inputs.monitor.countSkips(false);
    Input found = next();
    for (long left = tried; left > 0 && found != null; left--) {
      found = next();
    }
    inputs.monitor.countSkips(!repeated);
    return found;
  }

  List<V> givens() {
    return givens;
  }

  /** The present input's {@linkplain Cursor#part part}. */
  long part() {
    return cursor == null ? 0 : cursor.part();
  }

  /** The passes that had an input, and reached their end. */
  long finished() {
    return finished;
  }

  boolean timedOut() {
    return timedOut;
  }

  /** Whether the passes had no input because the other shards have them all. */
  boolean isLeftToOtherShards() {
    return inOtherShards;
  }

  /** Every smaller input of the present pass has been given. */
  int sizeReached() {
    return sizeReached;
  }

  @Override
  public void close() {
    Cursor walking = cursor;
    cursor = null;
    open = false;
    if (walking != null) {
      walking.close();
    }
  }

  private void end() {
    if (cursor != null && !cursor.isFinished()) {
      timedOut = true;
      sizeReached = cursor.sizeReached();
    } else if (!empty) {
      finished++;
    } else if (!repeated) {
      inputs.passOver(givens);
    }
    close();
    if (finished == 0 && !timedOut && !inputs.shard.isWhole() && !inOtherShards) {
      inOtherShards = inputs.existInAnyShard(givens);
    }
  }
}
