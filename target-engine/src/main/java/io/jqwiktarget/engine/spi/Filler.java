package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.spec.TargetException;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Supplies the values that the engine cannot enumerate. */
@FunctionalInterface
public interface Filler {
  /** A fresh value that depends on the random source alone. */
  @Nullable Object fill(SampledField field, Random random);

  /**
   * Is asked about each field before the first input.
   *
   * @throws TargetException if it has no values for the field, with what to do
   */
  default void require(SampledField field) {}
}
