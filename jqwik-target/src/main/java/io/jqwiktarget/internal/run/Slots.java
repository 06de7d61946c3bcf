package io.jqwiktarget.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/**
 * Spreads an {@link Attempt} over the parameters, which jqwik generates and shrinks one by one.
 *
 * <p>jqwik always asks for values from left to right. So the first of the joint parameters leads:
 * it carries the attempt and shrinks it, and the rest show the attempt that it was last asked for.
 */
final class Slots {
  private final Schedule schedule;
  private final Layout layout;
  private final List<Integer> joint;
  private final int leader;
  private final int first;
  private final Thread owner = Thread.currentThread();
  private @Nullable Attempt generated;

  // Shrinking that has run out of time goes on in its own thread while the report is written.
  private @Nullable Attempt shownToOwner;
  private volatile @Nullable Attempt shownToOthers;
  private volatile boolean shrinking;
  private volatile boolean closed;

  Slots(Schedule schedule, Layout layout) {
    this.schedule = schedule;
    this.layout = layout;
    this.joint = layout.joint();
    this.leader = joint.get(0);
    this.first = layout.others().isEmpty() ? leader : Math.min(leader, layout.others().get(0));
  }

  RandomGenerator<Object> generator(int index) {
    int other = layout.others().indexOf(index);
    Shrinkable<Object> follower = new Follower(index);
    return random -> {
      Attempt attempt = index == first ? schedule.next(random) : Objects.requireNonNull(generated);
      generated = attempt;
      if (other >= 0) {
        return attempt.others().get(other);
      }
      return index == leader ? new Leader(attempt) : follower;
    };
  }

  /** Ends any shrinking that has outlived the run. */
  void close() {
    closed = true;
  }

  /** The attempt whose values this thread took last. */
  Attempt shown() {
    return Objects.requireNonNull(Thread.currentThread() == owner ? shownToOwner : shownToOthers);
  }

  /** Holds on to a failing try, and puts back its values as they were, for jqwik's message. */
  void keepFailure(List<Object> parameters) {
    shrinking = true;
    Attempt attempt = shown();
    attempt.keep();
    joint.forEach(index -> parameters.set(index, valueOf(attempt, index)));
  }

  @SuppressWarnings("NullAway") // jqwik's lists and shrinkables of Object hold null too.
  private Object valueOf(Attempt attempt, int index) {
    int given = attempt.givens().isEmpty() ? -1 : layout.givens().indexOf(index);
    return given >= 0 ? attempt.givens().get(given).value() : attempt.input().decode(index);
  }

  private final class Leader implements Shrinkable<Object> {
    private final Attempt attempt;

    Leader(Attempt attempt) {
      this.attempt = attempt;
    }

    @Override
    public Object value() {
      if (Thread.currentThread() == owner) {
        shownToOwner = attempt;
      } else {
        shownToOthers = attempt;
      }
      if (shrinking) {
        attempt.reset();
      }
      return valueOf(attempt, leader);
    }

    @Override
    public Stream<Shrinkable<Object>> shrink() {
      return schedule.shrink(attempt).takeWhile(candidate -> !closed).map(Leader::new);
    }

    @Override
    public ShrinkingDistance distance() {
      return Shrinking.distance(attempt);
    }

    // By value, so that jqwik does not search on from one rejected candidate twice.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Leader that && (this == that || values().equals(that.values()));
    }

    @Override
    public int hashCode() {
      return values().hashCode();
    }

    private List<Object> values() {
      List<Object> values = new ArrayList<>();
      joint.forEach(index -> values.add(valueOf(attempt, index)));
      return values;
    }
  }

  private final class Follower implements Shrinkable<Object> {
    private final int index;

    Follower(int index) {
      this.index = index;
    }

    @Override
    public Object value() {
      return valueOf(shown(), index);
    }

    @Override
    public Stream<Shrinkable<Object>> shrink() {
      return Stream.empty();
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.MIN;
    }
  }
}
