package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The valid tuples of a contract within bounds. It is immutable and holds no solver.
 *
 * <p>Each {@code givens} array has a place for every parameter, and is read only where the role is
 * {@code GIVEN}.
 */
public final class Problem {
  /** There are bounds for every parameter. Those of one that is not generated are ignored. */
  public Problem(Contract contract, List<Bounds> bounds) {}

  public List<SampledField> sampledFields() {
    throw new UnsupportedOperationException();
  }

  /** The bounds, as in "depth 4, integers -4..4". */
  public String describeScope() {
    throw new UnsupportedOperationException();
  }

  /** The cursor has nothing where no tuple is valid. Callers then throw {@link #explainEmpty}. */
  public Cursor enumerate(@Nullable Object[] givens, Options options) {
    throw new UnsupportedOperationException();
  }

  /** The number of tuples in the whole scope, where a function counts as one value. */
  public BigInteger count(@Nullable Object[] givens, Options options) {
    throw new UnsupportedOperationException();
  }

  /** Null where no tuple is valid. */
  public @Nullable Sampler sampler(@Nullable Object[] givens, Options options) {
    throw new UnsupportedOperationException();
  }

  /** Tells a contradiction, with its clauses, from a small scope, with one that works. */
  public TargetException explainEmpty(@Nullable Object[] givens, Options options) {
    throw new UnsupportedOperationException();
  }
}
