package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.run.Sampler;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;

/**
 * Random valid tuples. A try depends on the random source and not on the tries before it, so jqwik
 * can replay a failure.
 */
final class RandomSchedule implements Schedule {
  private static final int DRAWS_FOR_SMALLER_GIVENS = 64;

  private final ScheduleContext setting;
  private final OrdinaryDraws givens;
  private final OrdinaryDraws others;
  private long passedOver;

  RandomSchedule(ScheduleContext setting, OrdinaryDraws givens, OrdinaryDraws others) {
    this.setting = setting;
    this.givens = givens;
    this.others = others;
  }

  @Override
  public Attempt next(Random random) {
    List<Shrinkable<Object>> values = givens.next(random);
    for (int misses = 1; ; misses++) {
      Optional<Sampler> sampler = setting.tuples().sampler(values);
      if (sampler.isPresent()) {
        return new Attempt(sampler.get().draw(random), values, others.next(random));
      }
      boolean hopeless = setting.budget().tries() == 0 && setting.budget().isOutOfTime();
      if (values.isEmpty() || misses == ScheduleContext.MAX_MISSES || hopeless) {
        throw setting.tuples().explainEmpty(values, misses);
      }
      passedOver++;
      values = givens.next(random);
    }
  }

  @Override
  public boolean advance(boolean accepted) {
    return true;
  }

  @Override
  public Stream<Attempt> shrink(Attempt failing) {
    Tuples tuples = setting.tuples();
    return Shrinking.candidates(
        failing,
        tuples,
        () ->
            tuples
                .sampler(failing.givens())
                .map(each -> each.shrink(failing.input()))
                .orElseGet(Stream::empty),
        smaller -> tuples.sampler(smaller).map(RandomSchedule::some).orElseGet(Stream::empty));
  }

  @Override
  public Summary summary() {
    return new Summary(
        Generation.RANDOMIZED,
        "NOT exhaustive: %s drawn at random (%s)%s"
            .formatted(
                Log.count(setting.budget().tries(), "input"),
                setting.tuples().scope(),
                setting.passedOver(passedOver)));
  }

  @Override
  public void close() {}

  private static Stream<Input> some(Sampler sampler) {
    // A fixed seed, since a replay shrinks again and must take the same steps.
    Random random = new Random(0);
    return Stream.generate(() -> sampler.draw(random)).limit(DRAWS_FOR_SMALLER_GIVENS);
  }
}
