package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.run.Coverage;
import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.Problem;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The source of a stream of values. Running it closes it. It frees its solver at the end, after an
 * error, and, where a stream is dropped unclosed, once it is collected.
 */
final class ValueSpliterator<T> implements Spliterator<T>, Runnable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Space space;
  private final RefinedType<T> type;
  private final Problem problem;
  private final Options options;
  private @Nullable Cursor cursor;
  private Cleaner.@Nullable Cleanable release;
  private boolean any;
  private boolean ended;
  private boolean closed;

  ValueSpliterator(Space space, RefinedType<T> type) {
    this.space = space;
    this.type = type;
    this.problem = space.buildable();
    this.options = space.settings.unshardedUnlessAsked();
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    return advance(action, false);
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    advance(action, true);
  }

  private boolean advance(Consumer<? super T> action, boolean all) {
    requireOpen();
    if (ended) {
      return false;
    }
    boolean sound = false;
    try {
      Cursor values = open();
      while (values.advance()) {
        any = true;
        action.accept(type.decode(values.current()));
        if (!all) {
          sound = true;
          return true;
        }
        requireOpen();
      }
      end(values.coverage());
      sound = true;
      return false;
    } finally {
      if (!sound) {
        run();
      }
      Reference.reachabilityFence(this);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This stream of values is closed. Ask its type for another.");
    }
  }

  private Cursor open() {
    if (cursor == null) {
      cursor = problem.enumerate(space.noGivens(), options);
      release = CLEANER.register(this, new Release(cursor));
    }
    return cursor;
  }

  private void end(Coverage coverage) {
    free();
    if (!coverage.finished()) {
      throw new TargetException(
          "The stream reached its time limit before its end. "
              + coverage
              + ". Raise the limit, or narrow the bounds.");
    }
    if (!any) {
      space.requireInputs(options);
    }
    ended = true;
  }

  @Override
  public void run() {
    closed = true;
    free();
  }

  private void free() {
    Cleaner.Cleanable pending = release;
    release = null;
    if (pending != null && cursor != null) {
      String statistics = options.statistics() ? cursor.statistics().toString() : null;
      pending.clean();
      if (statistics != null) {
        options.log().accept(statistics);
      }
    }
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | IMMUTABLE;
  }

  private record Release(Cursor cursor) implements Runnable {
    @Override
    public void run() {
      cursor.close();
    }
  }
}
