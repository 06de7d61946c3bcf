package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.sample.RandomSampler;
import io.jqwiktarget.engine.internal.sample.Sample;
import io.jqwiktarget.engine.internal.sample.Shrinker;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random samples as inputs. A shrunk one keeps its seed, and so its answers and sampled fields. */
final class SearchSampler implements Sampler {
  /** After each so many draws, a shape serves for one more value. */
  private static final int DRAWS_PER_USE = 256;

  private static final int MAX_USES = 32;

  private final RunContext context;
  private final RandomSampler samples;
  private final Shrinker shrinker;

  SearchSampler(RunContext context, RandomSampler samples) {
    this.context = context;
    this.samples = samples;
    shrinker = new Shrinker(samples);
  }

  @Override
  public Input draw(Random random) {
    return draws(random).get();
  }

  @Override
  public Supplier<Input> draws(Random random) {
    SplittableRandom own = new SplittableRandom(random.nextLong());
    Deque<Input> ready = new ArrayDeque<>();
    return new Supplier<>() {
      private long drawn;

      @Override
      public Input get() {
        if (ready.isEmpty()) {
          List<Sample> batch =
              samples.draw(own, (int) Math.min(MAX_USES, 1 + drawn / DRAWS_PER_USE));
          Decoder decoder = new Decoder(batch.get(0).skeleton());
          batch.forEach(sample -> ready.add(input(decoder, sample, own.nextLong())));
        }
        drawn++;
        return ready.remove();
      }
    };
  }

  @Override
  public Stream<Input> shrink(Input input) {
    KeptInput kept = (KeptInput) input.keep();
    return shrinker
        .shrink(kept.sample())
        .map(smaller -> input(new Decoder(smaller.skeleton()), smaller, kept.seed));
  }

  private Input input(Decoder decoder, Sample sample, long seed) {
    return new KeptInput(context, decoder, sample.values(), seed, new CallHistory(true));
  }
}
