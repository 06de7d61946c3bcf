package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The source of a stream of values. Running it closes it. It frees its solver at the end, after an
 * error, and, where a stream is dropped unclosed, once it is collected.
 */
final class ValueSpliterator<T> implements Spliterator<T>, Runnable {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Settings settings;
  private final Function<Input, T> decoder;
  private final RunMonitor monitor;
  private final InputSource source;
  private final Shard shard;

  private @Nullable Cursor cursor;
  private Cleaner.@Nullable Cleanable release;
  private long given;
  private boolean ended;
  private volatile boolean closed;

  ValueSpliterator(Settings settings, ScopedContract contract, Function<Input, T> decoder) {
    this.settings = settings;
    this.decoder = decoder;
    this.monitor = new RunMonitor(settings.options());
    this.source = contract.inputs(monitor);
    this.shard = settings.shardIfAsked();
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
    boolean sound = false;
    try {
      boolean found = !ended && list(action, all);
      sound = true;
      return found;
    } finally {
      if (!sound) {
        run();
      }
      Reference.reachabilityFence(this);
    }
  }

  private boolean list(Consumer<? super T> action, boolean all) {
    Cursor values = open();
    while (values.advance()) {
      given++;
      action.accept(decoder.apply(values.current()));
      if (!all) {
        return true;
      }
      requireOpen();
    }
    end(values.isFinished());
    return false;
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This stream of values is closed. Ask its type for another.");
    }
  }

  private Cursor open() {
    if (cursor == null) {
      cursor = source.list(shard, settings.timeLimit);
      release = CLEANER.register(this, new Release(cursor));
    }
    return cursor;
  }

  private void end(boolean finished) {
    free();
    if (!finished) {
      throw new TargetException(
          "The stream reached its time limit before its end, so it is NOT exhaustive. Raise the"
              + " limit, or narrow the bounds.");
    }
    if (given == 0 && !otherShardsHaveValues()) {
      throw source.explainEmpty();
    }
    ended = true;
  }

  private boolean otherShardsHaveValues() {
    if (shard.isWhole()) {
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

  private synchronized void free() {
    Cleaner.Cleanable pending = release;
    release = null;
    if (pending != null) {
      pending.clean();
      if (monitor.options.statistics()) {
        monitor.options.log().accept(String.valueOf(monitor.statistics()));
      }
    }
  }

  /** The shares of a search interleave, so they would lose the order that a stream promises. */
  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return ended ? 0 : Long.MAX_VALUE;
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
