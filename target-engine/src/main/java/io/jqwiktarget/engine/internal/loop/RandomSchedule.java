package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Random valid inputs: for a whole run, or for the second half of one that cannot finish. */
final class RandomSchedule<V> implements Schedule<V> {
  private static final int DRAWS_FOR_SMALLER_GIVENS = 64;

  private final RunInputs<V> inputs;
  private final TryBudget budget;

  /** Then a try must depend on the random source alone, and not on the tries before it. */
  private final boolean isWholeRun;

  private @Nullable Supplier<Input> series;

  RandomSchedule(RunInputs<V> inputs, TryBudget budget) {
    this.inputs = inputs;
    this.budget = budget;
    this.isWholeRun = budget.limits.order() == Limits.Order.RANDOM;
  }

  @Override
  public @Nullable Attempt<V> next(Random random) {
    if (series != null) {
      return new Attempt<>(series.get(), List.of(), inputs.draw(inputs.others, random));
    }
    for (int misses = 1; ; misses++) {
      List<V> givens = inputs.draw(inputs.givens, random);
      Optional<Sampler> sampler = inputs.sampler(givens);
      if (sampler.isPresent()) {
        series = isWholeRun || !givens.isEmpty() ? null : sampler.get().draws(random);
        return new Attempt<>(
            sampler.get().draw(random), givens, inputs.draw(inputs.others, random));
      }
      // Where the listing came first, it has counted the listed values that have no input.
      if (isWholeRun || !inputs.supplied.isListed()) {
        inputs.passOver(givens);
      }
      if (givens.isEmpty() || misses == RunInputs.MAX_MISSES || budget.isOutOfTime()) {
        return null;
      }
    }
  }

  @Override
  public boolean advance(boolean accepted) {
    return true;
  }

  @Override
  public Stream<Input> smaller(Attempt<V> failing) {
    Optional<Sampler> sampler = inputs.sampler(failing.givens());
    return sampler.isEmpty() ? Stream.empty() : sampler.get().shrink(failing.input());
  }

  @Override
  public Stream<Input> inputsFor(List<V> givens) {
    Optional<Sampler> sampler = inputs.sampler(givens);
    // A fixed seed, since a replay shrinks again and must take the same steps.
    Random random = new Random(0);
    return sampler.isEmpty()
        ? Stream.empty()
        : Stream.generate(() -> sampler.get().draw(random)).limit(DRAWS_FOR_SMALLER_GIVENS);
  }
}
