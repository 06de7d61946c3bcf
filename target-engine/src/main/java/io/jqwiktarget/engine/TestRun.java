package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.loop.LoopGroup;
import io.jqwiktarget.engine.internal.loop.ScheduledLoop;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.run.SearchStatistics;
import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SuppliedValues;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One test: tries a subject on the inputs of a scope, or of ever deeper ones. */
final class TestRun {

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
  private final Subject subject;

  private TestRun(Settings settings, ScopedContract contract, Subject subject) {
    this.settings = settings;
    this.contract = contract;
    this.subject = subject;
  }

  static TestReport run(String name, Settings settings, ScopedContract contract, Subject subject) {
    TestRun run = new TestRun(settings, contract, subject);
    Duration budget = settings.timeBudget;
    return budget == null ? run.once(name) : run.deepen(name, budget);
  }

  private TestReport once(String name) {
    LoopGroup<Void> loop = cover(contract, settings.limits());
    loop.confirmTested();
    return new TestReport(name, this, loop.coverage(), "");
  }

  private TestReport deepen(String name, Duration budget) {
    Duration limit = settings.timeLimit;
    long time = (limit != null && limit.compareTo(budget) < 0 ? limit : budget).toNanos();
    long deadline = System.nanoTime() + time;
    LoopGroup<Void> lastFinished = null;
    LoopGroup<Void> loop;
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

  /** Runs one scope, and gives its loops once they have ended. */
  private LoopGroup<Void> cover(ScopedContract scope, Limits limits) {
    RunOptions options = settings.options();
    int threads = threadsFor(scope, options, limits);
    LoopGroup<Void> group =
        new LoopGroup<>(
            scope,
            options,
            threads == 1 ? limits : onePass(limits),
            SuppliedValues.none(),
            threads);
    List<TestWorker> workers = new ArrayList<>();
    for (ScheduledLoop<Void> loop : group.loops()) {
      SubjectCaller caller =
          new SubjectCaller(workers.isEmpty() ? contract : contract.withOwnChecker(), subject);
      workers.add(new TestWorker(group, loop, caller, settings.seed));
    }
    TestWorker.runAll(workers);
    collect(workers);
    SearchStatistics work = group.work();
    if (work != null) {
      statistics = statistics.plus(work);
      if (options.statistics()) {
        options.log().accept(work.toString());
      }
    }
    Coverage coverage = group.coverage();
    inputs += coverage.tries().total();
    if (coverage.isFinished() && coverage.shard().isWhole() && coverage.tries().total() > 0) {
      finishedDepth = OptionalInt.of(scope.depth().orElse(settings.bounds.depth()));
    }
    return group;
  }

  /**
   * Threads cannot share out the first so many inputs, nor the repeated passes of a small scope.
   */
  private int threadsFor(ScopedContract scope, RunOptions options, Limits limits) {
    if (settings.threads == 1 || settings.maxSuccesses < Long.MAX_VALUE) {
      return 1;
    } else if (limits.minTries() == 0 || scope.sampledFields().isEmpty()) {
      return settings.threads;
    }
    try (Cursor cursor = scope.inputs(options).list(options.shard(), Duration.ofSeconds(1))) {
      int wanted = (int) limits.minTries();
      return cursor.take(wanted).size() < wanted ? 1 : settings.threads;
    }
  }

  private static Limits onePass(Limits limits) {
    return new Limits(limits.order(), limits.time(), limits.maxTries(), 0, limits.keepGoing());
  }

  /** Takes the findings in the order in which one thread would have made them. */
  private void collect(List<TestWorker> workers) {
    List<TestWorker.Finding> findings = new ArrayList<>();
    for (TestWorker worker : workers) {
      findings.addAll(worker.findings);
      failures += settings.keepGoing ? worker.failures : 0;
    }
    findings.sort(Comparator.comparing(TestWorker.Finding::position));
    for (TestWorker.Finding finding : findings) {
      if (finding.error() instanceof RuntimeException error) {
        throw error;
      } else if (finding.error() instanceof Error error) {
        throw error;
      } else if (counterexamples.size() < TestWorker.MAX_KEPT) {
        counterexamples.add(Objects.requireNonNull(finding.example()));
      }
      if (!settings.keepGoing) {
        failures++;
        return;
      }
    }
  }
}
