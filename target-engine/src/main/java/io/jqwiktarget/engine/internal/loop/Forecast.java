package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spi.SuppliedValues;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * How large a run's scope is, and whether the run will get through it. Counting takes under a tenth
 * of the time that has passed, though a short run allows it a moment.
 */
final class Forecast<V> {
  private static final long MOMENT = Duration.ofMillis(100).toNanos();

  /** A count that learnt nothing may have spent its time on loading classes. */
  private static final int MAX_FRUITLESS_COUNTS = 3;

  /** A run is cut short only if it would need so many times the time that it has left. */
  private static final double MARGIN = 2;

  /** A prime above any number of givens, which spreads an unfinished count over them all. */
  private static final long STRIDE = 2_147_483_659L;

  private final RunInputs<V> inputs;
  private final Schedule.InOrder<V> schedule;
  private final Passes<V> passes;
  private final TryBudget budget;

  private ScopeSize size = new ScopeSize(BigInteger.ZERO, ScopeSize.Precision.LOWER_BOUND);
  private List<V> sizedGivens = List.of();
  private long spent;
  private long lastAllowance;
  private int counts;
  private int firstSize = -1;

  /** Two earlier readings, for the recent rate. A run speeds up as its code is compiled. */
  private Reading older = new Reading(0, 0);

  private Reading newer = older;

  private record Reading(long time, long done) {}

  Forecast(RunInputs<V> inputs, Schedule.InOrder<V> schedule, Passes<V> passes, TryBudget budget) {
    this.inputs = inputs;
    this.schedule = schedule;
    this.passes = passes;
    this.budget = budget;
  }

  /** The time that counting has taken. */
  long spent() {
    return spent;
  }

  /** Called now and then, with the time that has passed. */
  void note(long elapsed) {
    firstSize = firstSize < 0 ? passes.sizeReached() : firstSize;
    if (elapsed - spent > newer.time() + newer.time() / 4) {
      older = newer;
      newer = new Reading(elapsed - spent, schedule.inputsDone());
    }
  }

  /** Whether the first pass is far from ending in the time that is left. */
  boolean cannotFinish(long elapsed) {
    if (schedule.isFinished()) {
      return false;
    }
    double reachable = MARGIN * (double) budget.nanosLeft(elapsed) * inputsPerNano() + 1;
    refine(reachable);
    return (!hasRandomGivens() || isOfPresentPass())
        && (inputsLeft() > reachable || seemsEndless());
  }

  /**
   * On a wide record, each count may run out of time before it reaches a value. A run that is still
   * at its smallest size then has far more ahead than behind.
   */
  private boolean seemsEndless() {
    return counts >= MAX_FRUITLESS_COUNTS
        && size.precision() == ScopeSize.Precision.LOWER_BOUND
        && inputsLeft() <= 0
        && inputs.givens.isEmpty()
        && passes.sizeReached() == firstSize;
  }

  /** For a run that has stopped early. Empty where random givens leave no one scope to count. */
  Optional<ScopeSize> sizeOfScope() {
    if (hasRandomGivens()) {
      return Optional.empty();
    }
    refine(0);
    // The last chance, if that count was the first.
    refine(0);
    BigInteger done = BigInteger.valueOf(schedule.inputsDone());
    if (size.precision() != ScopeSize.Precision.EXACT && size.inputs().compareTo(done) <= 0) {
      return Optional.of(new ScopeSize(done.max(BigInteger.ONE), ScopeSize.Precision.LOWER_BOUND));
    }
    // Each combination of a function's answers is an input too.
    return Optional.of(
        inputs.contract.hasFunctions()
            ? new ScopeSize(size.inputs(), ScopeSize.Precision.LOWER_BOUND)
            : size);
  }

