package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spi.RunOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Hears what the sources of one run do: their work, their progress, and the values they skip. */
public final class RunMonitor {
  public final RunOptions options;
  private final Map<SkipCause, long[]> skips = new LinkedHashMap<>();
  private final Map<String, Gap.FewerObjects> graphs = new LinkedHashMap<>();
  private Heartbeat heartbeat;
  private @Nullable SearchStatistics statistics;
  private boolean countsSkips = true;

  /** What a cursor calls now and then, also while it finds nothing. */
  public interface Heartbeat {
    void beat(long inputs, int size);
  }

  /** Until told otherwise, it logs the progress of each cursor. */
  public RunMonitor(RunOptions options) {
    this.options = options;
    heartbeat = new Progress(options, String::new);
  }

  public Heartbeat heartbeat() {
    return heartbeat;
  }

  public void heartbeat(Heartbeat value) {
    heartbeat = value;
  }

  /** Takes the work of a cursor as it closes. */
  public synchronized void add(SearchStatistics more) {
    statistics = statistics == null ? more : statistics.plus(more);
  }

  /** Null until a cursor has closed. */
  public synchronized @Nullable SearchStatistics statistics() {
    return statistics;
  }

  /** Off while a run goes over candidates that it has seen, or that are no part of its tries. */
  public synchronized void countSkips(boolean value) {
    countsSkips = value;
  }

  void skip(SkipCause cause) {
    skip(cause, 1);
  }

  private synchronized void skip(SkipCause cause, long times) {
    if (countsSkips) {
      skips.computeIfAbsent(cause, first -> new long[1])[0] += times;
    }
  }

  /** Counts candidates that a rule has rejected. */
  public void rejectedBy(String rule, long candidates) {
    skip(new SkipCause.Rule(rule), candidates);
  }

  /** Takes over what another monitor of the same run has heard. */
  public synchronized void addAll(RunMonitor other) {
    if (other.statistics != null) {
      add(other.statistics);
    }
    other.graphs.values().forEach(this::reached);
    other.skips.forEach(
        (cause, n) -> skips.computeIfAbsent(cause, first -> new long[1])[0] += n[0]);
  }

  /** Takes what a search of graphs has reached by its end. Of several, the furthest counts. */
  public synchronized void reached(Gap.FewerObjects objects) {
    graphs.merge(objects.path(), objects, (one, other) -> one.most() < other.most() ? other : one);
  }

  /** The graphs that never had all their objects. */
  public synchronized List<Gap.FewerObjects> smallGraphs() {
    return graphs.values().stream().filter(graph -> graph.most() < graph.allowed()).toList();
  }

  /** The values that were skipped, by cause. */
  public synchronized List<Gap> skipped() {
    List<Gap> gaps = new ArrayList<>();
    for (Map.Entry<SkipCause, long[]> skip : skips.entrySet()) {
      gaps.add(skip.getKey().times(skip.getValue()[0]));
    }
    return gaps;
  }
}
