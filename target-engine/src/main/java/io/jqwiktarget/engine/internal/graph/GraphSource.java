package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.graph.candidate.GraphLayout;
import io.jqwiktarget.engine.internal.graph.clause.GraphClauses;
import io.jqwiktarget.engine.internal.graph.search.GraphProblem;
import io.jqwiktarget.engine.internal.graph.search.GraphSampler;
import io.jqwiktarget.engine.internal.graph.search.GraphSearch;
import io.jqwiktarget.engine.internal.run.RunContext;
import io.jqwiktarget.engine.internal.scope.ScopeText;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.report.ScopeSize;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.Sampler;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of a contract that has a graph: each valid graph, with each value of the other
 * parameters.
 */
public final class GraphSource implements InputSource {
  private static final Duration DIAGNOSIS = Duration.ofSeconds(3);

  final RunContext context;
  final GraphProblem problem;
  final GraphObjects objects;

  /** Null where every parameter is searched with the graphs. */
  final @Nullable InputSource others;

  private GraphSource(
      RunContext context, GraphParameters parameters, @Nullable InputSource others) {
    this.context = context;
    this.others = others;
    List<Site> sites = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (int position : parameters.searched()) {
      sites.add(context.scope.parameter(position));
      bindings.add(context.scope.contract().parameters().get(position));
    }
    GraphLayout layout = new GraphLayout(sites);
    objects = new GraphObjects(context, parameters.searched());
    problem =
        new GraphProblem(
            layout,
            () -> new GraphClauses(bindings, context.givens, layout.classes()),
            objects,
            context.seed);
  }

  /** Where there is no graph, or for the parameters beside one, it asks for a source of trees. */
  public static InputSource of(RunContext context, Function<RunContext, InputSource> trees) {
    GraphParameters parameters = GraphParameters.of(context.scope);
    if (parameters.searched().isEmpty()) {
      return trees.apply(context);
    }
    boolean alone = parameters.others().isEmpty();
    return new GraphSource(
        context, parameters, alone ? null : trees.apply(context.only(parameters.others())));
  }

  @Override
  public Cursor list(Shard shard, @Nullable Duration timeLimit) {
    context.requireFiller();
    return new GraphCursor(this, shard, timeLimit);
  }

  @Override
  public ScopeSize count(@Nullable Duration timeLimit) {
    Duration share = timeLimit == null || others == null ? timeLimit : timeLimit.dividedBy(2);
    ScopeSize beside = others == null ? ScopeSize.exactly(BigInteger.ONE) : others.count(share);
    BigInteger[] graphs = {BigInteger.ZERO};
    ScopeSize.Precision precision = beside.precision();
    try (GraphSearch search = problem.open(context.newSession(share))) {
      search.count(part -> graphs[0] = graphs[0].add(part));
    } catch (SolverSession.OutOfTime e) {
      precision = ScopeSize.Precision.LOWER_BOUND;
    }
    return new ScopeSize(graphs[0].multiply(beside.inputs()), precision);
  }

  @Override
  public @Nullable Sampler sampler() {
    context.requireFiller();
    Sampler beside = others == null ? null : others.sampler();
    GraphSource whole =
        new GraphSource(context.forDraws(), GraphParameters.of(context.scope), null);
    GraphSampler graphs = new GraphSampler(whole.problem, () -> context.newSession(null));
    boolean empty =
        (others != null && beside == null) || graphs.draw(new SplittableRandom(0)) == null;
    return empty ? null : new GraphDraws(whole.objects, graphs, beside);
  }

  @Override
  public TargetException explainEmpty() {
    if (others != null) {
      try (Cursor beside = others.list(Shard.WHOLE, null)) {
        if (!beside.advance()) {
          return others.explainEmpty();
        }
      }
    }
    if (problem.obstacle() == null) {
      count(DIAGNOSIS);
    }
    String obstacle = problem.obstacle();
    return new TargetException(
        ("There is no valid input for %s in scope (%s), so nothing was tested. %sCheck that the"
                + " scope has enough objects, and that its integers include what the fields must"
                + " hold, such as a size.")
            .formatted(
                objects.names(),
                ScopeText.of(context.scope),
                obstacle == null ? "" : "No graph got past " + obstacle + ". "));
  }
}
