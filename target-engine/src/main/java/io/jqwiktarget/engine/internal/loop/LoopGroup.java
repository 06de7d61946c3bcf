package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.gaps.GapFinder;
import io.jqwiktarget.engine.internal.gaps.UnusedNullness;
import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.internal.run.SearchStatistics;
import io.jqwiktarget.engine.internal.scope.ScopeText;
import io.jqwiktarget.engine.internal.solver.Z3Library;
import io.jqwiktarget.engine.internal.validation.UnappliedConstraints;
import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SuppliedValues;
import io.jqwiktarget.engine.spi.TryLoop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The loops of one run, one for each of its threads, and what they have covered together. */
public final class LoopGroup<V> {
  final ScopedContract contract;
  final RunOptions options;
  final Limits limits;
  final GapFinder gaps;

  private final Shard shard;
  private final List<ScheduledLoop<V>> loops = new ArrayList<>();
  private @Nullable Coverage coverage;

  /** The earliest failure so far. No loop need go past it. */
  private volatile @Nullable Position end;

  /** Several threads share out the inputs, so each must have the same supplied values. */
  public LoopGroup(
      ScopedContract contract,
      RunOptions options,
      Limits limits,
      SuppliedValues<V> supplied,
      int threads) {
    this.contract = contract;
    this.options = options;
    this.limits = limits;
    shard = limits.order() == Limits.Order.RANDOM ? Shard.WHOLE : options.shard();
    gaps = new GapFinder(contract.sites());
    if (limits.time() != null) {
      // Unpacking Z3 is no part of the time that a run is given.
      Z3Library.require();
    }
    for (int thread = 0; thread < threads; thread++) {
      loops.add(new ScheduledLoop<>(this, supplied, thread, shard.piece(thread, threads)));
    }
  }

  public List<ScheduledLoop<V>> loops() {
    return loops;
  }

  /** Has every loop stop once it is past a position, unless an earlier one is set. */
  public synchronized void endAt(Position position) {
    Position earlier = end;
    end = earlier != null && earlier.compareTo(position) < 0 ? earlier : position;
  }

  @Nullable Position end() {
    return end;
  }

  /** Where threads are running, it may lag a little. */
  long tries() {
    return loops.stream().mapToLong(loop -> loop.budget.tries()).sum();
  }

  private RunMonitor heard() {
    RunMonitor all = new RunMonitor(options);
    loops.forEach(loop -> all.addAll(loop.inputs.monitor));
    return all;
  }

  /** The work of the cursors that have closed. */
  public @Nullable SearchStatistics work() {
    return heard().statistics();
  }

  /** As {@link TryLoop#confirmTested}. */
  public boolean confirmTested() {
    long tries = tries();
    if (tries > loops.stream().mapToLong(loop -> loop.budget.rejected()).sum()) {
      return true;
    } else if (tries == 0) {
      loops.forEach(this::requireOtherShards);
    } else if (shard.isWhole()) {
      throw new TargetException(
          String.format(
              Locale.ROOT,
              "Assumptions rejected every input, in %,d %s, so nothing was tested. Move the"
                  + " condition into @Refined, or widen the @Scope.",
              tries,
              tries == 1 ? "try" : "tries"));
    }
    return false;
  }

  private void requireOtherShards(ScheduledLoop<V> loop) {
    boolean timedOut = loop.passes.timedOut();
    if (loop.passes.isLeftToOtherShards() && !timedOut) {
      return;
    }
    TargetException empty = timedOut ? null : loop.inputs.explainEmpty();
    if (empty != null) {
      throw empty;
    }
    StringBuilder skipped = new StringBuilder();
    heard().skipped().forEach(gap -> skipped.append("\n  ").append(gap));
    throw new TargetException(
        ("The time ran out: no valid input was found in %s s, so nothing was tested. Allow more"
                + " time, as with @Scope(seconds = ...), or narrow the scope.%s")
            .formatted(Duration.ofNanos(loop.budget.elapsed()).toSeconds(), skipped));
  }

  /** Once every loop has ended. */
  public Coverage coverage() {
    if (coverage == null) {
      loops.forEach(ScheduledLoop::close);
      ScheduledLoop<V> first = loops.get(0);
      Duration elapsed = Duration.ofNanos(first.budget.elapsed());
      boolean failed = end != null;
      Optional<Coverage.Listing> listing =
          loops.stream().flatMap(loop -> loop.listing().stream()).reduce(LoopGroup::together);
      boolean stoppedEarly = listing.isPresent() && !listing.get().finished() && tries() > 0;
      coverage =
          new Coverage(
              ScopeText.of(contract.sites()),
              shard,
              elapsed,
              new Coverage.Tries(
                  tries(),
                  loops.stream().mapToLong(ScheduledLoop::drawn).sum(),
                  loops.stream().mapToLong(loop -> loop.budget.rejected()).sum(),
                  failed),
              listing,
              first.inputs.describe(),
              stoppedEarly && !failed ? first.sizeOfScope() : Optional.empty(),
              failed ? List.of() : findGaps());
    }
    return coverage;
  }

  private static Coverage.Listing together(Coverage.Listing one, Coverage.Listing other) {
    int completeSize =
        one.finished() || (!other.finished() && other.completeSize() < one.completeSize())
            ? other.completeSize()
            : one.completeSize();
    return new Coverage.Listing(
        one.inputs() + other.inputs(),
        Math.max(one.passes(), other.passes()),
        one.finished() && other.finished(),
        completeSize);
  }

  private List<Gap> findGaps() {
    List<Gap> found = new ArrayList<>(gaps.gaps(shard.isWhole()));
    found.addAll(heard().smallGraphs());
    found.addAll(heard().skipped());
    found.addAll(UnusedNullness.in(contract.sites()));
    for (String type : UnappliedConstraints.in(contract.sites().contract())) {
      found.add(new Gap.ConstraintsNotApplied(type));
    }
    return List.copyOf(found);
  }
}
