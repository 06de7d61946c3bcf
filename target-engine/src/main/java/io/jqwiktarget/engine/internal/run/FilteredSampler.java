package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Draws candidates until one passes the filter.
 *
 * @param reserve some valid inputs, for a draw that has no luck
 */
record FilteredSampler(
    Sampler candidates, FinishedValueFilter filter, List<Input> reserve, RunMonitor monitor)
    implements Sampler {
  static final int RESERVE = 256;

  /** Where valid draws are common, the reserve is hardly used, and so many will do. */
  static final int FEW = 8;

  private static final int ATTEMPTS = 500;
  private static final int MAX_REJECTED_STEPS = 1000;

  /** The valid ones among some draws, which are the same on every run. */
  static List<Input> reserve(Sampler candidates, FinishedValueFilter filter) {
    Random random = new Random(0);
    List<Input> found = new ArrayList<>();

    for (int i = 0; i < 2 * ATTEMPTS && found.size() < FEW; i++) {
      Input valid = filter.admit(candidates.draw(random), cause -> {});
      if (valid != null) {
        found.add(valid.keep());
      }
    }
    return found;
  }

  @Override
  public Input draw(Random random) {
    return draws(random).get();
  }

  @Override
  public Supplier<Input> draws(Random random) {
    Supplier<Input> drawn = candidates.draws(random);
    return () -> nextValid(drawn, random);
  }

  private Input nextValid(Supplier<Input> drawn, Random random) {
    for (int i = 0; i < ATTEMPTS; i++) {
      Input valid = filter.admit(drawn.get(), monitor::skip);
      if (valid != null) {
        return valid.keep();
      }
    }
    return reserve.get(random.nextInt(reserve.size())).keep();
  }

  /** A step that the filter rejects may lead on to one that it does not, so those come next. */
  @Override
  public Stream<Input> shrink(Input input) {
    Queue<Input> detours = new ArrayDeque<>(List.of(ForwardingInput.unwrap(input.keep())));
    Spliterator<Input> valid =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
          private Iterator<Input> steps = Collections.emptyIterator();
          private int rejected;

          @Override
          public boolean tryAdvance(Consumer<? super Input> action) {
            while (steps.hasNext() || (!detours.isEmpty() && rejected < MAX_REJECTED_STEPS)) {
              if (!steps.hasNext()) {
                steps = candidates.shrink(detours.remove()).iterator();
                continue;
              }
              Input step = steps.next();
              Input admitted = filter.admitQuietly(step);
              if (admitted != null) {
                action.accept(admitted.keep());
                return true;
              }
              rejected++;
              detours.add(step);
            }
            return false;
          }
        };
    return StreamSupport.stream(valid, false);
  }
}
