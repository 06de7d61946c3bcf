package io.jqwiktarget.benchmark.harness;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** A time limit for tests that may be slow to reach even their first input. */
public final class Cap {
  private Cap() {}

  /** Gives the report of a test that must pass, or none where the time ran out before any input. */
  public static Optional<TestReport> run(
      Duration limit, Target target, Function<Target, TestReport> test) {
    long start = System.nanoTime();
    try {
      TestReport report = test.apply(target.timeLimit(limit));
      report.assertPassed();
      return Optional.of(report);
    } catch (TargetException e) {
      // Testing nothing is an error to the product, but a result here.
      if (System.nanoTime() - start < limit.toNanos()) {
        throw e;
      }
      return Optional.empty();
    }
  }
}
