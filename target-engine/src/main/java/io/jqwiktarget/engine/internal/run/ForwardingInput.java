package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.spi.Input;
import org.jspecify.annotations.Nullable;

/** An input that is another, but for what a subclass changes. */
public abstract class ForwardingInput implements Input {
  private final Input inner;

  protected ForwardingInput(Input inner) {
    this.inner = inner;
  }

  /** The input as its own source made it, which is what that source can shrink. */
  static Input unwrap(Input input) {
    return input instanceof ForwardingInput outer ? unwrap(outer.inner) : input;
  }

  @Override
  public @Nullable Object decode(int parameter) {
    return inner.decode(parameter);
  }

  @Override
  public int size() {
    return inner.size();
  }

  @Override
  public long magnitude() {
    return inner.magnitude();
  }

  @Override
  public boolean nextAnswers() {
    return inner.nextAnswers();
  }

  @Override
  public @Nullable AssertionError brokenPrecondition() {
    return inner.brokenPrecondition();
  }

  @Override
  public Input keep() {
    return inner.keep();
  }

  @Override
  public @Nullable Input resample(long seed) {
    return inner.resample(seed);
  }
}
