package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.graph.search.FoundGraph;
import io.jqwiktarget.engine.internal.graph.search.GraphSampler;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws a graph and the other parameters apart, and shrinks one or the other. */
record GraphDraws(GraphObjects objects, GraphSampler graphs, @Nullable Sampler others)
    implements Sampler {
  @Override
  public Input draw(Random random) {
    FoundGraph graph = Objects.requireNonNull(graphs.draw(new SplittableRandom(random.nextLong())));
    return new GraphInput(objects, graph, others == null ? null : others.draw(random));
  }

  @Override
  public Stream<Input> shrink(Input input) {
    GraphInput large = (GraphInput) input.keep();
    Input beside = large.others();
    Stream<Input> smallerGraphs =
        graphs
            .shrink(large.graph())
            .map(graph -> new GraphInput(objects, graph, beside == null ? null : beside.keep()));
    return others == null || beside == null
        ? smallerGraphs
        : Stream.concat(
            smallerGraphs,
            others.shrink(beside).map(small -> new GraphInput(objects, large.graph(), small)));
  }
}
