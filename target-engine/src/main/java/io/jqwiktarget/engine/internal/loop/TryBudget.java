package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.TryLoop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The tries and the time that a run has used, and may use. */
final class TryBudget {
  /** Lets the search find out, after the last try, that nothing was left. */
  private static final long MAX_GRACE = Duration.ofMillis(500).toNanos();

  final Limits limits;
  private final long start = System.nanoTime();
  private final long maxNanos;
  private long extension;
  private long tries;
  private long rejected;
  private long failures;

  TryBudget(Limits limits) {
    this.limits = limits;
    Duration time = limits.time();
    maxNanos = time == null ? SolverSession.NEVER : time.toNanos();
  }

  void count(TryLoop.Outcome outcome) {
    tries++;
    rejected += outcome == TryLoop.Outcome.REJECTED ? 1 : 0;
    failures += outcome == TryLoop.Outcome.FAILED ? 1 : 0;
  }

  long tries() {
    return tries;
  }

  long rejected() {
    return rejected;
  }

  long elapsed() {
    return System.nanoTime() - start;
  }

  boolean isTimed() {
    return limits.time() != null;
  }

  /** Sets how much longer than its limit the run may take. */
  void extend(long nanos) {
    extension = nanos;
  }

  /** Takes back the extension, as far as that leaves a quarter of the time for draws. */
  void takeBackExtension() {
    extension = Math.max(0, Math.min(extension, elapsed() + maxNanos / 4 - maxNanos));
  }

  long nanosLeft(long elapsed) {
    return maxNanos + extension - elapsed;
  }

  boolean isPastHalf(long elapsed) {
    return elapsed >= maxNanos / 2;
  }

  boolean isOutOfTime() {
    return nanosLeft(elapsed()) <= 0;
  }

  boolean isOutOfTries() {
    return tries - failures >= limits.maxTries();
  }

  /** Whether a run that repeats its passes has had enough. */
  boolean hasRepeatedEnough() {
    return tries >= limits.minTries();
  }

  /** The limit for a cursor that opens now, or null for none. */
  @Nullable Duration timeForCursor() {
    return isTimed()
        ? Duration.ofNanos(Math.max(0, nanosLeft(elapsed())) + Math.min(MAX_GRACE, maxNanos / 2))
        : null;
  }
}
