package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.graph.candidate.GraphLayout;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.search.FoundGraph;
import io.jqwiktarget.engine.internal.graph.search.GraphListing;
import io.jqwiktarget.engine.internal.graph.search.GraphProblem;
import io.jqwiktarget.engine.internal.run.RunContext;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.report.Gap;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds the parameters that were searched as a graph, and has the checker judge them. */
final class GraphObjects implements GraphProblem.Judge {
  private final RunContext context;
  private final List<Integer> positions;

  /** For each parameter of the contract, its place in a graph, or -1. */
  private final int[] roots;

  private volatile @Nullable Checker checker;

  GraphObjects(RunContext context, List<Integer> positions) {
    this.context = context;
    this.positions = positions;
    roots = new int[context.scope.contract().parameters().size()];
    for (int i = 0; i < roots.length; i++) {
      roots[i] = positions.indexOf(i);
    }
  }

  boolean has(int parameter) {
    return roots[parameter] >= 0;
  }

  @Nullable Object build(FoundGraph graph, int parameter) {
    return graph.build(
        roots[parameter],
        (site, place) -> context.fill(site, 0x9E3779B97F4A7C15L * graph.seed() + place));
  }

  String names() {
    StringJoiner names = new StringJoiner(" and ");
    positions.forEach(position -> names.add(context.scope.parameter(position).path()));
    return names.toString();
  }

  /** Tells the report how far a listing that has ended went. */
  void reportReach(GraphListing listing) {
    for (int root = 0; root < positions.size(); root++) {
      Site site = context.scope.parameter(positions.get(root));
      if (GraphLayout.isGraph(site)) {
        int allowed = site.bounds().objects().orElseThrow();
        context.monitor.reached(
            new Gap.FewerObjects(site.path(), listing.mostOfOneClass(root), allowed));
      }
    }
  }

  @Override
  public boolean canBuild(FoundGraph graph) {
    try {
      buildAll(graph);
      return true;
    } catch (Rejection e) {
      return false;
    }
  }

  @Override
  public boolean accepts(FoundGraph graph, boolean reported) {
    Checker.Rejection rejection = checker().rejection(buildAll(graph));
    if (rejection != null && reported && rejection.rule() != null) {
      context.monitor.rejectedBy(rejection.rule(), 1);
    }
    return rejection == null;
  }

  @Override
  public void confirm() {
    Checker used = checker;
    if (used != null) {
      used.confirmRules();
    }
  }

  private @Nullable Object[] buildAll(FoundGraph graph) {
    @Nullable Object[] arguments = context.arguments();
    positions.forEach(position -> arguments[position] = build(graph, position));
    return arguments;
  }

  private Checker checker() {
    Checker known = checker;
    if (known == null) {
      known = new Checker(context.scope.contract().generating(positions));
      checker = known;
    }
    return known;
  }
}
