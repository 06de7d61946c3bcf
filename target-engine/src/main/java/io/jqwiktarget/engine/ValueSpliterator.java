package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.InputSource;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Locale;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The source of a stream of values. Running it closes it. It frees its solver at the end, after an
 * error, and, where a stream is dropped unclosed, once it is collected.
 */
final class ValueSpliterator<T> implements Spliterator<T>, Runnable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Settings settings;
  private final RefinedType<T> type;
  private final RunMonitor monitor;
  private final InputSource source;

  private @Nullable Cursor cursor;
  private Cleaner.@Nullable Cleanable release;
  private long given;
  private boolean ended;
  private boolean closed;

  ValueSpliterator(Settings settings, ScopedContract contract, RefinedType<T> type) {
    this.settings = settings;
    this.type = type;
    this.monitor = new RunMonitor(settings.options());
    this.source = contract.inputs(monitor);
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
        given++;
        action.accept(type.decode(values.current()));
        if (!all) {
          sound = true;
          return true;
        }
        requireOpen();
      }
      end(values.isFinished());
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
      cursor = source.list(settings.shardIfAsked(), settings.timeLimit);
      release = CLEANER.register(this, new Release(cursor));
    }
    return cursor;
  }

  private void end(boolean finished) {
    free();
    if (!finished) {
      throw new TargetException(
          String.format(
              Locale.ROOT,
              "The stream reached its time limit after %,d values, so it is NOT exhaustive. Raise"
                  + " the limit, or narrow the bounds.",
              given));
    }
    if (given == 0 && !otherShardsHaveValues()) {
      throw source.explainEmpty();
    }
    ended = true;
  }

  private boolean otherShardsHaveValues() {
    if (settings.shardIfAsked().isWhole()) {
      return false;
    }
    try (Cursor whole = source.list(Shard.WHOLE, null)) {
      return whole.advance();
    }
  }

  @Override
  public void run() {
    closed = true;
    free();
  }

  private void free() {
    Cleaner.Cleanable pending = release;
    release = null;
    if (pending != null) {
      pending.clean();
      if (monitor.options.statistics()) {
        monitor.options.log().accept(String.valueOf(monitor.statistics()));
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
