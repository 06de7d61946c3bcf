package io.jqwiktarget.engine.internal.graph.search;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.CandidateNumbers;
import io.jqwiktarget.engine.internal.graph.candidate.CandidatePrinter;
import io.jqwiktarget.engine.internal.graph.candidate.CanonicalForm;
import io.jqwiktarget.engine.internal.graph.candidate.ChoiceOrder;
import io.jqwiktarget.engine.internal.graph.clause.GraphClauses;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns finished candidates into valid graphs. The walk fills in the numbers that are still open,
 * and the judge decides what the clauses could not.
 */
public final class GraphSearch implements AutoCloseable {
  /** The judge sees the first graphs, and one in so many later ones, even where all is decided. */
  private static final int FIRST_CHECKED = 64;

  private static final int CHECKED_ONE_IN = 4099;

  /** After so many rejections by the judge, with next to nothing accepted, there is no hope. */
  private static final long MAX_JUDGED_IN_VAIN = 1_000_000;

  private static final long REJECTED_PER_ACCEPTED = 10_000;

  final GraphProblem problem;
  final SolverSession session;
  final GraphClauses clauses;
  private final WalkContext walks;
  private final boolean unordered;
  private long accepted;
  private long rejected;
  private boolean closed;

  GraphSearch(GraphProblem problem, GraphClauses clauses, SolverSession session) {
    this.problem = problem;
    this.clauses = clauses;
    this.session = session;
    walks = new WalkContext(session);
    unordered = problem.layout.hasUnorderedContainers();
  }

  /** Reports the number of graphs, part by part, so that some is known if time runs out. */
  public void count(Consumer<BigInteger> parts) {
    CandidateSearch search = candidates(ChoiceOrder.SIMPLEST, 0, problem.layout.maxObjects());
    while (search.next()) {
      CandidateNumbers numbers = search.candidate.numbers();
      if (search.isDecided() && !unordered) {
        parts.accept(numbers.isSolved() ? BigInteger.ONE : solutions(search).count());
        continue;
      }
      for (ShapeSolutions solutions = solutions(search); solutions.next(); ) {
        if (admitsOnce(graph(search, solutions.values()), search)) {
          parts.accept(BigInteger.ONE);
        }
      }
    }
    problem.judge.confirm();
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      session.close();
      problem.release(clauses);
    }
  }

  CandidateSearch candidates(ChoiceOrder order, int minObjects, int maxObjects) {
    Candidate candidate = new Candidate(problem.layout, order, maxObjects);
    return new CandidateSearch(candidate, clauses.on(candidate), minObjects, this);
  }

  ShapeSolutions solutions(CandidateSearch search) {
    return new ShapeSolutions(search.candidate.numbers().constraints(), walks);
  }

  /** It lasts until the search moves on. */
  FoundGraph graph(CandidateSearch search, long[] numbers) {
    long seed = problem.seed + accepted + rejected;
    return new FoundGraph(search.candidate.vertices(), numbers, search.candidate.objects(), seed);
  }

  /** The first valid graph of a search, with numbers as near as can be to those that it prefers. */
  @Nullable FoundGraph first(CandidateSearch search, long seed) {
    while (search.next()) {
      ShapeSolutions solutions = solutions(search);
      boolean found = solutions.approach(search.candidate.numbers().preferredValues());
      FoundGraph graph = graph(search, solutions.values()).withSeed(seed);
      if (found && admits(graph, search)) {
        return graph.keep();
      }
      // The judge may want other numbers.
      for (solutions = solutions(search); found && search.spend() && solutions.next(); ) {
        graph = graph(search, solutions.values()).withSeed(seed);
        if (admits(graph, search)) {
          return graph.keep();
        }
      }
    }
    return null;
  }

  /** As {@link #admits}, but for only one of the graphs that differ in the order of their sets. */
  boolean admitsOnce(FoundGraph graph, CandidateSearch search) {
    if (unordered) {
      session.tick();
      return new CanonicalForm(graph.vertices, graph.numbers).isLeast() && admits(graph, search);
    }
    return admits(graph, search);
  }

  private boolean admits(FoundGraph graph, CandidateSearch search) {
    if (unordered && !problem.judge.canBuild(graph)) {
      return false;
    }
    boolean decided = search.isDecided();
    boolean trusted = decided && accepted >= FIRST_CHECKED && accepted % CHECKED_ONE_IN != 0;
    if (trusted || problem.judge.accepts(graph, !decided)) {
      accepted++;
      return true;
    } else if (decided) {
      throw unsteady(search.candidate);
    }
    session.tick();
    if (++rejected > MAX_JUDGED_IN_VAIN && rejected > REJECTED_PER_ACCEPTED * accepted) {
      throw new TargetException(
          ("%s. So every graph had to be built to be tested, and %,d were rejected while only %,d"
                  + " passed. Change that, put a clause before it that rules out most graphs, or"
                  + " lower the number of objects.")
              .formatted(search.undecided(), rejected, accepted));
    }
    return false;
  }

  static TargetException unsteady(Candidate candidate) {
    return new TargetException(
        ("The refinement both held and did not hold of this graph:\n%s\nA rule must depend on its"
                + " arguments alone: not on the time, on earlier calls, or on objects' hash codes.")
            .formatted(CandidatePrinter.show(candidate)));
  }
}
