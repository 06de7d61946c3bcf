package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.run.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.values.Head;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Walks the refined tuples for one value of the givens after another, with one cursor at most. */
final class Passes implements AutoCloseable {
  private final Tuples tuples;
  private final TryBudget budget;
  private final Shard shard;
  private final boolean repeating;
  private List<Shrinkable<Object>> givens = List.of();
  private @Nullable List<Shrinkable<Object>> firstGivens;
  private @Nullable Cursor cursor;
  private Iterator<Input> replay = Collections.emptyIterator();
  private boolean open;
  private boolean empty;
  private boolean timedOut;
  private boolean inOtherShards;
  private int completeSize = -1;
  private long finished;
  private long passedOver;

  /** Where the same givens may come again, short passes are replayed without the solver. */
  Passes(Tuples tuples, TryBudget budget, Shard shard, boolean repeating) {
    this.tuples = tuples;
    this.budget = budget;
    this.shard = shard;
    this.repeating = repeating;
  }

  void start(List<Shrinkable<Object>> values) {
    givens = values;
    firstGivens = firstGivens == null ? values : firstGivens;
    Head head = repeating && !tuples.hasFunctions() ? tuples.head(values, budget.timeLeft()) : null;
    if (head != null && head.isAll()) {
      replay = head.inputs().iterator();
    } else {
      cursor = tuples.open(values, budget.timeLeft());
    }
    open = true;
    empty = true;
  }

  /** Null between passes, and at the end of the time. */
  @Nullable Input next() {
    Cursor walking = cursor;
    if (walking != null ? walking.advance() : replay.hasNext()) {
      empty = false;
      Input found = walking != null ? walking.current() : replay.next();
      completeSize = found.size() - 1;
      return found;
    }
    if (open) {
      end();
    }
    return null;
  }

  /** Goes past the tuples that an earlier walk of this pass has tried. */
  void skip(long count) {
    long left = count;
    while (left > 0 && next() != null) {
      left--;
    }
  }

  List<Shrinkable<Object>> givens() {
    return givens;
  }

  /** The passes that had a tuple, and were walked to their end. */
  long finished() {
    return finished;
  }

  /** The passes that had none. */
  long passedOver() {
    return passedOver;
  }

  boolean timedOut() {
    return timedOut;
  }

  /** The size up to which the present pass has been tried in full, or -1. */
  int completeSize() {
    return completeSize;
  }

  /** Why a run has no first try. */
  RuntimeException nothingToTry() {
    if (inOtherShards && !timedOut) {
      return new TestAbortedException(
          "Shard %s has no share of this small scope. The other shards run it.".formatted(shard));
    }
    if (timedOut || firstGivens == null) {
      return new TargetException(
          ("No valid input was found in %s s, so nothing was tested. "
                  + "Allow more with @Scope(seconds = ...), or narrow the scope.")
              .formatted(budget.elapsed().toSeconds()));
    }
    return tuples.explainEmpty(Objects.requireNonNull(firstGivens), passedOver);
  }

  @Override
  public void close() {
    Cursor walking = cursor;
    cursor = null;
    open = false;
    if (walking != null) {
      tuples.close(walking);
    }
  }

  private void end() {
    if (cursor != null && !cursor.coverage().finished()) {
      timedOut = true;
      completeSize = cursor.coverage().completeSize();
    } else if (empty) {
      passedOver++;
    } else {
      finished++;
    }
    close();
    if (finished == 0 && !timedOut && !shard.isWhole() && !inOtherShards) {
      inOtherShards = tuples.exist(givens);
    }
  }
}
