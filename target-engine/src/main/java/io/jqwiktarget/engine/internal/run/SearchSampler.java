package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.sample.RandomSampler;
import io.jqwiktarget.engine.internal.sample.Sample;
import io.jqwiktarget.engine.internal.sample.Shrinker;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Random samples as inputs. A shrunk one keeps its seed, and so its answers and sampled fields. */
record SearchSampler(RunContext context, RandomSampler draws) implements Sampler {
  @Override
  public Input draw(Random random) {
    SplittableRandom own = new SplittableRandom(random.nextLong());
    return tuple(draws.draw(own), own.nextLong());
  }

  @Override
  public Stream<Input> shrink(Input input) {
    KeptInput tuple = (KeptInput) input.keep();
    return new Shrinker(draws).shrink(tuple.sample()).map(smaller -> tuple(smaller, tuple.seed));
  }

  private Input tuple(Sample sample, long seed) {
    return new KeptInput(
        context, new Decoder(sample.skeleton()), sample.values(), seed, new CallHistory(true));
  }
}
