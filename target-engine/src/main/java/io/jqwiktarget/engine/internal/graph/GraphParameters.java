package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.graph.candidate.GraphLayout;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contents;
import java.util.ArrayList;
import java.util.List;

/**
 * Divides the generated parameters, by their positions.
 *
 * @param searched the graphs, and all that refinements tie to one, which are searched together
 * @param others those that the tree search can find by itself
 */
record GraphParameters(List<Integer> searched, List<Integer> others) {
  static GraphParameters of(SiteGraph scope) {
    List<Integer> searched = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (int position : scope.generated()) {
      (GraphLayout.isGraph(scope.parameter(position)) ? searched : others).add(position);
    }
    List<Binding> parameters = scope.contract().parameters();
    for (int i = 0; i < searched.size(); i++) {
      Binding inside = parameters.get(searched.get(i));
      for (Integer other : List.copyOf(others)) {
        if (reads(inside, parameters.get(other)) || reads(parameters.get(other), inside)) {
          others.remove(other);
          searched.add(other);
        }
      }
    }
    return new GraphParameters(searched, others);
  }

  private static boolean reads(Binding reader, Binding read) {
    return Contents.of(reader.refinement()).variables().contains(read.variable());
  }
}
