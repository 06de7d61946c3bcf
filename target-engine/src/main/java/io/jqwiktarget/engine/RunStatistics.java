package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.run.SearchStatistics;
import java.time.Duration;

/**
 * The work behind a {@link TestReport}.
 *
 * @param solverCalls the questions put to Z3
 * @param models Z3's models, each of which stands for a family of inputs
 * @param solving the time in Z3, with loading it
 * @param unfolding the time spent on turning types into constraints
 * @param widening the time spent on going from models to inputs; zero without {@link
 *     Target#statistics}
 * @param decoding the time spent on building Java objects; zero without that too
 */
public record RunStatistics(
    long solverCalls,
    long models,
    Duration solving,
    Duration unfolding,
    Duration widening,
    Duration decoding) {

  static final RunStatistics NONE =
      new RunStatistics(0, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO, Duration.ZERO);

  RunStatistics plus(SearchStatistics more) {
    return new RunStatistics(
        solverCalls + more.solverCalls(),
        models + more.models(),
        solving.plus(more.solving()),
        unfolding.plus(more.unfolding()),
        widening.plus(more.widening()),
        decoding.plus(more.decoding()));
  }
}
