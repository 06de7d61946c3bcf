package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The valid inputs of a scope. It is thread-safe, and holds no solver between calls. */
public interface InputSource {
  /**
   * Lists one share of the inputs, each once and smallest first. The shares of one count are
   * disjoint, and together they are the whole.
   *
   * @param timeLimit when the cursor stops early, or null for never
   */
  Cursor list(Shard shard, @Nullable Duration timeLimit);

  /**
   * Counts the inputs of all shares. A function counts as one value.
   *
   * @param timeLimit when to settle for less than the exact number, or null for never
   */
  ScopeSize count(@Nullable Duration timeLimit);

  /** Draws and shrinks inputs. Null where none is valid. */
  @Nullable Sampler sampler();

  /** The error for a source that has no input, which says why and what to change. */
  TargetException explainEmpty();
}
