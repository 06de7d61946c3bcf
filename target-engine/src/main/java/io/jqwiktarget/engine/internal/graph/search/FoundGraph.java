package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.CanonicalForm;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.GraphBuilder;
import io.jqwiktarget.engine.internal.graph.candidate.GraphBuilder.SampledValues;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Vertices whose parts are all chosen, with a value for each of their variables. */
public final class FoundGraph {
  final List<Vertex> vertices;
  final long[] numbers;
  private final int objects;
  private final long seed;

  FoundGraph(List<Vertex> vertices, long[] numbers, int objects, long seed) {
    this.seed = seed;
    this.vertices = vertices;
    this.numbers = numbers;
    this.objects = objects;
  }

  /** A fresh copy of one of its parameters. */
  public @Nullable Object build(int root, SampledValues sampled) {
    return new GraphBuilder(vertices, numbers, sampled).parameter(root);
  }

  /** The source of the seeds of its sampled fields. */
  public long seed() {
    return seed;
  }

  public FoundGraph withSeed(long other) {
    return new FoundGraph(vertices, numbers, objects, other);
  }

  /** A copy that stays as it is when the search moves on. */
  public FoundGraph keep() {
    return new FoundGraph(Vertex.copyAll(vertices), numbers.clone(), objects, seed);
  }

  /** A hash that is the same for a graph in every process, however it was found. */
  public long fingerprint() {
    return new SplittableRandom(Arrays.hashCode(new CanonicalForm(vertices, numbers).write()))
            .nextLong()
        >>> 1;
  }

  public int objects() {
    return objects;
  }

  /** Breaks ties between graphs of as many objects: its parts that are not null, and their size. */
  public long magnitude() {
    double total = 0;
    for (Vertex vertex : vertices) {
      for (int i = 0; i < vertex.size(); i++) {
        Object part = vertex.chosen(i);
        total += vertex.layout().container() == null ? 0 : 1;
        if (part instanceof Difference variable) {
          total +=
              1
                  + Math.abs(
                      (double) numbers[variable.plus()] - vertex.layout().slot(i).site().origin());
        } else if (part instanceof Vertex) {
          total++;
        }
      }
    }
    return (long) total;
  }

  boolean isSmallerThan(FoundGraph other) {
    return objects < other.objects || (objects == other.objects && magnitude() < other.magnitude());
  }
}
