package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.solver.ShortcutPolicy;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Filler;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SampledField;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What all inputs of one source share: the scope, the given values, and the source of answers. */
public final class RunContext {
  public final SiteGraph scope;
  public final RunMonitor monitor;

  /** Snapshots of the given parameters. */
  public final Map<Variable, Object> givens = new LinkedHashMap<>();

  /** The source of the seeds of sampled fields. */
  public final long seed;

  /** A place for every parameter, with the Java object of each given one. */
  final @Nullable Object[] arguments;

  final AnswerSource answers = new AnswerSource(this);

  /** For each parameter of the contract, its place among the generated ones. */
  final int[] roots;

  private final RunOptions options;
  private final ShortcutPolicy shortcuts;

  public RunContext(
      SiteGraph scope,
      @Nullable Object[] arguments,
      long seed,
      RunMonitor monitor,
      ShortcutPolicy shortcuts) {
    this.arguments = arguments;
    this.seed = seed;
    this.monitor = monitor;
    this.options = monitor.options;
    this.shortcuts = shortcuts;
    List<Binding> parameters = scope.contract().parameters();
    roots = new int[parameters.size()];
    for (int i = 0; i < roots.length; i++) {
      Binding parameter = parameters.get(i);
      roots[i] = scope.generated().indexOf(i);
      if (parameter.role() == Binding.Role.GIVEN) {
        givens.put(parameter.variable(), Values.snapshot(arguments[i], parameter.type()));
      }
    }
    this.scope = scope.given(givens);
  }

  /** The same run in the scope of random draws. */
  public RunContext forDraws() {
    return new RunContext(scope.forDraws(), arguments, seed, monitor, shortcuts);
  }

  /** The same run for {@linkplain SiteGraph#only some of its parameters}. */
  public RunContext only(List<Integer> positions) {
    return new RunContext(scope.only(positions), arguments, seed, monitor, shortcuts);
  }

  /** A new array with a place for every parameter, and the Java object of each given one. */
  public @Nullable Object[] arguments() {
    return arguments.clone();
  }

  public static List<SampledField> sampledFields(SiteGraph scope) {
    List<SampledField> fields = new ArrayList<>();
    for (Site site : scope.sites()) {
      if (site.type() instanceof OpaqueType) {
        fields.add(sampledField(site));
      }
    }
    return fields;
  }

  private static SampledField sampledField(Site site) {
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

  public SolverSession newSession(@Nullable Duration limit) {
    return new SolverSession(
        options.solverTimeout(), shortcuts, limit, options.smtLib() ? options.log() : null);
  }

  /** One whose queries are never shown. */
  SolverSession newSilentSession() {
    return new SolverSession(options.solverTimeout(), shortcuts, null, null);
  }

  /** Fails now, and not in the middle of a run, if there is a field that nothing can fill. */
  public void requireFiller() {
    for (SampledField field : sampledFields(scope)) {
      filler(field).require(field);
    }
  }

  boolean canFill() {
    try {
      requireFiller();
      return true;
    } catch (TargetException none) {
      return false;
    }
  }

  public @Nullable Object fill(Site site, long fieldSeed) {
    SampledField field = sampledField(site);
    // Random's first numbers are alike for seeds that are alike.
    return filler(field).fill(field, new Random(new SplittableRandom(fieldSeed).nextLong()));
  }

  private Filler filler(SampledField field) {
    Filler filler = options.filler();
    if (filler == null) {
      throw new TargetException(
          "%s cannot be enumerated, because %s. Give its type an adapter, or a supplier of its values."
              .formatted(field.path(), field.reason()));
    }
    return filler;
  }
}
