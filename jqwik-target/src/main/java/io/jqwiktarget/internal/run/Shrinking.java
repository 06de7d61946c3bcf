package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Input;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;

/** Shrinks the givens and the refined tuple as one, so that no step leaves the tuple invalid. */
final class Shrinking {
  /** Keeps the tuple's part of a distance in one place, however many parts the givens have. */
  private static final ShrinkingDistance ROOM_FOR_GIVENS = ShrinkingDistance.of(new long[32]);

  private Shrinking() {}

  /**
   * The cheapest steps first: smaller givens that the tuple still fits, smaller tuples, and then
   * smaller givens with other tuples, each of which costs a query.
   *
   * @param smallerTuples valid tuples for the same givens
   * @param tuplesFor some valid tuples for other givens
   */
  static Stream<Attempt> candidates(
      Attempt failing,
      Tuples tuples,
      Supplier<Stream<Input>> smallerTuples,
      Function<List<Shrinkable<Object>>, Stream<Input>> tuplesFor) {
    List<Supplier<Stream<Attempt>>> steps =
        List.of(
            () ->
                smallerGivens(failing)
                    .filter(givens -> tuples.fits(failing.input(), givens))
                    .map(givens -> new Attempt(failing.input(), givens, List.of())),
            () -> attempts(smallerTuples.get(), failing.givens()),
            () -> lazily(smallerGivens(failing), each -> attempts(tuplesFor.apply(each), each)));
    return lazily(steps.stream(), Supplier::get);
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

  private static Stream<Attempt> attempts(Stream<Input> inputs, List<Shrinkable<Object>> givens) {
    return inputs.map(input -> new Attempt(input, givens, List.of()));
  }

  private static Stream<List<Shrinkable<Object>>> smallerGivens(Attempt failing) {
    List<Shrinkable<Object>> givens = failing.givens();
    ShrinkingDistance limit = distance(givens);
    return lazily(IntStream.range(0, givens.size()).boxed(), at -> shrinkOne(givens, at))
        .filter(smaller -> distance(smaller).compareTo(limit) <= 0);
  }

  /** As flatMap, which works out a whole inner stream when it is read through an iterator. */
  private static <A, B> Stream<B> lazily(Stream<A> outer, Function<A, Stream<B>> expand) {
    Iterator<A> sources = outer.iterator();
    Spliterator<B> flat =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private Iterator<B> inner = Collections.emptyIterator();

          @Override
          public boolean tryAdvance(Consumer<? super B> action) {
            while (!inner.hasNext()) {
              if (!sources.hasNext()) {
                return false;
              }
              inner = expand.apply(sources.next()).iterator();
            }
            action.accept(inner.next());
            return true;
          }
        };
    return StreamSupport.stream(flat, false);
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
