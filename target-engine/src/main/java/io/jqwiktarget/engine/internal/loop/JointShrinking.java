package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Shrinks the givens and the input as one, so that no step leaves the input invalid. */
final class JointShrinking {
  private JointShrinking() {}

  /**
   * The cheapest steps first: smaller givens that the input still fits, smaller inputs, and then
   * smaller givens with other inputs, each of which costs a query.
   */
  static <V> Stream<Attempt<V>> candidates(
      Attempt<V> failing,
      Supplier<Stream<List<V>>> smallerGivens,
      RunInputs<V> inputs,
      Schedule<V> schedule) {
    Stream<Supplier<Stream<Attempt<V>>>> steps =
        Stream.of(
            () ->
                smallerGivens
                    .get()
                    .filter(givens -> inputs.fits(failing.input(), givens))
                    .map(givens -> new Attempt<>(failing.input(), givens, List.of())),
            () -> attempts(schedule.smaller(failing), failing.givens()),
            () -> lazily(smallerGivens.get(), each -> attempts(schedule.inputsFor(each), each)));
    return lazily(steps, Supplier::get);
  }

  private static <V> Stream<Attempt<V>> attempts(Stream<Input> inputs, List<V> givens) {
    return inputs.map(input -> new Attempt<>(input, givens, List.of()));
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
}
