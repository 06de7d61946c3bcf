package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Input;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;

/**
 * An iterator that owns a cursor. jqwik drops iterators without a word, so the cursor closes at its
 * end, at the end of the property, or when the iterator is collected, whichever is first.
 */
final class CursorIterator<T> implements Iterator<T> {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Cursor cursor;
  private final Function<Input, T> decoder;
  private final Cleaner.Cleanable closer;
  private boolean advanced;
  private boolean ended;

  CursorIterator(Cursor cursor, Function<Input, T> decoder, RunningProperty surroundings) {
    this.cursor = cursor;
    this.decoder = decoder;
    Runnable close = new Close(cursor, surroundings);
    surroundings.onClose(close);
    closer = CLEANER.register(this, close);
  }

  @Override
  public boolean hasNext() {
    if (!advanced && !ended) {
      try {
        advanced = cursor.advance();
      } finally {
        ended = !advanced;
        if (ended) {
          closer.clean();
        }
        Reference.reachabilityFence(this);
      }
    }
    return advanced;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    advanced = false;
    try {
      return decoder.apply(cursor.current());
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  private static final class Close implements Runnable {
    private final Cursor cursor;
    private final RunningProperty surroundings;
    private boolean done;

    Close(Cursor cursor, RunningProperty surroundings) {
      this.cursor = cursor;
      this.surroundings = surroundings;
    }

    @Override
    public synchronized void run() {
      if (!done) {
        done = true;
        surroundings.forget(this);
        cursor.close();
      }
    }
  }
}
