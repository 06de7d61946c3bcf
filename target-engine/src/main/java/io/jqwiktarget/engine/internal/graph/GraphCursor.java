package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.graph.search.FoundGraph;
import io.jqwiktarget.engine.internal.graph.search.GraphListing;
import io.jqwiktarget.engine.internal.graph.search.GraphSearch;
import io.jqwiktarget.engine.internal.run.SearchStatistics;
import io.jqwiktarget.engine.internal.run.StridedClock;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes through the graphs, and for each through the values of the other parameters. */
final class GraphCursor implements Cursor {
  private final GraphSource source;
  private final Shard shard;
  private final SolverSession session;
  private final GraphSearch search;
  private final GraphListing graphs;
  private final @Nullable RepeatedInputs others;
  private final StridedClock clock = new StridedClock();
  private @Nullable FoundGraph graph;
  private @Nullable Input current;

  /** Its remainder says whose share the current input is. */
  private long place;

  private long ordinal = -1;
  private long inputs;
  private boolean running = true;
  private boolean finished;
  private boolean closed;

  GraphCursor(GraphSource source, Shard shard, @Nullable Duration timeLimit) {
    this.source = source;
    this.shard = shard;
    session = source.context.newSession(timeLimit);
    search = source.problem.open(session);
    graphs = new GraphListing(search, source.context.monitor::rejectedBy);
    others = source.others == null ? null : new RepeatedInputs(source.others, session, timeLimit);
    session.onTick(now -> source.context.monitor.heartbeat().beat(inputs, graphs.objects()));
  }

  @Override
  public boolean advance() {
    if (closed) {
      throw new IllegalStateException("The run is closed.");
    }
    boolean found = false;
    try {
      found = running && nextOfShard();
      finished |= running && !found;
    } catch (SolverSession.OutOfTime e) {
      // It is not finished, and the coverage says so.
      current = null;
    } finally {
      running = found;
    }
    return found;
  }

  @Override
  public Input current() {
    return Objects.requireNonNull(current);
  }

  @Override
  public boolean isFinished() {
    return finished;
  }

  @Override
  public long part() {
    return ordinal;
  }

  @Override
  public int sizeReached() {
    return graphs.objects();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      if (others != null) {
        others.close();
      }
      graphs.reportRejections();
      search.close();
      Duration solving = Duration.ofNanos(session.solving());
      source.context.monitor.add(
          new SearchStatistics(
              session.calls(),
              session.models(),
              graphs.shapes(),
              inputs,
              solving,
              Duration.ZERO,
              Duration.ZERO,
              Duration.ZERO));
    }
  }

  private boolean nextOfShard() {
    while (nextPair()) {
      ordinal++;
      if (clock.isDue()) {
        long now = session.elapsed();
        clock.saw(now);
        session.tick(now);
      }
      if (shard.isWhole() || Math.floorMod(place++, shard.count()) == shard.index() - 1) {
        inputs++;
        return true;
      }
    }
    return false;
  }

  private boolean nextPair() {
    Input beside = others == null || graph == null ? null : others.next();
    if (beside == null) {
      graph = graphs.next();
      if (graph == null) {
        source.objects.reportReach(graphs);
        return false;
      }
      // A rule may read in another order in another process, so a graph's position cannot be used.
      place = shard.isWhole() ? 0 : graph.fingerprint();
      beside = others == null ? null : others.first();
    }
    current = new GraphInput(source.objects, Objects.requireNonNull(graph), beside);
    return others == null || beside != null;
  }
}
