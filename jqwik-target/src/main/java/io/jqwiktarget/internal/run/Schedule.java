package io.jqwiktarget.internal.run;

import java.util.Random;
import java.util.stream.Stream;

/** Decides what each try gets. */
interface Schedule extends AutoCloseable {
  /** The coming try. The first call throws if there is none. */
  Attempt next(Random random);

  /**
   * Moves on after a try that did not fail, and never before: a generated function's other answers
   * depend on the calls that the try made. False if nothing is left.
   */
  boolean advance(boolean accepted);

  /** Valid attempts that may stand in for a failing one. Their other values are not used. */
  Stream<Attempt> shrink(Attempt failing);

  /** What was covered so far. Call it before closing. */
  Summary summary();

  @Override
  void close();

  /**
   * What a run covered.
   *
   * @param line the words for the report
   */
  record Summary(Generation generation, String line) {}

  /** How the parameters were generated, all taken together. */
  enum Generation {
    EXHAUSTIVE,
    /** In order, but not to the end. */
    ENUMERATED,
    RANDOMIZED
  }
}
