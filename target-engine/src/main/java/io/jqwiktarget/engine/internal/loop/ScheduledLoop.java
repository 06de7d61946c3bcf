package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.run.Progress;
import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.internal.run.SearchStatistics;
import io.jqwiktarget.engine.internal.run.StridedClock;
import io.jqwiktarget.engine.internal.scope.ScopeText;
import io.jqwiktarget.engine.internal.solver.Z3Library;
import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SuppliedValues;
import io.jqwiktarget.engine.spi.TryLoop;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one try loop: a schedule within a budget. */
public final class ScheduledLoop<V> implements TryLoop<V> {
  private final RunInputs<V> inputs;
  private final TryBudget budget;
  private final Passes<V> passes;
  private final Progress progress;
  private final StridedClock clock = new StridedClock();

  /** Null where all is random. */
  private final Schedule.@Nullable InOrder<V> inOrder;

  private Schedule<V> schedule;
  private long drawn;
  private boolean endedByFailure;

  ScheduledLoop(
      ScopedContract contract, RunOptions options, Limits limits, SuppliedValues<V> supplied) {
    boolean random = limits.order() == Limits.Order.RANDOM;
    RunMonitor monitor = new RunMonitor(options);
    inputs = new RunInputs<>(contract, supplied, monitor, random ? Shard.WHOLE : options.shard());
    if (limits.time() != null) {
      // Unpacking Z3 is no part of the time that a run is given.
      Z3Library.require();
    }
    budget = new TryBudget(limits);
    passes = new Passes<>(inputs, budget);
    progress = new Progress(options, new Progress.Outlook() {});
    monitor.heartbeat((listed, size) -> progress.beat(budget.tries(), size));
    if (random) {
      inOrder = null;
      schedule = new RandomSchedule<>(inputs, budget);
    } else {
      inOrder =
          supplied.isListed()
              ? new CrossedSchedule<>(inputs, passes, budget)
              : new MixedSchedule<>(inputs, passes, budget);
      schedule = inOrder;
    }
  }

  @Override
  public @Nullable Attempt<V> next(Random random) {
    return schedule.next(random);
  }

  @Override
  public boolean record(Outcome outcome) {
    budget.count(outcome);
    drawn += schedule == inOrder ? 0 : 1;
    if (outcome == Outcome.FAILED && !budget.limits.keepGoing()) {
      endedByFailure = true;
      inputs.monitor.countSkips(false);
      return false;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new TargetException("The run was interrupted, so it is not exhaustive.");
    }
    // The schedule moves on first, to learn whether the last try that is allowed left anything.
    return schedule.advance(outcome != Outcome.REJECTED) && !budget.isOutOfTries() && hasTime();
  }

  private boolean hasTime() {
    if (!budget.isTimed() && !clock.isDue()) {
      return true;
    }
    long now = budget.elapsed();
    if (!budget.isTimed() || clock.isDue()) {
      clock.saw(now);
      progress.beat(budget.tries(), passes.sizeReached());
    }
    return budget.nanosLeft(now) > 0;
  }

  @Override
  public Stream<Attempt<V>> shrink(Attempt<V> failing, Supplier<Stream<List<V>>> smallerGivens) {
    return JointShrinking.candidates(failing, smallerGivens, inputs, schedule);
  }

  @Override
  public boolean confirmTested() {
    if (budget.tries() > budget.rejected()) {
      return true;
    } else if (budget.tries() == 0) {
      requireOtherShards();
    } else if (inputs.shard.isWhole()) {
      throw new TargetException(
          String.format(
              Locale.ROOT,
              "Assumptions rejected every input, in %,d %s, so nothing was tested. Move the"
                  + " condition into @Refined, or widen the @Scope.",
              budget.tries(),
              budget.tries() == 1 ? "try" : "tries"));
    }
    return false;
  }

  private void requireOtherShards() {
    if (passes.isLeftToOtherShards() && !passes.timedOut()) {
      return;
    }
    TargetException empty = passes.timedOut() ? null : inputs.explainEmpty();
    StringBuilder skipped = new StringBuilder();
    inputs.monitor.skipped().forEach(gap -> skipped.append("\n  ").append(gap));
    throw empty != null
        ? empty
        : new TargetException(
            ("The time ran out: no valid input was found in %s s, so nothing was tested. Allow more"
                    + " time, as with @Scope(seconds = ...), or narrow the scope.%s")
                .formatted(Duration.ofNanos(budget.elapsed()).toSeconds(), skipped));
  }

  @Override
  public Coverage coverage() {
    close();
    return new Coverage(
        ScopeText.of(inputs.contract.sites()),
        inputs.shard,
        Duration.ofNanos(budget.elapsed()),
        new Coverage.Tries(budget.tries(), drawn, budget.rejected(), endedByFailure),
        inOrder == null ? Optional.empty() : Optional.of(inOrder.listing()),
        inputs.describe(),
        Optional.empty(),
        inputs.monitor.skipped());
  }

  /** The work of the cursors that have closed. */
  public @Nullable SearchStatistics work() {
    return inputs.monitor.statistics();
  }

  @Override
  public @Nullable String statistics() {
    return Objects.toString(work(), null);
  }

  @Override
  public void close() {
    passes.close();
  }
}
