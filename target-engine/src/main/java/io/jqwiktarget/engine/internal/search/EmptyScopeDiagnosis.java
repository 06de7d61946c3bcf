package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.shape.ShapeSpace;
import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a scope has no valid tuple: the spec contradicts itself, or the scope is too small. */
public final class EmptyScopeDiagnosis {
  private static final long PROBE = 2_000_000_000L;
  private static final int USUAL_DEPTH = 16;
  private static final int MAX_PARTS = 3_000;

  private final SiteGraph scope;
  private final Map<Variable, Object> givens;
  private final SolverSession session;

  public EmptyScopeDiagnosis(SiteGraph scope, Map<Variable, Object> givens, SolverSession session) {
    this.scope = scope;
    this.givens = givens;
    this.session = session;
  }

  /** How deep to look for a value: past any length that the spec's constants might ask for. */
  private static int probeDepth(SiteGraph scope) {
    return scope.constants().stream()
        .filter(
            constant ->
                constant.signum() > 0
                    && constant.compareTo(BigInteger.valueOf(SearchLimits.MAX_SIZE)) < 0)
        .mapToInt(constant -> constant.intValue() + 1)
        .reduce(USUAL_DEPTH, Math::max);
  }

  public String explain(String described) {
    String start =
        "There is no valid input for "
            + names()
            + " in scope ("
            + described
            + "), so nothing was tested. ";
    Goal wide = Goal.parameters(scope.widened(0), givens);
    List<Span> clash = probe(() -> clash(new ShapeSpace(wide, session).outline()));
    if (clash != null) {
      return start
          + (hasSteps()
              ? "No value that lies on the steps is valid, so try a finer step in the scope. "
              : "The spec is contradictory: no scope would help. ")
          + show(clash);
    }
    SiteGraph deep = scope.widened(probeDepth(scope));
    for (Goal goal : List.of(wide, Goal.parameters(deep, givens))) {
      OutOfScopeWitness witness = probe(() -> witness(goal));
      List<Bounds> works = witness == null ? null : workingBounds(witness);
      if (works != null) {
        return start
            + "The spec has values, but the scope is too small. This one works: "
            + show(works, scope.generated());
      } else if (witness != null && scope.sites().stream().anyMatch(Site::hasOwnScope)) {
        return start
            + "The spec has values, but the scope is too small. Widen that of the fields which have their own.";
      } else if (witness != null) {
        return start
            + "The spec has values, but the scope is too small: they need other characters. Compare a"
            + " character with the constants that it should take, as in c == '0'.";
      }
    }
    clash = probe(() -> clash(Unfolding.of(wide, SearchLimits.MAX_SIZE, MAX_PARTS).query));
    return start
        + "None was found at a greater depth or with any other integers either, so the spec looks"
        + (hasSteps()
            ? " contradictory, unless its values lie between the steps. "
            : " contradictory. ")
        + (clash == null ? "Check its clauses against one another." : show(clash));
  }

  private boolean hasSteps() {
    return scope.sites().stream().anyMatch(site -> site.step() > 1);
  }

  private @Nullable OutOfScopeWitness witness(Goal goal) {
    DefaultSearch search = DefaultSearch.of(goal, session);
    return search.advance() ? new OutOfScopeWitness(search.skeleton(), search.values()) : null;
  }

  /** The least change that has been seen to work: more depth, a wider window, or both. */
  private @Nullable List<Bounds> workingBounds(OutOfScopeWitness witness) {
    for (int change = 1; change <= 3; change++) {
      List<Bounds> changed = new ArrayList<>(scope.bounds());
      List<Integer> generated = scope.generated();
      for (int root = 0; root < generated.size(); root++) {
        Bounds bounds = changed.get(generated.get(root));
        bounds = change == 2 ? bounds : witness.deepen(root, bounds);
        changed.set(generated.get(root), change == 1 ? bounds : witness.widen(root, bounds));
      }
      if (generated.stream().map(scope.bounds()::get).distinct().count() == 1) {
        Bounds shared =
            generated.stream().map(changed::get).reduce(OutOfScopeWitness::cover).orElseThrow();
        generated.forEach(position -> changed.set(position, shared));
      }
      Goal goal = Goal.parameters(new SiteGraph(scope.contract(), changed), givens);
      if (!changed.equals(scope.bounds()) && probe(() -> witness(goal)) != null) {
        return changed;
      }
    }
    return null;
  }

  /** A least set of places whose clauses cannot all hold, or null if all clauses can. */
  private @Nullable List<Span> clash(Query query) {
    Map<Span, Term> byPlace = new LinkedHashMap<>();
    try (Solver solver = session.newSolver(Encoding.EXACT)) {
      for (Query.Clause clause : query.clauses()) {
        if (clause.span() == null) {
          solver.add(clause.formula());
        } else {
          byPlace.merge(clause.span(), clause.formula(), Logic::and);
        }
      }
      List<Span> places = List.copyOf(byPlace.keySet());
      if (session.decide(solver, List.copyOf(byPlace.values()))) {
        return null;
      }
      List<Span> core = new ArrayList<>(solver.core().stream().map(places::get).toList());
      for (Span place : List.copyOf(core)) {
        if (!session.decide(
            solver, core.stream().filter(other -> other != place).map(byPlace::get).toList())) {
          core.remove(place);
        }
      }
      return core;
    }
  }

  private <T> @Nullable T probe(Supplier<@Nullable T> work) {
    try {
      return session.attempt(PROBE, work);
    } catch (TargetException pastLimit) {
      return null;
    }
  }

  private static String show(List<Span> clash) {
    if (clash.isEmpty()) {
      return "Its Java type has no finite value.";
    }
    return (clash.size() == 1
            ? "This clause can never hold for a value of the Java type"
            : "These clauses clash")
        + ", so weaken or remove "
        + (clash.size() == 1 ? "it" : "one")
        + ":\n"
        + clash.stream().map(Span::show).collect(Collectors.joining("\n"));
  }

  private String show(List<Bounds> bounds, List<Integer> generated) {
    if (generated.stream().map(bounds::get).distinct().count() == 1) {
      return "@Scope(" + bounds.get(generated.get(0)) + ")";
    }
    return generated.stream()
        .map(position -> "@Scope(" + bounds.get(position) + ") on " + scope.parameter(position))
        .collect(Collectors.joining(", "));
  }

  private String names() {
    return scope.generated().stream()
        .map(position -> scope.parameter(position).path())
        .collect(Collectors.joining(", "));
  }
}
