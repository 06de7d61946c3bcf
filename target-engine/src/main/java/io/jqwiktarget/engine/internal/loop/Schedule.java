package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each try gets. */
interface Schedule<V> {
  /** The coming try, or null if there is none. Whatever is random in it is drawn now. */
  @Nullable Attempt<V> next(Random random);

  /**
   * Moves on after a try, and never before: a generated function's other answers depend on the
   * calls that the try made. False if nothing is left.
   */
  boolean advance(boolean accepted);

  /** Valid inputs that are smaller than a failing one, for the same givens. */
  Stream<Input> smaller(Attempt<V> failing);

  /** Some valid inputs for other givens. */
  Stream<Input> inputsFor(List<V> givens);

  /** One that goes smallest first. */
  interface InOrder<V> extends Schedule<V> {
    /** Whether its first pass over the whole scope has ended. */
    boolean isFinished();

    /** How far it came, in so many tries of its own. */
    Coverage.Listing listing(long tries);

    /** The inputs of its present pass that are done, each with all the answers of its functions. */
    long inputsDone();
  }
}
