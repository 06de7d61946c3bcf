package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.ChoiceOrder;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws and shrinks graphs. Both are the usual search, started from other alternatives. */
public final class GraphSampler {
  /** The candidates after which a search that has found nothing starts afresh. */
  private static final long PATIENCE = 2_000;

  private static final int SIZES_TRIED = 3;
  private static final int STARTS_PER_SIZE = 12;
  private static final int SMALLEST_OFFERED = 100;

  private final GraphProblem problem;
  private final Supplier<SolverSession> sessions;
  private final int mostObjects;

  public GraphSampler(GraphProblem problem, Supplier<SolverSession> sessions) {
    this.problem = problem;
    this.sessions = sessions;
    mostObjects = problem.layout.likelyMostObjects();
  }

  /** A graph that depends on the random source alone. Null only if there is none. */
  public @Nullable FoundGraph draw(SplittableRandom random) {
    try (GraphSearch graphs = problem.open(sessions.get())) {
      for (int size = 0; size < SIZES_TRIED; size++) {
        int objects = random.nextInt(1 + mostObjects);
        for (int start = 0; start < STARTS_PER_SIZE; start++) {
          CandidateSearch search =
              graphs.candidates(new RandomOrder(random.split()), objects, objects);
          FoundGraph graph = graphs.first(search.givingUpAfter(PATIENCE / 4), random.nextLong());
          if (graph != null) {
            return graph;
          } else if (search.isExhausted()) {
            break;
          }
        }
      }
      // Valid graphs are rare, or have one size only. So take any, and wait ever longer.
      for (int start = 0; ; start++) {
        CandidateSearch search =
            graphs.candidates(new RandomOrder(random.split()), 0, problem.layout.maxObjects());
        FoundGraph graph =
            graphs.first(
                search.givingUpAfter(PATIENCE << Math.min(40, start / STARTS_PER_SIZE)),
                random.nextLong());
        if (graph != null || search.isExhausted()) {
          return graph;
        }
      }
    }
  }

  /** Smaller valid graphs: the smallest of all, and then those that one edit leads to. */
  public Stream<FoundGraph> shrink(FoundGraph graph) {
    Stream<FoundGraph> edited =
        edits(graph).stream().map(edit -> mend(edit.get(), graph)).filter(Objects::nonNull);
    return Stream.concat(Stream.of(graph).flatMap(large -> smallest(large).stream()), edited)
        .filter(other -> other.isSmallerThan(graph));
  }

  private List<FoundGraph> smallest(FoundGraph graph) {
    List<FoundGraph> found = new ArrayList<>();
    try (GraphSearch graphs = problem.open(sessions.get())) {
      GraphListing listing = new GraphListing(graphs, graph.objects(), 50 * PATIENCE);
      FoundGraph next;
      while (found.size() < SMALLEST_OFFERED && (next = listing.next()) != null) {
        found.add(next.keep());
      }
    }
    return found;
  }

  private @Nullable FoundGraph mend(ChoiceOrder edited, FoundGraph graph) {
    try (GraphSearch graphs = problem.open(sessions.get())) {
      return graphs.first(
          graphs.candidates(edited, 0, graph.objects()).givingUpAfter(PATIENCE), graph.seed());
    }
  }

  private static List<Supplier<EditedOrder>> edits(FoundGraph graph) {
    List<Supplier<EditedOrder>> ofObjects = new ArrayList<>();
    List<Supplier<EditedOrder>> ofParts = new ArrayList<>();
    for (Vertex vertex : graph.vertices) {
      boolean object = vertex.layout().objectClass() != null;
      if (object) {
        ofObjects.add(() -> new EditedOrder(graph).replacing(vertex, Null.NULL));
      }
      for (int i = 0; i < vertex.size(); i++) {
        int index = i;
        Object part = vertex.chosen(index);
        if (object
            && part instanceof Vertex child
            && child != vertex
            && child.layout().objectClass() != null) {
          ofObjects.add(() -> new EditedOrder(graph).replacing(vertex, child));
        }
        if (part instanceof Vertex || vertex.layout().container() != null) {
          ofParts.add(() -> new EditedOrder(graph).without(vertex, index));
        }
        if (part instanceof Difference variable) {
          long origin = vertex.layout().slot(index).site().origin();
          long value = graph.numbers[variable.plus()];
          for (long step = value - origin; step != 0; step /= 2) {
            long nearer = value - step;
            ofParts.add(() -> new EditedOrder(graph).with(variable, nearer));
          }
        }
      }
    }
    ofObjects.addAll(ofParts);
    return ofObjects;
  }
}
