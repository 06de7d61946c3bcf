package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.CandidateNumbers;
import io.jqwiktarget.engine.internal.graph.candidate.ChoiceOrder;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the valid graphs, each once, fewest objects first. Each number of objects has a
 * search of its own, so memory stays flat. The smaller ones cost a fraction of the last.
 */
public final class GraphListing {
  private final GraphSearch graphs;
  private final int maxObjects;
  private final long patience;
  private final int[] mostOfOneClass;
  private ObjLongConsumer<String> rejections = (rule, candidates) -> {};
  private CandidateSearch search;
  private @Nullable ShapeSolutions solutions;
  private @Nullable FoundGraph first;
  private int objects;
  private long shapes;
  private long shapeNoted;

  /** It tells how many half-built candidates each Java rule has rejected. */
  public GraphListing(GraphSearch graphs, ObjLongConsumer<String> rejections) {
    this(graphs, Integer.MAX_VALUE, Long.MAX_VALUE);
    this.rejections = rejections;
  }

  /** It ends past a number of objects, or where one number takes more than so many candidates. */
  GraphListing(GraphSearch graphs, int maxObjects, long patience) {
    this.maxObjects = maxObjects;
    this.patience = patience;
    this.graphs = graphs;
    search = graphs.candidates(ChoiceOrder.SIMPLEST, 0, 0);
    mostOfOneClass = new int[search.candidate.top().size()];
  }

  /** The next graph, which lasts until the next call. Null at the end. */
  public @Nullable FoundGraph next() {
    for (long[] numbers = nextNumbers(); numbers != null; numbers = nextNumbers()) {
      FoundGraph graph = graphs.graph(search, numbers);
      if (graphs.admitsOnce(graph, search)) {
        first = first == null ? graph.keep() : first;
        if (shapeNoted < shapes) {
          shapeNoted = shapes;
          search.candidate.noteMostObjects(mostOfOneClass);
        }
        return graph;
      }
    }
    reportRejections();
    requireFirstStillValid();
    graphs.problem.judge.confirm();
    return null;
  }

  /** Tells of those not told yet. It does so by itself after each number of objects. */
  public void reportRejections() {
    search.drainRejections(rejections);
  }

  /** The number of objects that it has reached. */
  public int objects() {
    return objects;
  }

  /** The most objects of one class that a parameter has had in any graph so far. */
  public int mostOfOneClass(int root) {
    return mostOfOneClass[root];
  }

  /** The finished candidates so far. */
  public long shapes() {
    return shapes;
  }

  private long @Nullable [] nextNumbers() {
    while (solutions == null || !solutions.next()) {
      solutions = null;
      if (search.next()) {
        shapes++;
        CandidateNumbers numbers = search.candidate.numbers();
        if (numbers.isSolved()) {
          return numbers.preferredValues();
        }
        solutions = graphs.solutions(search);
      } else if (search.isExhausted() && search.candidate.wantedMore() && objects < maxObjects) {
        reportRejections();
        objects++;
        search = graphs.candidates(ChoiceOrder.SIMPLEST, objects, objects).givingUpAfter(patience);
      } else {
        return null;
      }
    }
    return solutions.values();
  }

  /**
   * A rule that has changed its mind meanwhile has rejected graphs that it once would have kept.
   */
  private void requireFirstStillValid() {
    if (first != null) {
      CandidateSearch again = graphs.candidates(new EditedOrder(first), 0, first.objects());
      if (!again.givingUpAfter(1).next()) {
        throw GraphSearch.unsteady(again.candidate);
      }
    }
  }
}
