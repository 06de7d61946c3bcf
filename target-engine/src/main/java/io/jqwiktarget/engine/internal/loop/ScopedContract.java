package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.run.RunContext;
import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.solver.ShortcutPolicy;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SampledField;
import io.jqwiktarget.engine.spi.SuppliedValues;
import io.jqwiktarget.engine.spi.TryLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A contract with bounds for each of its parameters. */
public final class ScopedContract implements CompiledContract {
  private final Contract contract;
  private final List<Bounds> bounds;
  private final @Nullable TargetException refusal;
  private final List<String> names = new ArrayList<>();

  // Made on demand: a check needs no generator, and a stream no checker.
  private volatile @Nullable SiteGraph sites;
  private volatile @Nullable Checker checker;

  /** The bounds of a parameter that is not generated are ignored. */
  public ScopedContract(Contract contract, List<Bounds> bounds) {
    this(contract, bounds, null);
  }

  /** With a refusal, values can be checked, and all that needs inputs throws it. */
  public ScopedContract(Contract contract, List<Bounds> bounds, @Nullable TargetException refusal) {
    this.refusal = refusal;
    this.contract = contract;
    this.bounds = new ArrayList<>(bounds);
    for (Binding parameter : contract.parameters()) {
      if (!parameter.validated().isEmpty()) {
        this.bounds.set(names.size(), bounds.get(names.size()).withWholeRanges());
      }
      names.add(parameter.name());
    }
  }

  public ScopedContract atDepth(int depth) {
    return new ScopedContract(
        contract, bounds.stream().map(b -> b.withDepth(depth)).toList(), refusal);
  }

  /** A checker remembers the last input, so threads that shared one would slow each other down. */
  public ScopedContract withOwnChecker() {
    return new ScopedContract(contract, bounds, refusal);
  }

  /** The greatest depth of a parameter, if there is one. */
  public OptionalInt depth() {
    return bounds.stream().mapToInt(Bounds::depth).max();
  }

  public List<String> names() {
    return names;
  }

  List<String> names(List<Integer> parameters) {
    return parameters.stream().map(names::get).toList();
  }

  JavaType typeOf(int parameter) {
    return contract.parameters().get(parameter).type();
  }

  SiteGraph sites() {
    if (refusal != null) {
      throw refusal;
    }
    SiteGraph known = sites;
    if (known == null) {
      known = new SiteGraph(contract, bounds);
      sites = known;
    }
    return known;
  }

  public Checker checker() {
    Checker known = checker;
    if (known == null) {
      known = new Checker(contract);
      checker = known;
    }
    return known;
  }

  @Override
  public boolean isGiven(int parameter) {
    return contract.parameters().get(parameter).role() == Binding.Role.GIVEN;
  }

  @Override
  public boolean hasFunctions() {
    return sites().sites().stream().anyMatch(site -> site.type() instanceof FunctionType);
  }

  @Override
  public List<SampledField> sampledFields() {
    return RunContext.sampledFields(sites());
  }

  @Override
  public InputSource inputs(RunOptions options) {
    return inputs(new RunMonitor(options));
  }

  public InputSource inputs(RunMonitor monitor) {
    for (int i = 0; i < names.size(); i++) {
      if (isGiven(i)) {
        throw new IllegalStateException("The inputs depend on " + names.get(i) + ". Use a loop.");
      }
    }
    return inputs(new Object[names.size()], monitor.options.seed(), monitor);
  }

  /** The arguments have a place for every parameter, and are read only where it is given. */
  InputSource inputs(@Nullable Object[] arguments, long seed, RunMonitor monitor) {
    return Sources.of(
        new RunContext(sites(), arguments, seed, monitor, ShortcutPolicy.EVEN_SHARES));
  }

  @Override
  public <V> TryLoop<V> loop(RunOptions options, Limits limits, SuppliedValues<V> supplied) {
    return new LoopGroup<>(this, options, limits, supplied, 1).loops().get(0);
  }

  /** Builds every parameter of a contract that generates them all. */
  public @Nullable Object[] decode(Input input) {
    @Nullable Object[] values = new Object[names.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = input.decode(i);
    }
    return values;
  }

  @Override
  public ResultCheck beforeCall(@Nullable Object[] arguments) {
    Checker results = checker();
    if (!results.refinesResult()) {
      return result -> null;
    }
    Map<Variable, Object> before = results.snapshot(arguments);
    return result -> results.checkResult(before, result);
  }

  @Override
  public String show(int parameter, @Nullable Object value) {
    JavaType type = typeOf(parameter);
    return Values.show(Values.snapshot(value, type), type);
  }
}
