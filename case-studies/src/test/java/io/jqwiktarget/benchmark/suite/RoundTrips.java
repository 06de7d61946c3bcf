package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Walks of {@code length} steps that start and end in the corner of a board, and stay on it. */
record RoundTrips(int length) implements Enumerable<List<RoundTrips.Step>> {
  enum Step {
    NORTH,
    EAST,
    SOUTH,
    WEST
  }

  private static final List<Step> STEPS = List.of(Step.values());
  private static final String SPECS =
      """
      measure returns(Nil, x, y)            = x == 0 && y == 0
      measure returns(Cons(NORTH, t), x, y) = returns(t, x, y + 1)
      measure returns(Cons(EAST, t), x, y)  = returns(t, x + 1, y)
      measure returns(Cons(SOUTH, t), x, y) = y > 0 && returns(t, x, y - 1)
      measure returns(Cons(WEST, t), x, y)  = x > 0 && returns(t, x - 1, y)
      """;

  @Override
  public RefinedType<List<Step>> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(length))
        .type("len(v) == " + length + " && returns(v, 0, 0)", new TypeToken<List<Step>>() {});
  }

  @Override
  public void byHand(Consumer<List<Step>> sink) {
    extend(new ArrayList<>(), 0, 0, sink);
  }

  private void extend(List<Step> steps, int x, int y, Consumer<List<Step>> sink) {
    if (x < 0 || y < 0 || x + y > length - steps.size()) {
      return;
    }
    if (steps.size() == length) {
      sink.accept(new ArrayList<>(steps));
      return;
    }
    for (Step step : STEPS) {
      steps.add(step);
      int east = step == Step.EAST ? 1 : step == Step.WEST ? -1 : 0;
      int north = step == Step.NORTH ? 1 : step == Step.SOUTH ? -1 : 0;
      extend(steps, x + east, y + north, sink);
      steps.remove(steps.size() - 1);
    }
  }
}
