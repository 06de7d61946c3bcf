package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.ReferenceSearch;
import io.jqwiktarget.engine.internal.search.Search;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.RunOptions;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over a search. It is its own current input, so that a tuple costs no allocation. */
final class SearchCursor extends Decoding implements Cursor, Input {
  private enum Status {
    RUNNING,
    FINISHED,
    STOPPED
  }

  private final RunContext context;

  private final SolverSession session;
  private final Search search;
  private final StridedClock clock = new StridedClock();

  private final boolean timed;
  private Status status = Status.RUNNING;
  private boolean closed;
  private @Nullable Decoder decoder;

  /** The current input as a tuple, made only where it has functions or sampled fields. */
  private @Nullable KeptInput tuple;

  private long part = -1;
  private long placeInPart;
  private long inputs;
  private long searching;
  private long decoding;

  SearchCursor(RunContext context, Shard shard, @Nullable Duration timeLimit) {
    this.context = context;

    RunOptions options = context.monitor.options;
    session = context.newSession(timeLimit);
    search =
        options.reference()
            ? new ReferenceSearch(context.goal(), session)
            : DefaultSearch.of(context.goal(), session);
    session.onTick(now -> context.monitor.heartbeat().beat(inputs, search.size()));
    search.keepShare(shard.index() - 1, shard.count());
    timed = options.statistics();
    searching = search.unfolding();
  }

  @Override
  public boolean advance() {
    requireOpen();
    if (status != Status.RUNNING) {
      return false;
    }
    long start = timed ? System.nanoTime() : 0;
    boolean found = false;
    try {
      found = nextOfShard();
      status = found ? Status.RUNNING : Status.FINISHED;
    } catch (SolverSession.OutOfTime e) {
      // The coverage says so.
    } finally {
      searching += timed ? System.nanoTime() - start : 0;
      if (!found) {
        status = status == Status.RUNNING ? Status.STOPPED : status;
        session.close();
      }
    }
    return found;
  }

  private boolean nextOfShard() {
    if (!search.advance()) {
      return false;
    }
    if (clock.isDue()) {
      long now = session.elapsed();
      clock.saw(now);
      session.tick(now);
    }
    placeInPart = part == search.part() ? placeInPart + 1 : 0;
    part = search.part();
    tuple = null;
    inputs++;
    return true;
  }

  @Override
  public Input current() {
    return this;
  }

  @Override
  public @Nullable Object decode(int parameter) {
    requireOpen();
    long start = timed ? System.nanoTime() : 0;
    Object value = search.build(context.roots[parameter], this);
    decoding += timed ? System.nanoTime() - start : 0;
    return value;
  }

  @Override
  protected @Nullable Object supply(Site site, int ordinal) {
    if (tuple == null) {
      tuple = newTuple();
    }
    long seed = tuple.seed;
    return tuple.supply(site, ordinal, List.of(), () -> seed);
  }

  @Override
  public int size() {
    return search.size();
  }

  @Override
  public long magnitude() {
    return newTuple().magnitude();
  }

  @Override
  public boolean nextAnswers() {
    if (tuple == null || status != Status.RUNNING || !tuple.nextAnswers()) {
      return false;
    }
    inputs++;
    return true;
  }

  @Override
  public @Nullable AssertionError brokenPrecondition() {
    return tuple == null ? null : tuple.brokenPrecondition();
  }

  @Override
  public Input keep() {
    return tuple == null ? newTuple() : tuple.keep();
  }

  @Override
  public Input resample(long seed) {
    return newTuple().resample(seed);
  }

  @Override
  public boolean isFinished() {
    return status == Status.FINISHED;
  }

  @Override
  public long part() {
    return part;
  }

  @Override
  public int sizeReached() {
    return search.size();
  }

  private SearchStatistics statistics() {
    long widening = Math.max(0, searching - session.solving() - search.unfolding());
    return new SearchStatistics(
        session.calls(),
        session.models(),
        search.shapes(),
        inputs,
        Duration.ofNanos(session.solving()),
        Duration.ofNanos(search.unfolding()),
        Duration.ofNanos(widening),
        Duration.ofNanos(decoding));
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      session.close();
      context.monitor.add(statistics());
    }
  }

  private KeptInput newTuple() {
    // The same in any share, so that an input's sampled fields are too.
    long position = part + 1 + (placeInPart << Integer.SIZE);
    Decoder ofShape = Decoder.of(search.skeleton(), decoder);
    decoder = ofShape;
    return new KeptInput(
        context,
        ofShape,
        search.values().clone(),
        KeptInput.mix(context.seed, position),
        new CallHistory(false));
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The run is closed.");
    }
  }
}
