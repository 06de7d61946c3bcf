package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.sample.RandomSampler;
import io.jqwiktarget.engine.internal.scope.ScopeText;
import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.EmptyScopeDiagnosis;
import io.jqwiktarget.engine.internal.search.ScopeEstimator;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.Sampler;
import java.math.BigInteger;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The inputs that the search finds, which are trees. */
public final class SearchSource implements InputSource {
  private final RunContext context;

  public SearchSource(RunContext context) {
    this.context = context;
  }

  @Override
  public Cursor list(Shard shard, @Nullable Duration timeLimit) {
    context.requireFiller();
    return new SearchCursor(context, shard, timeLimit);
  }

  @Override
  public ScopeSize count(@Nullable Duration timeLimit) {
    try (SolverSession session = context.newSession(null)) {
      Supplier<BigInteger> all = () -> DefaultSearch.of(context.goal(), session).count();
      if (timeLimit == null) {
        return ScopeSize.exactly(all.get());
      }
      Duration half = timeLimit.dividedBy(2);
      BigInteger exact = session.attempt(half.toNanos(), all);
      return exact != null
          ? ScopeSize.exactly(exact)
          : ScopeEstimator.estimate(context.goal(), session, half);
    }
  }

  @Override
  public @Nullable Sampler sampler() {
    context.requireFiller();
    RunContext whole = context.forDraws();
    RandomSampler draws = RandomSampler.of(whole.goal(), () -> whole.newSession(null));
    return draws == null ? null : new SearchSampler(whole, draws);
  }

  /** Tells a contradiction, with its clauses, from a small scope, with one that works. */
  @Override
  public TargetException explainEmpty() {
    try (SolverSession session = context.newSilentSession()) {
      return new TargetException(
          new EmptyScopeDiagnosis(context.scope, context.givens, session)
              .explain(ScopeText.of(context.scope)));
    }
  }
}
