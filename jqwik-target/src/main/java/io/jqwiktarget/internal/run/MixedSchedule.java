package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * Every refined tuple beside random ordinary values, in passes until the tries are reached. Each
 * pass has new givens.
 */
final class MixedSchedule implements Schedule {
  /** An assumption may have rejected only the random values, which must not cost the tuple. */
  private static final int MAX_RETRIES = 20;

  private final ScheduleContext setting;
  private final Passes passes;
  private final OrdinaryDraws givens;
  private final OrdinaryDraws others;
  private final int wanted;
  private final boolean hasGivens;
  private @Nullable Random random;
  private @Nullable Input input;
  private List<Shrinkable<Object>> values = List.of();
  private boolean tupleAccepted;
  private int retries;
  private long inFirstPass;

  MixedSchedule(ScheduleContext setting, OrdinaryDraws givens, OrdinaryDraws others, int wanted) {
    this.setting = setting;
    this.passes = new Passes(setting.tuples(), setting.budget(), setting.shard(), true);
    this.givens = givens;
    this.others = others;
    this.wanted = wanted;
    this.hasGivens = !setting.layout().givens().isEmpty();
  }

  @Override
  public Attempt next(Random source) {
    if (random == null) {
      random = source;
      if (!nextTuple(source)) {
        throw passes.nothingToTry();
      }
    }
    inFirstPass += passes.finished() == 0 && retries == 0 ? 1 : 0;
    return new Attempt(Objects.requireNonNull(input), passes.givens(), values);
  }

  @Override
  public boolean advance(boolean accepted) {
    Random source = Objects.requireNonNull(random);
    boolean firstVisit = !hasGivens && passes.finished() == 0;
    if (!hasGivens && !firstVisit && setting.budget().tries() >= wanted) {
      return false;
    }
    tupleAccepted |= accepted;
    if (Objects.requireNonNull(input).nextAnswers()) {
      return true;
    }
    if (firstVisit && !tupleAccepted && retries < MAX_RETRIES) {
      retries++;
      values = others.next(source);
      return true;
    }
    return nextTuple(source);
  }

  @Override
  public Stream<Attempt> shrink(Attempt failing) {
    Tuples tuples = setting.tuples();
    return Shrinking.candidates(
        failing,
        tuples,
        () ->
            tuples.head(failing.givens(), null).inputs().stream()
                .filter(earlier -> Shrinking.isSmaller(earlier, failing.input())),
        smaller -> tuples.head(smaller, null).inputs().stream());
  }

  @Override
  public Summary summary() {
    DeclaredProperty property = setting.property();
    Layout layout = setting.layout();
    String tries = Log.tries(setting.budget().tries());
    String line;
    if (hasGivens) {
      line =
          "NOT exhaustive: %s with %s random; every %s was tried for %s of %s (%s)%s"
              .formatted(
                  tries,
                  property.names(layout.ordinary()),
                  setting.shard().isWhole() ? "input" : "input in shard " + setting.shard(),
                  Log.count(passes.finished(), "draw"),
                  property.names(layout.givens()),
                  setting.tuples().scope(),
                  setting.passedOver(passes.passedOver()));
    } else {
      // An input that could not be built was handed out, but had no try.
      long inputs = Math.min(inFirstPass, setting.budget().tries());
      line =
          "%s; that covers %s only, with %s random in %s"
              .formatted(
                  setting.coverage(passes.finished() > 0, inputs, passes.completeSize()),
                  property.names(layout.refined()),
                  property.names(layout.others()),
                  tries);
    }
    return new Summary(Generation.RANDOMIZED, line);
  }

  @Override
  public void close() {
    passes.close();
  }

  private boolean nextTuple(Random source) {
    Input found = passes.next();
    for (int misses = 0; found == null; misses++) {
      if (passes.timedOut()
          || misses == (hasGivens ? ScheduleContext.MAX_MISSES : 1)
          || isDone(misses)) {
        return false;
      }
      setting.tuples().seed(source.nextLong());
      passes.start(givens.next(source));
      found = passes.next();
    }
    input = found;
    values = others.next(source);
    tupleAccepted = false;
    retries = 0;
    return true;
  }

  private boolean isDone(int misses) {
    TryBudget budget = setting.budget();
    return budget.tries() >= wanted || (misses > 0 && budget.isOutOfTime());
  }
}
