package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every input beside random supplied values, in passes until the run has had enough tries. Each
 * pass has new givens.
 */
final class MixedSchedule<V> implements Schedule.InOrder<V> {
  /** An assumption may have rejected only the random values, which must not cost the input. */
  private static final int MAX_RETRIES = 20;

  private final RunInputs<V> inputs;
  private final Passes<V> passes;
  private final TryBudget budget;
  private final boolean hasGivens;

  /** Null between passes. */
  private @Nullable Input input;

  /** Null where the coming try draws its own. */
  private @Nullable List<V> others;

  private boolean accepted;
  private int retries;
  private long inFirstPass;
  private long doneInPass;

  MixedSchedule(RunInputs<V> inputs, Passes<V> passes, TryBudget budget) {
    this.inputs = inputs;
    this.passes = passes;
    this.budget = budget;
    this.hasGivens = !inputs.givens.isEmpty();
  }

  @Override
  public @Nullable Attempt<V> next(Random random) {
    int maxMisses = hasGivens || passes.finished() > 0 ? RunInputs.MAX_MISSES : 1;
    for (int misses = 0; input == null; misses++) {
      if (misses == maxMisses || passes.timedOut() || (misses > 0 && budget.isOutOfTime())) {
        return null;
      }
      if (!hasGivens && passes.finished() > 0) {
        passes.repeat();
      }
      inputs.seed(random.nextLong());
      passes.start(inputs.draw(inputs.givens, random), hasGivens || passes.finished() > 0);
      doneInPass = 0;
      input = passes.next();
    }
    others = others == null ? inputs.draw(inputs.others, random) : others;
    inFirstPass += passes.finished() == 0 && retries == 0 ? 1 : 0;
    return new Attempt<>(input, passes.givens(), others);
  }

  @Override
  public boolean advance(boolean wasAccepted) {
    boolean firstVisit = !hasGivens && passes.finished() == 0;
    if (!hasGivens && !firstVisit && budget.hasRepeatedEnough()) {
      return false;
    }
    accepted |= wasAccepted;
    if (Objects.requireNonNull(input).nextAnswers()) {
      return true;
    }
    others = null;
    if (firstVisit && !accepted && retries < MAX_RETRIES) {
      retries++;
      return true;
    }
    accepted = false;
    retries = 0;
    doneInPass++;
    input = passes.next();
    return input != null || !(passes.timedOut() || budget.hasRepeatedEnough());
  }

  @Override
  public Stream<Input> smaller(Attempt<V> failing) {
    Input limit = failing.input();
    return inputsFor(failing.givens())
        .filter(
            earlier ->
                earlier.size() != limit.size()
                    ? earlier.size() < limit.size()
                    : earlier.magnitude() < limit.magnitude());
  }

  @Override
  public Stream<Input> inputsFor(List<V> givens) {
    return inputs.smallest(givens, null).inputs().stream();
  }

  @Override
  public boolean isFinished() {
    return !hasGivens && passes.finished() > 0;
  }

  @Override
  public Coverage.Listing listing(long tries) {
    // An input that could not be built was handed out, but had no try.
    return new Coverage.Listing(
        Math.min(inFirstPass, tries), passes.finished(), isFinished(), passes.sizeReached() - 1);
  }

  @Override
  public long inputsDone() {
    return doneInPass;
  }
}
