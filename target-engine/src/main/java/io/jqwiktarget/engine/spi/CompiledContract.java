package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.report.Violation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The typed parameters and result of a method, within bounds. It is immutable and holds no solver.
 * Parameters are numbered in the order in which they were added.
 */
public interface CompiledContract {
  /** Whether the front end supplies a parameter, and the refinement of a generated one names it. */
  boolean isGiven(int parameter);

  /** Whether a generated parameter is a function, or holds one. */
  boolean hasFunctions();

  /** The places whose values a {@link Filler} must supply. */
  List<SampledField> sampledFields();

  /** The valid inputs of a contract that has no {@linkplain #isGiven given} parameter. */
  InputSource inputs(RunOptions options);

  /** Starts a run and its clock. */
  <V> TryLoop<V> loop(RunOptions options, Limits limits, SuppliedValues<V> supplied);

  /** Takes a snapshot of a call's arguments, before the code under test can change them. */
  ResultCheck beforeCall(@Nullable Object[] arguments);

  /** A parameter's value in the notation of specs, cut short where it is long. */
  String show(int parameter, @Nullable Object value);

  /** Checks the result of one call. */
  interface ResultCheck {
    /** Null if the result is in its type, and otherwise why it is not. */
    @Nullable Violation check(@Nullable Object result);
  }
}
