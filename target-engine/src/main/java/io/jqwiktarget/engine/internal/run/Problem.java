package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.sample.RandomSampler;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.EmptyScopeDiagnosis;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.solver.Z3Library;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The valid tuples of a contract within bounds. It is immutable and holds no solver.
 *
 * <p>Each {@code givens} array has a place for every parameter, and is read only where the role is
 * {@code GIVEN}.
 */
public final class Problem {
  private final SiteGraph scope;

  /** There are bounds for every parameter. Those of one that is not generated are ignored. */
  public Problem(Contract contract, List<Bounds> bounds) {
    scope = new SiteGraph(contract, bounds);
  }

  /** Starts to load Z3 in the background, so that it is ready when the spec has been read. */
  public static void warmUp() {
    Z3Library.loadInBackground();
  }

  /** Waits for that, so that a caller can start its clock afterwards. */
  public static void awaitSolver() {
    Z3Library.require();
  }

  /** Whether a generated parameter is a function, or holds one. */
  public boolean hasFunctions() {
    return scope.sites().stream().anyMatch(site -> site.type() instanceof FunctionType);
  }

  public List<SampledField> sampledFields() {
    return scope.sites().stream()
        .filter(site -> site.type() instanceof OpaqueType)
        .map(RunContext::sampledField)
        .toList();
  }

  /** The bounds, as in "depth 4, integers -4..4". */
  public String describeScope() {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (int position : scope.generated()) {
      names
          .computeIfAbsent(describe(scope.bounds().get(position)), key -> new ArrayList<>())
          .add(scope.parameter(position).path());
    }
    StringJoiner text = new StringJoiner("; ");
    names.forEach(
        (bounds, those) ->
            text.add(names.size() == 1 ? bounds : String.join(", ", those) + ": " + bounds));
    return text.toString();
  }

  /** The cursor has nothing where no tuple is valid. Callers then throw {@link #explainEmpty}. */
  public Cursor enumerate(@Nullable Object[] givens, Options options) {
    RunContext setting = new RunContext(scope, givens, options);
    setting.requireFiller();
    return new SearchCursor(setting, describeScope());
  }

  /** The number of tuples in the whole scope, where a function counts as one value. */
  public BigInteger count(@Nullable Object[] givens, Options options) {
    RunContext setting = new RunContext(scope, givens, options);
    try (SolverSession session = setting.newSession(null)) {
      return DefaultSearch.of(setting.goal(), session).count();
    }
  }

  /** Null where no tuple is valid. */
  public @Nullable Sampler sampler(@Nullable Object[] givens, Options options) {
    RunContext setting = new RunContext(scope, givens, options);
    setting.requireFiller();
    RandomSampler draws = RandomSampler.of(setting.goal(), () -> setting.newSession(null));
    return draws == null ? null : new RandomTuples(setting, draws);
  }

  /** Tells a contradiction, with its clauses, from a small scope, with one that works. */
  public TargetException explainEmpty(@Nullable Object[] givens, Options options) {
    RunContext setting = new RunContext(scope, givens, options);
    try (SolverSession session =
        new SolverSession(options.solverTimeout(), options.shortcuts(), null, null)) {
      return new TargetException(
          new EmptyScopeDiagnosis(scope, setting.givens, session).explain(describeScope()));
    }
  }

  private static String describe(Bounds bounds) {
    StringBuilder text = new StringBuilder("depth ").append(bounds.depth());
    if (bounds.size().isPresent()) {
      text.append(", size ").append(bounds.size().getAsInt());
    }
    return text.append(", integers ")
        .append(SiteGraph.min(bounds))
        .append("..")
        .append(SiteGraph.max(bounds))
        .toString();
  }
}
