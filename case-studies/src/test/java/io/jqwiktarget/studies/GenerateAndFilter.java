package io.jqwiktarget.studies;

import io.jqwiktarget.engine.TestReport;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;

/**
 * Hunts a planted bug as plain jqwik would, and prints the outcome beside that of the signature.
 * The rules favour jqwik: the filter is plain Java, and there is no try loop, no limit on discards
 * and no time spent on shrinking.
 *
 * @param raw any value of the Java type, within the signature's bounds
 * @param isValid the invariant
 * @param contents what a faulty result must have in common with the sound one
 */
public record GenerateAndFilter<T>(
    Arbitrary<T> raw, Predicate<T> isValid, Function<T, Object> contents) {
  private static final int SEEDS = 9;
  private static final long PATIENCE_NANOS = 3_000_000_000L;
  private static final long NEVER = Long.MAX_VALUE;

  /** The values that pass the filter. */
  public Arbitrary<T> valid() {
    return raw.filter(Integer.MAX_VALUE, isValid);
  }

  /** Races on an operation that takes a valid value and one more argument. */
  public <U> void race(
      PlantedBug bug,
      Arbitrary<U> argument,
      BiFunction<T, U, T> faulty,
      BiFunction<T, U, T> sound) {
    TestReport report = bug.test().run();
    long[] exhaustive = new long[SEEDS];
    long[] random = new long[SEEDS];
    for (int seed = 0; seed < SEEDS; seed++) {
      long start = System.nanoTime();
      bug.test().run();
      exhaustive[seed] = System.nanoTime() - start;
    }
    JqwikSession.run(
        () -> {
          RandomGenerator<T> values = valid().generator(1000, true);
          RandomGenerator<U> arguments = argument.generator(1000, true);
          Predicate<Random> exposes =
              source -> {
                T value = values.next(source).value();
                U other = arguments.next(source).value();
                return differ(faulty.apply(value, other), sound.apply(value, other));
              };
          hunt(exposes, -1); // Warms up, as the first run did for the signature.
          Arrays.setAll(random, seed -> hunt(exposes, seed));
        });
    long allowed = median(exhaustive);
    System.out.printf(
        Locale.ROOT,
        "%-42s signature: size %2d, %,7d inputs, %8s | filter: %d/%d in that time, %d/%d in 3 s, median %s%n",
        report.name(),
        bug.size(),
        report.inputs(),
        millis(allowed),
        Arrays.stream(random).filter(time -> time <= allowed).count(),
        SEEDS,
        Arrays.stream(random).filter(time -> time != NEVER).count(),
        SEEDS,
        millis(median(random)));
  }

  private boolean differ(T faulty, T sound) {
    if (!isValid.test(sound)) {
      throw new AssertionError("The filter rejects a sound result: " + sound);
    }
    return !isValid.test(faulty) || !contents.apply(faulty).equals(contents.apply(sound));
  }

  private static long hunt(Predicate<Random> exposes, long seed) {
    Random source = new Random(seed);
    long start = System.nanoTime();
    while (System.nanoTime() - start < PATIENCE_NANOS) {
      if (exposes.test(source)) {
        return System.nanoTime() - start;
      }
    }
    return NEVER;
  }

  private static long median(long[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }

  private static String millis(long nanos) {
    return nanos == NEVER ? "never" : String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
  }
}
