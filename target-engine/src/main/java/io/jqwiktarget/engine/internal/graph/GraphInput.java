package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.graph.search.FoundGraph;
import io.jqwiktarget.engine.spi.Input;
import org.jspecify.annotations.Nullable;

/** A graph, and the values of the parameters that do not depend on it, if there are any. */
record GraphInput(GraphObjects objects, FoundGraph graph, @Nullable Input others) implements Input {
  @Override
  public @Nullable Object decode(int parameter) {
    return others == null || objects.has(parameter)
        ? objects.build(graph, parameter)
        : others.decode(parameter);
  }

  /** Only objects count, as graphs come fewest objects first. */
  @Override
  public int size() {
    return graph.objects();
  }

  @Override
  public long magnitude() {
    return others == null
        ? graph.magnitude()
        : (long)
            ((double) graph.magnitude() + others.magnitude() + (double) others.size() * (1 << 20));
  }

  @Override
  public boolean nextAnswers() {
    return others != null && others.nextAnswers();
  }

  @Override
  public @Nullable AssertionError brokenPrecondition() {
    return others == null ? null : others.brokenPrecondition();
  }

  @Override
  public Input keep() {
    return new GraphInput(objects, graph.keep(), others == null ? null : others.keep());
  }

  @Override
  public @Nullable Input resample(long seed) {
    FoundGraph again = graph.keep().withSeed(seed);
    Input beside = others == null ? null : others.resample(seed);
    return (others != null && beside == null) || !objects.accepts(again, false)
        ? null
        : new GraphInput(objects, again, beside);
  }
}
