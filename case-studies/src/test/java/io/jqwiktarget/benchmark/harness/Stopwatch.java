package io.jqwiktarget.benchmark.harness;

/** The warm-up and the repeats, which are the same for whatever is measured. */
public final class Stopwatch {
  public static final int REPEATS = 3;

  private static final double WARM_UP_SECONDS = 1;

  /** Quick work is repeated for this long, as three short runs would be mostly noise. */
  private static final double LEAST_SECONDS = 0.3;

  private Stopwatch() {}

  /** Runs the work again and again until the warm-up is over. */
  public static void warmUp(Runnable work) {
    long start = System.nanoTime();
    do {
      work.run();
    } while (secondsSince(start) < WARM_UP_SECONDS);
  }

  /** Runs a measurement often enough for a median. */
  public static void repeat(Runnable measurement) {
    long start = System.nanoTime();
    for (int done = 0; done < REPEATS || secondsSince(start) < LEAST_SECONDS; done++) {
      measurement.run();
    }
  }

  /** Emits the seconds that one run of the work takes. */
  public static void time(String name, Runnable work) {
    long start = System.nanoTime();
    work.run();
    Readings.emit(name, secondsSince(start));
  }

  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
