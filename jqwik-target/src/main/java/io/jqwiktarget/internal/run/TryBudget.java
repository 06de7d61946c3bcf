package io.jqwiktarget.internal.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The tries and the time that a run has used, and may use. */
final class TryBudget {
  /** Lets the engine find out, after the last try, that nothing was left. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private final long start = System.nanoTime();
  private final long maxNanos;
  private final long maxTries;
  private long tries;
  private long rejected;

  TryBudget(@Nullable Duration timeLimit, long maxTries) {
    this.maxNanos = timeLimit == null ? Long.MAX_VALUE : timeLimit.toNanos();
    this.maxTries = maxTries;
  }

  void count(boolean accepted) {
    tries++;
    rejected += accepted ? 0 : 1;
  }

  long tries() {
    return tries;
  }

  long rejected() {
    return rejected;
  }

  long elapsedNanos() {
    return System.nanoTime() - start;
  }

  Duration elapsed() {
    return Duration.ofNanos(elapsedNanos());
  }

  boolean isSpentAt(long elapsedNanos) {
    return tries >= maxTries || elapsedNanos >= maxNanos;
  }

  boolean isOutOfTime() {
    return elapsedNanos() >= maxNanos;
  }

  /** The limit for a cursor that opens now, or null for none. */
  @Nullable Duration timeLeft() {
    return maxNanos == Long.MAX_VALUE
        ? null
        : Duration.ofNanos(Math.max(0, maxNanos - elapsedNanos())).plus(GRACE);
  }
}
