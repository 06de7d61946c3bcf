package io.jqwiktarget.engine;

import java.util.Optional;

/**
 * Inputs on which a test failed.
 *
 * @param inputs the arguments as they were before the call
 * @param explanation the inputs and what went wrong, as a report shows them
 * @param thrown the uncaught exception, if that is what went wrong
 */
public record Counterexample(Inputs inputs, String explanation, Optional<Throwable> thrown) {
  /** {@return the explanation} */
  @Override
  public String toString() {
    return explanation;
  }
}
