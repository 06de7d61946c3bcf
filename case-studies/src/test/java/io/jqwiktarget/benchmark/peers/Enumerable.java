package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import java.util.function.Consumer;

/** One set of inputs, as a spec and as an enumerator that is written for it alone. */
public interface Enumerable<T> {
  RefinedType<T> refined(Target target);

  void byHand(Consumer<T> sink);
}
