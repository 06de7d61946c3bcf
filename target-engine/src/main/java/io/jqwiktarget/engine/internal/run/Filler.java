package io.jqwiktarget.engine.internal.run;

import org.jspecify.annotations.Nullable;

/** Supplies the values that the engine cannot enumerate. */
@FunctionalInterface
public interface Filler {
  /** A fresh value, equal for equal seeds. */
  @Nullable Object fill(SampledField field, long seed);
}
