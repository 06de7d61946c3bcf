package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.check.RuleThread;
import io.jqwiktarget.engine.internal.scope.ScopeText;
import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.Sampler;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Those candidates of another source that pass the {@link FinishedValueFilter}. */
public final class FilteredSource implements InputSource {
  /** How long to go over the candidates again, to say why none is valid. */
  private static final Duration TIME_TO_EXPLAIN = Duration.ofSeconds(1);

  private static final int BATCH = 256;

  private final InputSource candidates;
  private final RunContext context;
  private final FinishedValueFilter filter;

  private FilteredSource(InputSource candidates, RunContext context) {
    this.candidates = candidates;
    this.context = context;
    this.filter = new FinishedValueFilter(context);
  }

  /** The source itself, unless a clause or a class of the contract needs the filter. */
  public static InputSource whereNeeded(InputSource candidates, RunContext context) {
    boolean needed =
        context.scope.contract().needsFilter()
            || !FinishedValueFilter.changingTypes(context.scope).isEmpty();
    return needed ? new FilteredSource(candidates, context) : candidates;
  }

  @Override
  public Cursor list(Shard shard, @Nullable Duration timeLimit) {
    return new Passing(candidates.list(shard, timeLimit), context.monitor::skip);
  }

  /** Only building a candidate tells whether it counts. */
  @Override
  public ScopeSize count(@Nullable Duration timeLimit) {
    if (!context.canFill() && !context.scope.contract().needsFilter()) {
      return candidates.count(timeLimit);
    }
    Duration half = timeLimit == null ? null : timeLimit.dividedBy(2);
    long[] skipped = {0};
    long valid = 0;
    try (Cursor cursor = new Passing(candidates.list(Shard.WHOLE, half), cause -> skipped[0]++)) {
      while (cursor.advance()) {
        valid++;
      }
      if (cursor.isFinished()) {
        return ScopeSize.exactly(BigInteger.valueOf(valid));
      }
    }
    ScopeSize all = candidates.count(half);
    BigInteger found = BigInteger.valueOf(valid);
    BigInteger seen = BigInteger.valueOf(Math.max(1, valid + skipped[0]));
    BigInteger inProportion = all.inputs().multiply(found).divide(seen);
    return inProportion.compareTo(found) > 0
        ? new ScopeSize(inProportion, ScopeSize.Precision.ESTIMATE)
        : new ScopeSize(found, ScopeSize.Precision.LOWER_BOUND);
  }

  @Override
  public @Nullable Sampler sampler() {
    Sampler draws = candidates.sampler();
    if (draws == null) {
      return null;
    }
    List<Input> reserve = FilteredSampler.reserve(draws, filter);
    if (reserve.size() < FilteredSampler.FEW) {
      Cursor listed = candidates.list(Shard.WHOLE, Duration.ofSeconds(reserve.isEmpty() ? 10 : 1));
      try (Cursor cursor = new Passing(listed, cause -> {})) {
        reserve.addAll(cursor.take(FilteredSampler.RESERVE));
      }
    }
    return reserve.isEmpty() ? null : new FilteredSampler(draws, filter, reserve, context.monitor);
  }

  @Override
  public TargetException explainEmpty() {
    RunMonitor causes = new RunMonitor(context.monitor.options);
    String first = null;
    long seen = 0;
    boolean all;
    try (Cursor cursor = candidates.list(Shard.WHOLE, TIME_TO_EXPLAIN)) {
      for (; cursor.advance(); seen++) {
        first = first == null ? filter.explain(cursor.current()) : first;
        filter.admit(cursor.current(), causes::skip);
      }
      all = cursor.isFinished();
    }
    if (first == null) {
      return candidates.explainEmpty();
    }
    StringBuilder text = new StringBuilder("There is no valid input in scope (");
    text.append(ScopeText.of(context.scope))
        .append("), so nothing was tested. Every candidate that was built was rejected.")
        .append(all ? "" : String.format(Locale.ROOT, " Of the first %,d:", seen));
    causes.skipped().forEach(gap -> text.append("\n  ").append(gap));
    return new TargetException(
        text + "\nWiden the scope, or say more in the spec. The first candidate: " + first);
  }

  private final class Passing implements Cursor {
    private final Cursor inner;
    private final Consumer<SkipCause> skips;
    private @Nullable Input current;

    Passing(Cursor inner, Consumer<SkipCause> skips) {
      this.inner = inner;
      this.skips = skips;
    }

    @Override
    public boolean advance() {
      boolean more = seek(1);
      while (more && current == null) {
        if (Thread.currentThread().isInterrupted()) {
          throw new TargetException("The run was interrupted, so it is not exhaustive.");
        }
        // Going to the rules' thread costs more than most rules do.
        more = filter.suitsRuleThread() ? RuleThread.call(() -> seek(BATCH)) : seek(BATCH);
      }
      if (!more && inner.isFinished()) {
        filter.confirmRules();
      }
      return more;
    }

    /** Goes through so many candidates, or up to a valid one. False at their end. */
    private boolean seek(int most) {
      current = null;
      for (int i = 0; i < most && current == null; i++) {
        if (!inner.advance()) {
          return false;
        }
        current = filter.admit(inner.current(), skips);
      }
      return true;
    }

    @Override
    public Input current() {
      return Objects.requireNonNull(current);
    }

    @Override
    public boolean isFinished() {
      return inner.isFinished();
    }

    @Override
    public long part() {
      return inner.part();
    }

    @Override
    public int sizeReached() {
      return inner.sizeReached();
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