  /** The end of a progress line. */
  String describe() {
    if (hasRandomGivens() || schedule.isFinished()) {
      return "";
    }
    refine(0);
    double left = inputsLeft();
    double done = (double) schedule.inputsDone();
    if (left <= 0 || done == 0) {
      return "";
    }
    double nanosToEnd = left / inputsPerNano();
    long nanosAllowed = Math.max(0, budget.nanosLeft(budget.elapsed()));
    boolean cut = budget.isTimed() && (double) nanosAllowed < nanosToEnd;
    return ProgressWording.ahead(
        done / (done + left),
        size.precision(),
        (cut ? (double) nanosAllowed : nanosToEnd) / 1e9,
        cut);
  }

  private double inputsLeft() {
    return size.inputs().doubleValue() / inputs.shard.count() - (double) schedule.inputsDone();
  }

  /** The better of the recent rate and that of the whole run. */
  private double inputsPerNano() {
    double time = (double) Math.max(1, budget.elapsed() - spent);
    double done = (double) schedule.inputsDone();
    double recent = (done - (double) older.done()) / Math.max(1, time - (double) older.time());
    return Math.max(done / time, recent);
  }

  @SuppressWarnings("ReferenceEquality") // Each pass has a list of its own.
  private boolean isOfPresentPass() {
    return sizedGivens == passes.givens();
  }

  private boolean hasRandomGivens() {
    return !inputs.givens.isEmpty() && !inputs.supplied.isListed();
  }

  /**
   * Counts again, unless the count is exact or there is not much more time than at the last.
   *
   * @param wanted a lower bound that leaves no more inputs than this has told nothing
   */
  private void refine(double wanted) {
    // Passes that are short enough to follow one another need no count each.
    if (hasRandomGivens() && !isOfPresentPass() && spent <= budget.elapsed() / 20) {
      sizedGivens = passes.givens();
      size = new ScopeSize(BigInteger.ZERO, ScopeSize.Precision.LOWER_BOUND);
      lastAllowance = 0;
    }
    long start = budget.elapsed();
    // A twelfth, as a count may overrun a little.
    long allowance = Math.max(MOMENT, start / 12 - spent);
    boolean fruitless =
        counts < MAX_FRUITLESS_COUNTS
            && size.precision() == ScopeSize.Precision.LOWER_BOUND
            && inputsLeft() <= wanted;
    if (size.precision() == ScopeSize.Precision.EXACT
        || (allowance < 4 * lastAllowance && !fruitless)) {
      return;
    }
    counts++;
    lastAllowance = allowance;
    size = hasRandomGivens() ? count(sizedGivens, allowance) : countAll(start + allowance);
    spent += budget.elapsed() - start;
  }

  /** Goes through the listed givens, as far as there is time, and takes the rest to be alike. */
  private ScopeSize countAll(long deadline) {
    SuppliedValues<V> supplied = inputs.supplied;
    long all = inputs.givens.isEmpty() ? 1 : supplied.combinations(inputs.givens);
    BigInteger total = BigInteger.ZERO;
    ScopeSize.Precision precision = ScopeSize.Precision.EXACT;
    long counted = 0;
    do {
      long number = STRIDE * counted % all;
      List<V> givens =
          inputs.givens.isEmpty() ? List.of() : supplied.combination(inputs.givens, number);
      ScopeSize one = count(givens, (deadline - budget.elapsed()) / Math.min(4, all - counted));
      total = total.add(one.inputs());
      precision = one.precision().compareTo(precision) > 0 ? one.precision() : precision;
    } while (++counted < all && budget.elapsed() < deadline);
    if (counted < all && precision == ScopeSize.Precision.EXACT) {
      precision = ScopeSize.Precision.ESTIMATE;
    }
    long others = supplied.isListed() ? supplied.combinations(inputs.others) : 1;
    return new ScopeSize(
        total.multiply(BigInteger.valueOf(all * others)).divide(BigInteger.valueOf(counted)),
        precision);
  }

  private ScopeSize count(List<V> givens, long nanos) {
    return inputs.unmonitored(givens).count(Duration.ofNanos(Math.max(1, nanos)));
  }
}
