package io.jqwiktarget.engine.spi;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws valid inputs at random. It is thread-safe, and holds no solver between calls. */
public interface Sampler {
  /** An input that depends on the random source alone. */
  Input draw(Random random);

  /**
   * Input after input, for one thread. They depend on the random source alone, and may come faster
   * than single draws do.
   */
  default Supplier<Input> draws(Random random) {
    return () -> draw(random);
  }

  /** Valid inputs that are smaller in size, or in magnitude at equal size, the boldest first. */
  Stream<Input> shrink(Input input);
}
