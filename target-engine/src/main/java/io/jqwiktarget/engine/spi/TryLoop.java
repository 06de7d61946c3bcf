package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each try of a run gets and when the run ends, and says what it covered. The front
 * end makes the tries: it calls {@link #next} and {@link #record} in turn.
 *
 * @param <V> how the front end holds a value that it supplies
 */
public interface TryLoop<V> extends AutoCloseable {
  /** What came of a try. */
  enum Outcome {
    PASSED,
    /** An assumption did not hold. */
    REJECTED,
    FAILED
  }

  /**
   * The coming try, or null if there is none after all. Whatever is random in it is drawn now. Its
   * input is valid until its outcome is recorded, unless it is {@linkplain Input#keep kept}.
   */
  @Nullable Attempt<V> next(Random random);

  /** Takes the outcome of the try, and says whether to ask for another. */
  boolean record(Outcome outcome);

  /**
   * Valid attempts that may stand in for a failing one, the cheapest first. There is none where the
   * order has made it the smallest. They have no {@linkplain Attempt#others other values}.
   *
   * @param smallerGivens makes a stream of simpler values for its givens
   */
  Stream<Attempt<V>> shrink(Attempt<V> failing, Supplier<Stream<List<V>>> smallerGivens);

  /**
   * Whether a try was made that no assumption rejected. False only in a shard, as the others may
   * have made one.
   *
   * @throws TargetException if the run has tested nothing, with the reason
   */
  boolean confirmTested();

  /** Ends the run, and says what it covered. */
  Coverage coverage();

  /** The work of the search in words, or null if no input was listed. */
  @Nullable String statistics();

  /** Frees the solver. */
  @Override
  void close();
}
