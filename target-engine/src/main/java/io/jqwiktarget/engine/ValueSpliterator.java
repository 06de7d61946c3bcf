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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The source of a stream of values. Running it closes it. It frees its solver at the end, after an
 * error, and, where a stream is dropped unclosed, once it is collected.
 *
 * <p>It splits into the first values, and then a piece of the rest for each thread. Each piece has
 * a search of its own.
 */
final class ValueSpliterator<T> implements Spliterator<T>, Runnable {
  private static final Cleaner CLEANER = Cleaner.create();

  /** So many values keep their order in a parallel stream. Fewer are not worth another search. */
  private static final int UNSPLIT = 4096;

  private final Settings settings;
  private final ScopedContract contract;
  private final Function<Input, T> decoder;
  private final RunMonitor monitor;
  private final InputSource source;
  private final List<ValueSpliterator<T>> pieces = new CopyOnWriteArrayList<>();

  private Shard shard;
  private long started;
  private @Nullable Cursor cursor;
  private Cleaner.@Nullable Cleanable release;
  private long given;
  private boolean ended;
  private volatile boolean closed;

  /** What the first values cover: the parts before this one, and so many values of it. */
  private long firstPart = -1;

  private long takenOfPart;
  private int pieceCount;
  private @Nullable ValueSpliterator<T> own;

  ValueSpliterator(Settings settings, ScopedContract contract, Function<Input, T> decoder) {
    this.settings = settings;
    this.contract = contract;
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
      boolean found = !ended && (pieceCount > 0 ? advancePieces(action, all) : list(action, all));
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
      if (firstPart >= 0 && wasTaken(values.part())) {
        continue;
      }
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

  private boolean wasTaken(long part) {
    return part < firstPart || (part == firstPart && takenOfPart-- > 0);
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("This stream of values is closed. Ask its type for another.");
    }
  }

  private Cursor open() {
    if (cursor == null) {
      started = firstPart < 0 ? System.nanoTime() : started;
      Duration limit = settings.timeLimit;
      cursor =
          source.list(shard, limit == null ? null : limit.minusNanos(System.nanoTime() - started));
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
    if (given == 0 && firstPart < 0 && !otherShardsHaveValues()) {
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
    pieces.forEach(ValueSpliterator::run);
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

  @Override
  public @Nullable Spliterator<T> trySplit() {
    if (pieceCount > 0) {
      return own == null && pieces.size() < pieceCount - 1 ? nextPiece() : null;
    }
    ForkJoinPool pool = ForkJoinTask.getPool();
    int threads =
        pool != null && pool != ForkJoinPool.commonPool()
            ? pool.getParallelism()
            : ForkJoinPool.getCommonPoolParallelism() + 1;
    return cursor == null && firstPart < 0 && threads > 1 ? takeFirstValues(threads) : null;
  }

  private Spliterator<T> takeFirstValues(int threads) {
    List<T> first = new ArrayList<>();
    long part = -1;
    long ofPart = 0;
    while (first.size() < UNSPLIT && tryAdvance(first::add)) {
      long present = open().part();
      ofPart = present == part ? ofPart + 1 : 1;
      part = present;
    }
    if (!ended) {
      free();
      firstPart = part;
      takenOfPart = ofPart;
      pieceCount = threads;
    }
    return first.spliterator();
  }

  private ValueSpliterator<T> nextPiece() {
    ValueSpliterator<T> piece = new ValueSpliterator<>(settings, contract, decoder);
    piece.shard = shard.piece(pieces.size(), pieceCount);
    piece.started = started;
    piece.firstPart = firstPart;
    piece.takenOfPart = takenOfPart;
    pieces.add(piece);
    return piece;
  }

  /** Goes through the pieces that were not split off. */
  private boolean advancePieces(Consumer<? super T> action, boolean all) {
    while (own == null || !own.advance(action, all)) {
      if (pieces.size() == pieceCount) {
        return false;
      }
      own = nextPiece();
    }
    return true;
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
