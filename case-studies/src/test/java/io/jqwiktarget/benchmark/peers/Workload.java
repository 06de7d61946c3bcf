package io.jqwiktarget.benchmark.peers;

import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;

/** One set of inputs, stated in the way that suits each peer. */
public interface Workload<T> extends Enumerable<T> {
  void withChoco(Consumer<T> sink);

  /** Any value of the Java type within the bounds. */
  Arbitrary<T> unfiltered();

  /** The invariant, for a value within the bounds. */
  boolean isValid(T value);

  /** A hash that reads the whole value, and is the same in every JVM. */
  long digest(T value);
}
