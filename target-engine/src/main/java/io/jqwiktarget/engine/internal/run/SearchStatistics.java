package io.jqwiktarget.engine.internal.run;

import java.time.Duration;
import java.util.Locale;

/**
 * The work that a run has done.
 *
 * @param models Z3's models, each of which stands for a family of shapes
 * @param shapes the shapes that were tried for values
 * @param solving the time in Z3, with loading it
 * @param unfolding the time spent on turning types into constraints and shapes
 * @param widening the time in the walk over scalars; measured only when statistics are asked for
 * @param decoding the time spent on building Java objects; measured only then too
 */
public record SearchStatistics(
    long solverCalls,
    long models,
    long shapes,
    long inputs,
    Duration solving,
    Duration unfolding,
    Duration widening,
    Duration decoding) {

  public SearchStatistics plus(SearchStatistics more) {
    return new SearchStatistics(
        solverCalls + more.solverCalls,
        models + more.models,
        shapes + more.shapes,
        inputs + more.inputs,
        solving.plus(more.solving),
        unfolding.plus(more.unfolding),
        widening.plus(more.widening),
        decoding.plus(more.decoding));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d Z3 calls, %,d models, %,d shapes, %,d inputs; "
            + "solve %,d ms, unfold %,d ms, widen %,d ms, decode %,d ms",
        solverCalls,
        models,
        shapes,
        inputs,
        solving.toMillis(),
        unfolding.toMillis(),
        widening.toMillis(),
        decoding.toMillis());
  }
}
