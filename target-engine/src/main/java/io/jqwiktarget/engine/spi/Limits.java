package io.jqwiktarget.engine.spi;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The order of a {@link TryLoop}, and when it ends before its inputs do.
 *
 * @param time when it stops, or null for never. A try is never broken off.
 * @param maxTries it stops after so many tries that did not fail
 * @param minTries a run with sampled fields or random parameters repeats until it has so many
 * @param keepGoing whether it goes on after a failure
 */
public record Limits(
    Order order, @Nullable Duration time, long maxTries, long minTries, boolean keepGoing) {
  /** One pass over all inputs, up to the first failure. */
  public static final Limits NONE =
      new Limits(Order.SMALLEST_FIRST, null, Long.MAX_VALUE, 0, false);

  /** The order in which inputs come. */
  public enum Order {
    SMALLEST_FIRST,
    /** Turns to random draws after half the time, once it is plain that it cannot finish. */
    SMALLEST_FIRST_THEN_RANDOM,
    /** A try depends on the random source alone, so a front end can replay it. */
    RANDOM
  }
}
