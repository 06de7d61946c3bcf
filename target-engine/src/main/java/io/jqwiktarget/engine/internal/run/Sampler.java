package io.jqwiktarget.engine.internal.run;

import java.util.Random;
import java.util.stream.Stream;

/** Draws valid tuples at random. It is thread-safe, and holds no solver between calls. */
public interface Sampler {
  /** A tuple that depends on the random source alone. Throws if the scope has none. */
  Input draw(Random random);

  /** Valid tuples that are smaller in size, or in magnitude at equal size, the boldest first. */
  Stream<Input> shrink(Input input);
}
