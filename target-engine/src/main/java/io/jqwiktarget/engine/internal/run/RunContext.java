package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all tuples of one run share: the scope, the given values, and the source of answers. */
final class RunContext {
  final SiteGraph scope;
  final Options options;
  final Map<Variable, Object> givens = new LinkedHashMap<>();
  final AnswerSource answers = new AnswerSource(this);

  /** For each parameter of the contract, its place among the generated ones. */
  final int[] roots;

  RunContext(SiteGraph scope, @Nullable Object[] arguments, Options options) {
    this.scope = scope;
    this.options = options;
    List<Binding> parameters = scope.contract().parameters();
    roots = new int[parameters.size()];
    for (int i = 0; i < roots.length; i++) {
      Binding parameter = parameters.get(i);
      roots[i] = scope.generated().indexOf(i);
      if (parameter.role() == Binding.Role.GIVEN) {
        givens.put(parameter.variable(), Values.snapshot(arguments[i], parameter.type()));
      }
    }
  }

  static SampledField sampledField(Site site) {
    OpaqueType type = (OpaqueType) site.type();
    TypeUse declared = site.declared();
    return new SampledField(
        site.path(),
        declared != null && declared.raw() == type.raw() ? declared : type.use(),
        type.reason());
  }

  Goal goal() {
    return Goal.parameters(scope, givens);
  }

  SolverSession newSession(@Nullable Duration limit) {
    return new SolverSession(
        options.solverTimeout(),
        options.shortcuts(),
        limit,
        options.smtLib() ? options.log() : null);
  }

  /** Fails now, and not in the middle of a run, if there is a field that nothing can fill. */
  void requireFiller() {
    for (Site site : scope.sites()) {
      if (site.type() instanceof OpaqueType) {
        filler(site);
      }
    }
  }

  @Nullable Object fill(Site site, long seed) {
    return filler(site).fill(sampledField(site), seed);
  }

  private Filler filler(Site site) {
    Filler filler = options.filler();
    if (filler == null) {
      throw new TargetException(
          "%s has the type %s, which cannot be enumerated: %s. Give the type an adapter, or a supplier of its values."
              .formatted(site.path(), site.type().name(), sampledField(site).reason()));
    }
    return filler;
  }
}
