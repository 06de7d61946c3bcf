package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.TryLoop;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.ParameterRole;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/**
 * Spreads an {@link Attempt} over the parameters, which jqwik generates and shrinks one by one.
 *
 * <p>The refined parameters and the givens can only change together, and jqwik always asks for
 * values from left to right. So the first of them leads: it carries the attempt and shrinks it, and
 * the rest show the attempt that it was last asked for.
 */
final class ParameterGenerators {
  /** Keeps the input's part of a distance in one place, however many parts the givens have. */
  private static final ShrinkingDistance ROOM_FOR_GIVENS = ShrinkingDistance.of(new long[32]);

  private final CompiledContract contract;
  private final TryLoop<Shrinkable<Object>> loop;
  private final Function<Random, @Nullable Attempt<Shrinkable<Object>>> attempts;
  private final List<Integer> joint = new ArrayList<>();
  private final List<Integer> givens = new ArrayList<>();
  private final List<Integer> others = new ArrayList<>();
  private final int leader;
  private final int first;
  private final Thread owner = Thread.currentThread();

  private @Nullable Attempt<Shrinkable<Object>> generated;

  // Shrinking that has run out of time goes on in its own thread while the report is written.
  private @Nullable Leader shownToOwner;
  private volatile @Nullable Leader shownToOthers;
  private volatile boolean shrinking;
  private volatile boolean closed;

  /** Where there is no attempt, every parameter is null, and the try must not be made. */
  ParameterGenerators(
      DeclaredProperty property,
      TryLoop<Shrinkable<Object>> loop,
      Function<Random, @Nullable Attempt<Shrinkable<Object>>> attempts) {
    contract = property.contract();
    this.loop = loop;
    this.attempts = attempts;
    for (int index : property.indices(ParameterRole.ORDINARY)) {
      (property.contract().isGiven(index) ? givens : others).add(index);
    }
    joint.addAll(property.indices(ParameterRole.REFINED));
    joint.addAll(givens);
    leader = Collections.min(joint);
    first = others.isEmpty() ? leader : Math.min(leader, others.get(0));
  }

  @SuppressWarnings("NullAway") // jqwik's shrinkables of Object hold null too.
  RandomGenerator<Object> generator(int index) {
    int other = others.indexOf(index);
    Shrinkable<Object> follower = new Follower(index);
    return random -> {
      Attempt<Shrinkable<Object>> attempt = index == first ? attempts.apply(random) : generated;
      generated = attempt;
      if (attempt == null) {
        return Shrinkable.unshrinkable(null);
      } else if (other >= 0) {
        return attempt.others().get(other);
      }
      return index == leader ? new Leader(attempt) : follower;
    };
  }

  /** Ends any shrinking that has outlived the run. */
  void close() {
    closed = true;
  }

  /** The input whose values this thread took last. */
  Input shownInput() {
    return shown().input;
  }

  private Leader shown() {
    return Objects.requireNonNull(Thread.currentThread() == owner ? shownToOwner : shownToOthers);
  }

  /** Holds on to a failing try, and puts back its values as they were, for jqwik's message. */
  void keepFailure(List<Object> parameters) {
    shrinking = true;
    Leader failing = shown();
    failing.kept = failing.input.keep();
    failing.input = failing.kept;
    joint.forEach(index -> parameters.set(index, failing.valueOf(index)));
  }

  private static ShrinkingDistance distanceOf(List<Shrinkable<Object>> values) {
    return values.stream()
        .map(Shrinkable::distance)
        .reduce(ROOM_FOR_GIVENS, ShrinkingDistance::plus);
  }

  /** Each with one value shrunk by one step. */
  private static Stream<List<Shrinkable<Object>>> smaller(List<Shrinkable<Object>> values) {
    ShrinkingDistance limit = distanceOf(values);
    // Not flatMap, which works out a whole inner stream when it is read through an iterator.
    return IntStream.range(0, values.size())
        .mapToObj(at -> values.get(at).shrink().map(step -> with(values, at, step)))
        .reduce(Stream.empty(), Stream::concat)
        .filter(each -> distanceOf(each).compareTo(limit) <= 0);
  }

  private static List<Shrinkable<Object>> with(
      List<Shrinkable<Object>> values, int position, Shrinkable<Object> value) {
    List<Shrinkable<Object>> changed = new ArrayList<>(values);
    changed.set(position, value);
    return changed;
  }

  private final class Leader implements Shrinkable<Object> {
    private final List<Shrinkable<Object>> givenValues;
    private Input input;

    /** Outlives the cursor, for shrinking and the report. */
    private Input kept;

    Leader(Attempt<Shrinkable<Object>> attempt) {
      givenValues = attempt.givens();
      input = attempt.input();
      kept = input;
    }

    @Override
    public Object value() {
      if (Thread.currentThread() == owner) {
        shownToOwner = this;
      } else {
        shownToOthers = this;
      }
      if (shrinking) {
        // A function's table forgets the calls of a try that passed.
        input = kept.keep();
      }
      return valueOf(leader);
    }

    @SuppressWarnings("NullAway") // jqwik's lists and shrinkables of Object hold null too.
    Object valueOf(int index) {
      int given = givenValues.isEmpty() ? -1 : givens.indexOf(index);
      if (given >= 0) {
        return givenValues.get(given).value();
      }
      Object value = input.decode(index);
      return shrinking && value != null
          ? EndlessValue.orPlain(value, contract.show(index, value), () -> input.decode(index))
          : value;
    }

    @Override
    public Stream<Shrinkable<Object>> shrink() {
      return loop.shrink(new Attempt<>(input, givenValues, List.of()), () -> smaller(givenValues))
          .takeWhile(candidate -> !closed)
          .map(Leader::new);
    }

    @Override
    public ShrinkingDistance distance() {
      return distanceOf(givenValues).append(ShrinkingDistance.of(input.size(), input.magnitude()));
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
      joint.forEach(index -> values.add(valueOf(index)));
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
      return shown().valueOf(index);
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
