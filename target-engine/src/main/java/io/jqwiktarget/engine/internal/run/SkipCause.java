package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.report.Gap;

/** Why a finished value was skipped. */
sealed interface SkipCause {
  Gap times(long count);

  /** The object does not hold what it was built from, and so breaks its refinement. */
  record Changed(String type) implements SkipCause {
    @Override
    public Gap times(long count) {
      return new Gap.ChangedByConstructor(type, count);
    }
  }

  /** A clause fails that the search could not decide. */
  record Rule(String clause) implements SkipCause {
    @Override
    public Gap times(long count) {
      return new Gap.RejectedByRule(clause, count);
    }
  }
}
