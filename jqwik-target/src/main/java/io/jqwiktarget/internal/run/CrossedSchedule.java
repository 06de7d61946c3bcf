package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Coverage;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every refined tuple with every combination of the ordinary parameters, if there are any. From the
 * slowest to the fastest, the size, the givens, the tuple, the other values and the functions'
 * answers change.
 *
 * <p>Each value of the givens has a pass of its own, and only one pass holds a solver. So a pass
 * that has outgrown another is closed, and is later walked again up to where it stood.
 */
final class CrossedSchedule implements Schedule {
  private final ScheduleContext setting;
  private final Passes passes;
  private final Crossing givens;
  private final Crossing others;
  private final Queue<Place> waiting =
      new PriorityQueue<>(Comparator.comparingInt(Place::size).thenComparingLong(Place::givens));
  private long givensStarted;
  private long presentGivens;
  private long tuplesTried;
  private long combination;
  private @Nullable Input input;
  private boolean ended;

  CrossedSchedule(ScheduleContext setting, Crossing givens, Crossing others) {
    this.setting = setting;
    this.passes = new Passes(setting.tuples(), setting.budget(), setting.shard(), false);
    this.givens = givens;
    this.others = others;
  }

  @Override
  public Attempt next(Random random) {
    if (input == null) {
      setting.tuples().seed(random.nextLong());
      if (!nextTuple()) {
        throw passes.nothingToTry();
      }
    }
    return new Attempt(Objects.requireNonNull(input), passes.givens(), others.get(combination));
  }

  @Override
  public boolean advance(boolean accepted) {
    return Objects.requireNonNull(input).nextAnswers()
        || ++combination < others.size()
        || nextTuple();
  }

  @Override
  public Stream<Attempt> shrink(Attempt failing) {
    return Stream.empty();
  }

  @Override
  public Summary summary() {
    int completeSize = Math.min(passes.completeSize(), leastSizeElsewhere() - 1);
    Coverage coverage = setting.coverage(ended, setting.budget().tries(), completeSize);
    String line = coverage.toString();
    DeclaredProperty property = setting.property();
    if (!setting.layout().ordinary().isEmpty()) {
      line +=
          "; crossed with %s of %s"
              .formatted(
                  Log.count(givens.size() * others.size(), "combination"),
                  property.names(setting.layout().ordinary()));
    }
    line += setting.passedOver(passes.passedOver());
    return new Summary(
        coverage.isExhaustive() ? Generation.EXHAUSTIVE : Generation.ENUMERATED, line);
  }

  @Override
  public void close() {
    passes.close();
  }

  private boolean nextTuple() {
    combination = 0;
    do {
      input = passes.next();
      if (input != null) {
        if (input.size() <= leastSizeElsewhere()) {
          tuplesTried++;
          return true;
        }
        waiting.add(new Place(input.size(), presentGivens, tuplesTried));
        passes.close();
      }
    } while (!passes.timedOut() && nextPass());
    return false;
  }

  private boolean nextPass() {
    Place place = givensStarted < givens.size() ? new Place(0, givensStarted++, 0) : waiting.poll();
    if (place == null) {
      ended = true;
      return false;
    }
    presentGivens = place.givens();
    tuplesTried = place.tuplesTried();
    passes.start(givens.get(presentGivens));
    passes.skip(tuplesTried);
    return true;
  }

  /** No untried tuple of another pass is smaller than this. */
  private int leastSizeElsewhere() {
    if (givensStarted < givens.size()) {
      return 0;
    }
    Place next = waiting.peek();
    return next == null ? Integer.MAX_VALUE : next.size();
  }

  /** Where a pass stands, with the size of its next tuple. */
  private record Place(int size, long givens, long tuplesTried) {}
}
