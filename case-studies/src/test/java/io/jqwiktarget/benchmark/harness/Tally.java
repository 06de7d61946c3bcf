package io.jqwiktarget.benchmark.harness;

import io.jqwiktarget.engine.RefinedType;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Consumes inputs: counts them, reads them, and keeps the JIT compiler from leaving them unbuilt.
 */
public final class Tally<T> implements Consumer<T> {
  private final ToLongFunction<? super T> digest;
  private volatile boolean stopped;
  private long count;
  private long checksum;
  private long firstInputNanos;
  private Thread alarm;

  @SuppressWarnings("unused") // Storing an input here forces it onto the heap.
  private T last;

  public Tally(ToLongFunction<? super T> digest) {
    this.digest = digest;
  }

  /** Builds every value of a type, and gives their number. */
  public static long list(RefinedType<?> type) {
    Tally<Object> tally = new Tally<>(value -> 0);
    try (Stream<?> values = type.stream()) {
      values.forEach(tally);
    }
    return tally.count;
  }

  @Override
  public void accept(T input) {
    checkTime();
    last = input;
    if (count++ == 0) {
      onFirstInput();
    }
    // Squared, so that differences in two inputs are unlikely to cancel.
    long hash = digest.applyAsLong(input) * 0x9E3779B97F4A7C15L;
    checksum += hash * (hash >>> 29);
  }

  /** For a source that may go a long time without an input. */
  public void checkTime() {
    if (stopped) {
      throw new TimeIsUp();
    }
  }

  /**
   * Runs a source that feeds this tally, and tells whether it ended within that time of its first
   * input.
   */
  public boolean runFor(long millis, Runnable source) {
    // A flag costs the fastest sources far less than a look at the clock for each input.
    alarm = new Thread(() -> stopAfter(millis));
    try {
      source.run();
      return true;
    } catch (TimeIsUp e) {
      return false;
    } finally {
      alarm.interrupt();
    }
  }

  private void onFirstInput() {
    firstInputNanos = System.nanoTime();
    if (alarm != null) {
      alarm.start();
    }
  }

  public double secondsSinceFirstInput() {
    return Stopwatch.secondsSince(firstInputNanos);
  }

  private void stopAfter(long millis) {
    try {
      Thread.sleep(millis);
      stopped = true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public long count() {
    return count;
  }

  /** The same for the same inputs in any order. It has 52 bits, so a reading holds it exactly. */
  public long checksum() {
    return checksum >>> 12;
  }

  private static final class TimeIsUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
