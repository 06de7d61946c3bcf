package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Takes refinements apart into clauses, so that a failing one is run again without the others. One
 * thread at a time may use it.
 */
public final class GraphClauses {
  private final List<Binding> parameters;
  private final Map<Variable, Object> givens;
  private final JavaCalls javaCalls;

  /**
   * Creates them.
   *
   * @param givens snapshots of the other parameters that the refinements name
   * @param graphClasses those whose objects a candidate may have
   */
  public GraphClauses(
      List<Binding> parameters, Map<Variable, Object> givens, Collection<Class<?>> graphClasses) {
    this.parameters = parameters;
    this.givens = givens;
    javaCalls = new JavaCalls(graphClasses);
  }

  /** Whether their Java rules run on the rule thread. */
  public boolean areTimed() {
    return javaCalls.areTimed();
  }

  /** In the order in which they are written. */
  public List<GraphClause> on(Candidate candidate) {
    Bindings bindings = Bindings.NONE;
    for (Map.Entry<Variable, Object> given : givens.entrySet()) {
      bindings = bindings.with(given.getKey(), given.getValue());
    }
    for (int i = 0; i < parameters.size(); i++) {
      bindings =
          bindings.with(parameters.get(i).variable(), new Bindings.Deferred(candidate.top(), i));
    }
    LazyEvaluator evaluator = new LazyEvaluator(new LazyValues(candidate), javaCalls);
    List<GraphClause> clauses = new ArrayList<>();
    for (Binding parameter : parameters) {
      split(
          parameter.refinement(), bindings.get(parameter.variable()), bindings, evaluator, clauses);
    }
    // The annotations on fields reach every object, so they would choose all and rule out little.
    clauses.sort(
        (one, other) -> Boolean.compare(one.isFromAnnotations(), other.isFromAnnotations()));
    return clauses;
  }

  private static void split(
      Refinement type,
      Object value,
      Bindings bindings,
      LazyEvaluator evaluator,
      List<GraphClause> clauses) {
    if (type instanceof Refinement.All all) {
      all.parts().forEach(part -> split(part, value, bindings, evaluator, clauses));
    } else if (type instanceof Refinement.Use use
        && use.arguments().isEmpty()
        && use.alias().isWritten()) {
      split(use.alias().body(), value, Bindings.NONE, evaluator, clauses);
    } else if (type instanceof Refinement.Where where) {
      split(where.base(), value, bindings, evaluator, clauses);
      for (Expr conjunct : conjuncts(where.predicate(), new ArrayList<>())) {
        Refinement single = new Refinement.Where(Refinement.ANY, where.binder(), conjunct);
        clauses.add(new GraphClause(evaluator, single, value, bindings));
      }
    } else {
      clauses.add(new GraphClause(evaluator, type, value, bindings));
    }
  }

  private static List<Expr> conjuncts(Expr predicate, List<Expr> found) {
    if (predicate.applies(Operator.AND)) {
      predicate.parts().forEach(part -> conjuncts(part, found));
    } else {
      found.add(predicate);
    }
    return found;
  }
}
