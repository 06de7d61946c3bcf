package io.jqwiktarget.engine.internal.run;

import java.time.Duration;
import java.util.Locale;

/**
 * How much of a scope a run went through.
 *
 * @param finished whether it reached the end of its share of the scope
 * @param inputs the tuples tried, each further combination of a function's answers included
 * @param completeSize every tuple up to this size was tried; -1 if that holds of no size
 * @param scope the bounds, as in "depth 4, integers -4..4"
 */
public record Coverage(
    boolean finished, long inputs, int completeSize, Duration elapsed, String scope, Shard shard) {

  /** Whether every valid tuple in scope was tried. */
  public boolean isExhaustive() {
    return finished && shard.isWhole();
  }

  /** The line for the report. */
  @Override
  public String toString() {
    String count = String.format(Locale.ROOT, "%,d input%s", inputs, inputs == 1 ? "" : "s");
    if (isExhaustive()) {
      return "exhaustive: " + count + (scope.isEmpty() ? "" : " (" + scope + ")");
    }
    if (finished) {
      return "NOT exhaustive: shard %s ran its whole share of %s (%s)"
          .formatted(shard, count, scope);
    }
    String stopped = "NOT exhaustive: stopped after " + elapsed.toSeconds() + " s and " + count;
    if (completeSize < 0) {
      return shard.isWhole() ? stopped : stopped + " in shard " + shard;
    }
    return "%s; %sall of size %s or less were tried"
        .formatted(stopped, shard.isWhole() ? "" : "in shard " + shard + ", ", completeSize);
  }
}
