package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every input with every combination of the supplied values, if there are any. From the slowest to
 * the fastest, the size, the givens, the input, the other values and the functions' answers change.
 * Where fields are sampled, it starts over until the run has had enough tries.
 *
 * <p>Each value of the givens has a pass of its own, and only one pass holds a solver. So a pass
 * that has outgrown another is closed, and is later walked again up to where it stood.
 */
final class CrossedSchedule<V> implements Schedule.InOrder<V> {
  private final RunInputs<V> inputs;
  private final Passes<V> passes;
  private final TryBudget budget;
  private final long givenCombinations;
  private final long otherCombinations;
  private final Queue<Place> waiting = new PriorityQueue<>();

  private long givensStarted;
  private long presentGivens;
  private long triedInPass;
  private long combination;
  private long done;
  private @Nullable Input input;
  private boolean started;

  /** The tries of the first round, once it has ended. */
  private long firstRound = -1;

  CrossedSchedule(RunInputs<V> inputs, Passes<V> passes, TryBudget budget) {
    this.inputs = inputs;
    this.passes = passes;
    this.budget = budget;
    givenCombinations = inputs.supplied.combinations(inputs.givens);
    otherCombinations = inputs.supplied.combinations(inputs.others);
  }

  @Override
  public @Nullable Attempt<V> next(Random random) {
    // New samples may leave a whole round without a valid input.
    for (int misses = 0; input == null && misses < RunInputs.MAX_MISSES; misses++) {
      if (started && !repeats()) {
        return null;
      }
      startRound(random);
    }
    return input == null
        ? null
        : new Attempt<>(
            input, passes.givens(), inputs.supplied.combination(inputs.others, combination));
  }

  private void startRound(Random random) {
    if (started) {
      passes.repeat();
    }
    started = true;
    givensStarted = 0;
    inputs.seed(random.nextLong());
    nextInput();
  }

  @Override
  public boolean advance(boolean accepted) {
    if (firstRound >= 0 && budget.hasRepeatedEnough()) {
      return false;
    } else if (Objects.requireNonNull(input).nextAnswers()) {
      return true;
    }
    done++;
    return ++combination < otherCombinations || nextInput() || repeats();
  }

  private boolean repeats() {
    return inputs.hasSampledFields
        && firstRound > 0
        && !budget.hasRepeatedEnough()
        && !passes.timedOut();
  }

  // The order has made a failing input the smallest.
  @Override
  public Stream<Input> smaller(Attempt<V> failing) {
    return Stream.empty();
  }

  @Override
  public Stream<Input> inputsFor(List<V> givens) {
    return Stream.empty();
  }

  @Override
  public boolean isFinished() {
    return firstRound >= 0;
  }

  @Override
  public Coverage.Listing listing(long tries) {
    boolean finished = isFinished();
    int sizeReached = Math.min(passes.sizeReached(), leastSizeElsewhere());
    return new Coverage.Listing(
        finished ? firstRound : tries, passes.finished(), finished, sizeReached - 1);
  }

  @Override
  public long inputsDone() {
    return done;
  }

  private boolean nextInput() {
    combination = 0;
    input = passes.next();
    while (input == null || input.size() > leastSizeElsewhere()) {
      if (input != null) {
        waiting.add(new Place(input.size(), presentGivens, triedInPass));
        passes.close();
        input = null;
      }
      if (passes.timedOut() || !nextPass()) {
        return false;
      }
    }
    triedInPass++;
    return true;
  }

  private boolean nextPass() {
    boolean fresh = givensStarted < givenCombinations;
    Place place = fresh ? new Place(0, givensStarted++, 0) : waiting.poll();
    if (place == null) {
      firstRound = firstRound < 0 ? budget.tries() : firstRound;
      return false;
    }
    presentGivens = place.givens();
    triedInPass = place.tried();
    passes.start(
        inputs.supplied.combination(inputs.givens, presentGivens),
        firstRound >= 0 && givenCombinations == 1);
    input = fresh ? passes.next() : passes.resumeAfter(triedInPass);
    return true;
  }

  /** No untried input of another pass is smaller than this. */
  private int leastSizeElsewhere() {
    if (givensStarted < givenCombinations) {
      return 0;
    }
    Place next = waiting.peek();
    return next == null ? Integer.MAX_VALUE : next.size();
  }

  /** Where a pass stands, with the size of its next input. */
  private record Place(int size, long givens, long tried) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return size != other.size ? size - other.size : Long.compare(givens, other.givens);
    }
  }
}
