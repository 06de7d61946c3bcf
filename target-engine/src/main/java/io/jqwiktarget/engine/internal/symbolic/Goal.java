package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.scope.Positions;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** What a search is for: a value at each of some sites, such that constraints hold of them all. */
public final class Goal {
  private final List<Site> roots;
  private final BiConsumer<Constrainer, List<Sym>> constraints;

  private Goal(List<Site> roots, BiConsumer<Constrainer, List<Sym>> constraints) {
    this.roots = roots;
    this.constraints = constraints;
  }

  /** The generated parameters of a contract, given snapshots of those that they name. */
  public static Goal parameters(SiteGraph scope, Map<Variable, Object> givens) {
    List<Site> roots = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (int position : scope.generated()) {
      roots.add(scope.parameter(position));
      bindings.add(scope.contract().parameters().get(position));
    }
    SymbolicEnvironment known = env(givens);
    return new Goal(
        roots,
        (constrainer, values) -> {
          SymbolicEnvironment env = known;
          for (int i = 0; i < values.size(); i++) {
            env = env.with(bindings.get(i).variable(), values.get(i));
          }
          for (int i = 0; i < values.size(); i++) {
            constrainer.constrain(
                values.get(i), new Condition.Typed(bindings.get(i).refinement(), env));
          }
        });
  }

  /** The answer of a function parameter to one call, given snapshots of all that its type names. */
  public static Goal answer(
      Binding function, Site result, List<Object> arguments, Map<Variable, Object> named) {
    List<JavaType> types = ((FunctionType) function.type()).parameters();
    List<Sym> inputs =
        IntStream.range(0, types.size())
            .mapToObj(i -> Syms.of(Positions.of(arguments.get(i), types.get(i))))
            .toList();
    Condition type =
        new Condition.Typed(
            function.refinement(), env(named).with(function.variable(), Sym.Special.OPAQUE));
    return new Goal(
        List.of(result),
        (constrainer, values) ->
            constrainer.constrain(new Sym.Applied(inputs, values.get(0)), type));
  }

  /** Any value at a site. */
  public static Goal any(Site site) {
    return new Goal(List.of(site), (constrainer, values) -> {});
  }

  /** One of the roots by itself, with the others unknown. */
  public Goal only(int root) {
    return new Goal(
        List.of(roots.get(root)),
        (constrainer, values) -> {
          List<Sym> all = new ArrayList<>(Collections.nCopies(roots.size(), Sym.Special.UNKNOWN));
          all.set(root, values.get(0));
          constraints.accept(constrainer, all);
        });
  }

  public List<Site> roots() {
    return roots;
  }

  /** Adds the constraints on a value for each root. */
  public void constrain(Query query, List<Sym> values) {
    constraints.accept(new Constrainer(query), values);
    query.forgetUndecided();
  }

  private static SymbolicEnvironment env(Map<Variable, Object> snapshots) {
    SymbolicEnvironment env = SymbolicEnvironment.EMPTY;
    for (Map.Entry<Variable, Object> entry : snapshots.entrySet()) {
      env = env.with(entry.getKey(), Syms.of(Positions.of(entry.getValue(), entry.getKey())));
    }
    return env;
  }
}
