package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.run.Progress;
import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.internal.run.StridedClock;
import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.SuppliedValues;
import io.jqwiktarget.engine.spi.TryLoop;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one try loop: a schedule within a budget. */
public final class ScheduledLoop<V> implements TryLoop<V> {
  final RunInputs<V> inputs;
  final TryBudget budget;
  final Passes<V> passes;

  private final LoopGroup<V> group;
  private final int thread;
  private final Progress progress;
  private final StridedClock clock = new StridedClock();

  // Both are null where all is random.
  private final Schedule.@Nullable InOrder<V> inOrder;
  private final @Nullable Forecast<V> forecast;

  private Schedule<V> schedule;

  /** The draws of the second half, which must not depend on how far the first half came. */
  private @Nullable Random secondHalf;

  private long firstSeed;
  private long drawn;
  private int size;

  /** Unwinds a search that has gone past a failure of another thread. */
  private static final class Overtaken extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Overtaken() {
      super(null, null, false, false);
    }
  }

  ScheduledLoop(LoopGroup<V> group, SuppliedValues<V> supplied, int thread, Shard share) {
    this.group = group;
    this.thread = thread;
    inputs = new RunInputs<>(group.contract, supplied, new RunMonitor(group.options), share);
    budget = new TryBudget(group.limits);
    passes = new Passes<>(inputs, budget);
    if (group.limits.order() == Limits.Order.RANDOM) {
      inOrder = null;
      forecast = null;
      schedule = new RandomSchedule<>(inputs, budget);
      group.gaps.expectDraws();
    } else {
      inOrder =
          supplied.isListed()
              ? new CrossedSchedule<>(inputs, passes, budget)
              : new MixedSchedule<>(inputs, passes, budget);
      forecast = new Forecast<>(inputs, inOrder, passes, budget);
      schedule = inOrder;
    }
    progress = new Progress(group.options, this::outlook);
    inputs.monitor.heartbeat((listed, reached) -> whileSearching(reached));
  }

  private void whileSearching(int sizeReached) {
    Position end = group.end();
    if (end == null) {
      logProgress(sizeReached);
    } else if (end.thread() != thread && end.size() < sizeReached) {
      throw new Overtaken();
    }
  }

  @Override
  public @Nullable Attempt<V> next(Random random) {
    Attempt<V> attempt;
    try {
      attempt = schedule.next(secondHalf != null ? secondHalf : random);
    } catch (Overtaken e) {
      return null;
    }
    if (attempt == null) {
      return null;
    } else if (budget.tries() == 0) {
      firstSeed = inputs.seed();
    }
    size = attempt.input().size();
    Position end = group.end();
    if (end != null && end.thread() != thread && end.compareTo(position()) < 0) {
      return null;
    }
    Input watched = group.gaps.watch(attempt.input());
    return watched == attempt.input()
        ? attempt
        : new Attempt<>(watched, attempt.givens(), attempt.others());
  }

  /** That of the present try. */
  public Position position() {
    return schedule == inOrder
        ? new Position(passes.sizeReached(), passes.part(), thread)
        : new Position(Position.DRAWN, drawn, thread);
  }

  @Override
  public boolean record(Outcome outcome) {
    boolean ends = outcome == Outcome.FAILED && !budget.limits.keepGoing();
    if (ends) {
      group.endAt(position());
    }
    budget.count(outcome);
    drawn += schedule == inOrder ? 0 : 1;
    if (ends) {
      return false;
    } else if (Thread.currentThread().isInterrupted()) {
      throw new TargetException("The run was interrupted, so it is not exhaustive.");
    }
    try {
      // The schedule moves on first, to learn whether the last try that is allowed left anything.
      return schedule.advance(outcome != Outcome.REJECTED) && !budget.isOutOfTries() && hasTime();
    } catch (Overtaken e) {
      return false;
    }
  }

  /** Looks at the clock on every try of a timed run, and now and then in any other. */
  private boolean hasTime() {
    boolean due = clock.isDue();
    if (!due && !budget.isTimed()) {
      return true;
    }
    long now = budget.elapsed();
    if (due) {
      clock.saw(now);
      logProgress(size);
      if (forecast != null && schedule == inOrder) {
        lookAhead(forecast, now);
      }
    }
    return budget.nanosLeft(now) > 0;
  }

  private void lookAhead(Forecast<V> ahead, long now) {
    ahead.note(now);

    boolean mayTurn =
        budget.limits.order() == Limits.Order.SMALLEST_FIRST_THEN_RANDOM
            && budget.isPastHalf(now)
            && budget.nanosLeft(now) > 0;
    boolean turns = mayTurn && ahead.cannotFinish(now);
    // Counting must not be why a run fails to finish.
    budget.extend(ahead.spent());
    if (turns) {
      passes.close();
      schedule = new RandomSchedule<>(inputs, budget);
      secondHalf = new Random(new SplittableRandom(firstSeed + inputs.shard.index()).nextLong());
      group.gaps.expectDraws();
      budget.takeBackExtension();
    }
  }

  private void logProgress(int sizeReached) {
    if (thread == 0 && progress.isDue()) {
      progress.beat(group.tries(), sizeReached);
    }
  }

  private String outlook() {
    return forecast != null && schedule == inOrder
        ? forecast.describe()
        : ProgressWording.drawing(budget, inOrder == null);
  }

  @Override
  public Stream<Attempt<V>> shrink(Attempt<V> failing, Supplier<Stream<List<V>>> smallerGivens) {
    return JointShrinking.candidates(failing, smallerGivens, inputs, schedule);
  }

  long drawn() {
    return drawn;
  }

  Optional<Coverage.Listing> listing() {
    return inOrder == null
        ? Optional.empty()
        : Optional.of(inOrder.listing(budget.tries() - drawn));
  }

  Optional<ScopeSize> sizeOfScope() {
    return forecast == null ? Optional.empty() : forecast.sizeOfScope();
  }

  @Override
  public boolean confirmTested() {
    return group.confirmTested();
  }

  @Override
  public Coverage coverage() {
    return group.coverage();
  }

  @Override
  public @Nullable String statistics() {
    return Objects.toString(group.work(), null);
  }

  @Override
  public void close() {
    passes.close();
  }
}
