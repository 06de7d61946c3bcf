package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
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

  CursorIterator(Cursor cursor, Function<Input, T> decoder, RunningProperty property) {
    this.cursor = cursor;
    this.decoder = decoder;
    Runnable close = new Close(cursor, property);
    property.onClose(close);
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
    private final RunningProperty property;
    private boolean done;

    Close(Cursor cursor, RunningProperty property) {
      this.cursor = cursor;
      this.property = property;
    }

    @Override
    public synchronized void run() {
      if (!done) {
        done = true;
        property.forget(this);
        cursor.close();
      }
    }
  }
}
