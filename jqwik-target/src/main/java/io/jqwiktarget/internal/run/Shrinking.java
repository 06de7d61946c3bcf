package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Shrinks the givens and the refined tuple as one, so that no step leaves the tuple invalid. */
final class Shrinking {
  /** Keeps the tuple's part of a distance in one place, however many parts the givens have. */
  private static final ShrinkingDistance ROOM_FOR_GIVENS = ShrinkingDistance.of(new long[32]);

  private Shrinking() {}

  /**
   * Smaller givens, each with tuples that are valid for it, and then smaller tuples.
   *
   * @param tuplesFor some valid tuples for other givens
   * @param smallerTuples valid tuples for the same givens
   */
  static Stream<Attempt> candidates(
      Attempt failing,
      Function<List<Shrinkable<Object>>, Stream<Input>> tuplesFor,
      Supplier<Stream<Input>> smallerTuples) {
    ShrinkingDistance limit = distance(failing.givens());
    Stream<Attempt> withSmallerGivens =
        IntStream.range(0, failing.givens().size())
            .boxed()
            .flatMap(position -> shrinkOne(failing.givens(), position))
            .filter(givens -> distance(givens).compareTo(limit) <= 0)
            .flatMap(
                givens ->
                    tuplesFor.apply(givens).map(input -> new Attempt(input, givens, List.of())));
    Stream<Attempt> withSmallerTuple =
        Stream.of(smallerTuples)
            .flatMap(Supplier::get)
            .map(input -> new Attempt(input, failing.givens(), List.of()));
    return Stream.concat(withSmallerGivens, withSmallerTuple);
  }

  static boolean isSmaller(Input left, Input right) {
    return left.size() != right.size()
        ? left.size() < right.size()
        : left.magnitude() < right.magnitude();
  }

  static ShrinkingDistance distance(Attempt attempt) {
    Input input = attempt.input();
    return distance(attempt.givens()).append(ShrinkingDistance.of(input.size(), input.magnitude()));
  }

  private static ShrinkingDistance distance(List<Shrinkable<Object>> givens) {
    return givens.stream()
        .map(Shrinkable::distance)
        .reduce(ROOM_FOR_GIVENS, ShrinkingDistance::plus);
  }

  private static Stream<List<Shrinkable<Object>>> shrinkOne(
      List<Shrinkable<Object>> givens, int position) {
    return givens
        .get(position)
        .shrink()
        .map(
            smaller -> {
              List<Shrinkable<Object>> changed = new ArrayList<>(givens);
              changed.set(position, smaller);
              return changed;
            });
  }
}
