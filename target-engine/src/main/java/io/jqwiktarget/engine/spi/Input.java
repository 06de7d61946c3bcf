package io.jqwiktarget.engine.spi;

import org.jspecify.annotations.Nullable;

/** Valid values for all the generated parameters of a contract. */
public interface Input {
  /**
   * Builds a generated parameter, by its index in the contract. Every call gives an equal value
   * whose mutable parts are fresh. All copies of a function share one table of answers, which is
   * their {@code toString}.
   */
  @Nullable Object decode(int parameter);

  /** The elements and recursive constructors in all parameters. */
  int size();

  /** The sum of the magnitudes of its scalars, which breaks ties in size when shrinking. */
  long magnitude();

  /**
   * Moves generated functions on to the next combination of answers to the calls made so far. Call
   * it after each try. After the last combination it forgets the calls and returns false.
   */
  boolean nextAnswers();

  /**
   * The first call that broke a generated function's precondition under the present answers. The
   * call throws this error too, but the code under test may swallow it.
   */
  @Nullable AssertionError brokenPrecondition();

  /** A copy that stays as it is when the cursor and the answers move on. */
  Input keep();

  /**
   * A kept copy whose sampled fields come from another seed, and whose functions have not been
   * called. Null if those fields make it invalid.
   */
  @Nullable Input resample(long seed);
}
