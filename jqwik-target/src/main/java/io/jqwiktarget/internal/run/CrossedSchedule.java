package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Coverage;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every refined tuple with every combination of the ordinary parameters, if there are any. From the
 * slowest to the fastest, the givens, the tuple, the other values and the functions' answers
 * change.
 */
final class CrossedSchedule implements Schedule {
  private final Setting setting;
  private final Passes passes;
  private final Crossing givens;
  private final Crossing others;
  private long givensStarted;
  private long combination;
  private @Nullable Input input;
  private boolean ended;

  CrossedSchedule(Setting setting, Crossing givens, Crossing others) {
    this.setting = setting;
    this.passes = new Passes(setting.tuples(), setting.budget(), setting.shard(), false);
    this.givens = givens;
    this.others = others;
  }

  @Override
  public Attempt next(Random random) {
    if (input == null) {
      setting.tuples().seed(random.nextLong());
      if (!nextTuple()) {
        throw passes.nothingToTry();
      }
    }
    return new Attempt(Objects.requireNonNull(input), passes.givens(), others.get(combination));
  }

  @Override
  public boolean advance(boolean accepted) {
    return Objects.requireNonNull(input).nextAnswers()
        || ++combination < others.size()
        || nextTuple();
  }

  @Override
  public Stream<Attempt> shrink(Attempt failing) {
    return Stream.empty();
  }

  @Override
  public Summary summary() {
    // With more givens to come, no size is known to be complete.
    int completeSize = givens.size() == 1 ? passes.completeSize() : -1;
    Coverage coverage = setting.coverage(ended, setting.budget().tries(), completeSize);
    String line = coverage.toString();
    DeclaredProperty property = setting.property();
    if (!setting.layout().ordinary().isEmpty()) {
      line +=
          "; crossed with %s of %s"
              .formatted(
                  Log.count(givens.size() * others.size(), "combination"),
                  property.names(setting.layout().ordinary()));
    }
    line += setting.passedOver(passes.passedOver());
    return new Summary(
        coverage.isExhaustive() ? Generation.EXHAUSTIVE : Generation.ENUMERATED, line);
  }

  @Override
  public void close() {
    passes.close();
  }

  private boolean nextTuple() {
    combination = 0;
    Input found = passes.next();
    while (found == null && !passes.timedOut()) {
      if (givensStarted == givens.size()) {
        ended = true;
        return false;
      }
      passes.start(givens.get(givensStarted++));
      found = passes.next();
    }
    input = found;
    return found != null;
  }
}
