package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.loop.ScheduledLoop;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.run.SearchStatistics;
import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SuppliedValues;
import io.jqwiktarget.engine.spi.TryLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** One test: tries a subject on the inputs of a scope, or of ever deeper ones. */
final class TestRun {
  private static final int MAX_KEPT = 1000;

  /** Ends the deepening of a type that stops growing, or that grows slowly. */
  private static final int MAX_DEPTH = 64;

  /** The code under test. */
  interface Subject {
    @Nullable Object call(@Nullable Object[] arguments) throws Throwable;

    /** Whether returning false is a failure. */
    default boolean isProperty() {
      return false;
    }
  }

  final List<Counterexample> counterexamples = new ArrayList<>();
  long inputs;
  long failures;
  OptionalInt finishedDepth = OptionalInt.empty();
  RunStatistics statistics = RunStatistics.NONE;

  private final Settings settings;
  private final ScopedContract contract;
  private final SubjectCaller caller;

  private TestRun(Settings settings, ScopedContract contract, Subject subject) {
    this.settings = settings;
    this.contract = contract;
    this.caller = new SubjectCaller(contract, subject);
  }

  static TestReport run(String name, Settings settings, ScopedContract contract, Subject subject) {
    TestRun run = new TestRun(settings, contract, subject);
    Duration budget = settings.timeBudget;
    return budget == null ? run.once(name) : run.deepen(name, budget);
  }

  private TestReport once(String name) {
    TryLoop<Void> loop = cover(contract, settings.limits());
    loop.confirmTested();
    return new TestReport(name, this, loop.coverage(), "");
  }

  private TestReport deepen(String name, Duration budget) {
    Duration limit = settings.timeLimit;
    long time = (limit != null && limit.compareTo(budget) < 0 ? limit : budget).toNanos();
    long deadline = System.nanoTime() + time;
    TryLoop<Void> lastFinished = null;
    TryLoop<Void> loop;
    Coverage deepest = null;
    Coverage last;
    int depth = 0;
    do {
      Duration left = Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
      long tries = settings.maxSuccesses - (inputs - failures);
      loop =
          cover(
              contract.atDepth(++depth),
              new Limits(Limits.Order.SMALLEST_FIRST, left, tries, 0, settings.keepGoing));
      last = loop.coverage();
      lastFinished = last.isFinished() ? loop : lastFinished;
      deepest = last.isFinished() && last.tries().total() > 0 ? last : deepest;
    } while (last.isFinished()
        && failures == 0
        && inputs < settings.maxSuccesses
        && depth < MAX_DEPTH
        && deadline - System.nanoTime() > 0);
    if (inputs == 0) {
      (lastFinished != null ? lastFinished : loop).confirmTested();
    }
    String lead = deepest == null ? "no scope with inputs was finished" : deepest.asDeepest();
    return new TestReport(name, this, last, lead + "; at depth " + depth + ", ");
  }

  /** Runs one scope, and gives its closed loop. */
  private TryLoop<Void> cover(ScopedContract scope, Limits limits) {
    RunOptions options = settings.options();
    ScheduledLoop<Void> loop = scope.loop(options, limits, SuppliedValues.none());
    try (loop) {
      Random random = new Random(settings.seed);
      Attempt<Void> attempt = loop.next(random);
      while (attempt != null) {
        attempt = loop.record(outcome(attempt.input())) ? loop.next(random) : null;
      }
    }
    SearchStatistics work = loop.work();
    if (work != null) {
      statistics = statistics.plus(work);
      if (options.statistics()) {
        options.log().accept(work.toString());
      }
    }
    Coverage coverage = loop.coverage();
    if (coverage.isFinished() && coverage.shard().isWhole() && coverage.tries().total() > 0) {
      finishedDepth = OptionalInt.of(scope.depth().orElse(settings.bounds.depth()));
    }
    return loop;
  }

  private TryLoop.Outcome outcome(Input input) {
    inputs++;
    SubjectCaller.Fault fault = caller.run(input);
    if (fault == null) {
      return TryLoop.Outcome.PASSED;
    }
    if (failures++ < MAX_KEPT) {
      counterexamples.add(caller.counterexample(input, fault));
    }
    return TryLoop.Outcome.FAILED;
  }
}
