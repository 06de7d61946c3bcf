package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.report.Violation;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks values against the types of one contract. It is thread-safe. */
public final class Checker {
  private final List<Binding> parameters;
  private final @Nullable Binding result;
  private final CompiledType resultType;
  private final AnswersBeforeCall answers;

  /** If so, any clause may be one that the search left undecided. */
  private final boolean readsThroughLinks;

  private final List<Snapshotter> ofParameters = new ArrayList<>();
  private final @Nullable Snapshotter ofResult;

  /** The first parameter of the result's Java type, from which the result may well be made. */
  private final @Nullable Variable source;

  /** The parameters that the result's type reads as the call left them. */
  private final List<Binding> readAfterCall = new ArrayList<>();

  private volatile @Nullable List<CompiledType> parameterTypes;

  /** Stands among the snapshots for an argument whose own is to be taken after the call. */
  private record Later(@Nullable Object argument) {}

  /**
   * Why a candidate is no input.
   *
   * @param rule the Java rule, or other clause that the search leaves undecided, which said no.
   *     Null where the search had decided the clause, so that a constructor must have changed the
   *     value.
   */
  public record Rejection(@Nullable String rule) {}

  public Checker(Contract contract) {
    this.parameters = contract.asWritten().parameters();
    this.readsThroughLinks = contract.original() != null && contract.needsFilter();
    this.result = contract.result();
    Refinement returned = result == null ? Refinement.ANY : result.refinement();
    this.answers =
        new AnswersBeforeCall(
            returned, parameters.stream().map(Binding::variable).collect(Collectors.toSet()));
    this.resultType = new CompiledType(returned, answers);
    this.ofResult = result == null ? null : new Snapshotter(result.type());
    this.source =
        parameters.stream()
            .filter(
                parameter ->
                    contract.result() != null && parameter.type() == contract.result().type())
            .map(Binding::variable)
            .findFirst()
            .orElse(null);
    for (Binding parameter : parameters) {
      ofParameters.add(new Snapshotter(parameter.type()));
      if (resultType.reads(parameter.variable().afterCall())) {
        readAfterCall.add(parameter);
      }
    }
  }

  /**
   * Takes what {@link #checkResult} needs of a call's arguments. Call it before the code under test
   * can change them.
   *
   * @param arguments a Java object for each parameter of the contract
   */
  public Map<Variable, Object> snapshot(@Nullable Object[] arguments) {
    Map<Variable, Object> values = valuesOf(arguments);
    answers.addTo(values);
    return values;
  }

  private Map<Variable, Object> valuesOf(@Nullable Object[] arguments) {
    Map<Variable, Object> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Binding parameter = parameters.get(i);
      Object value = ofParameters.get(i).take(arguments[i]);
      values.put(parameter.variable(), value);
      if (readAfterCall.contains(parameter)) {
        values.put(parameter.variable().afterCall(), new Later(arguments[i]));
      }
    }
    return values;
  }

  /** Whether {@link #checkResult} can fail at all. If not, a snapshot is wasted. */
  public boolean refinesResult() {
    return !resultType.admitsEverything();
  }

  /** Null if the result is in its type, or else a full explanation that names the inputs. */
  public @Nullable Violation checkResult(Map<Variable, Object> inputs, @Nullable Object returned) {
    if (result == null || ofResult == null || resultType.admitsEverything()) {
      return null;
    }
    Object value = ofResult.take(returned, inputs.get(source));
    Map<Variable, Object> variables = inputs;
    if (resultType.reads(result.variable()) || !readAfterCall.isEmpty()) {
      variables = new HashMap<>(inputs);
      variables.put(result.variable(), value);
    }
    for (Binding parameter : readAfterCall) {
      Variable after = parameter.variable().afterCall();
      Object left =
          Values.snapshot(
              ((Later) Objects.requireNonNull(inputs.get(after))).argument(), parameter.type());
      variables.put(after, left);
    }
    if (resultType.failedCheck(value, variables, Occasion.AFTER_CALL, null) == null) {
      return null;
    }
    boolean returns = result.type().raw() != void.class;
    StringBuilder text =
        new StringBuilder(
                returns
                    ? "The result is not in its type."
                    : "The call did not leave what it should.")
            .append(show(inputs));
    for (Binding parameter : readAfterCall) {
      Variable after = parameter.variable().afterCall();
      text.append(
          line(after.name(), Objects.requireNonNull(variables.get(after)), parameter.type()));
    }
    text.append(returns ? line("result", value, result.type()) : "");
    return resultType
        .explain(value, variables, Occasion.AFTER_CALL, Path.root("result", result.type()))
        .after(text.toString());
  }

  /**
   * Decides on a candidate that the search gave, and that has just been built. Null if it is valid.
   *
   * @param arguments a Java object for each parameter that is generated or given
   * @throws TargetException if a Java rule never returns, changes its argument or is unsteady
   */
  public @Nullable Rejection rejection(@Nullable Object[] arguments) {
    Map<Variable, Object> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Binding parameter = parameters.get(i);
      if (parameter.role() != Binding.Role.UNRELATED) {
        values.put(parameter.variable(), Values.snapshot(arguments[i], parameter.type()));
      }
    }
    List<CompiledType> types = parameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      Object value = values.getOrDefault(parameters.get(i).variable(), Null.NULL);
      ValueCheck failed = types.get(i).failedCheck(value, values, Occasion.JUST_BUILT, null);
      if (failed != null) {
        return new Rejection(
            failed.blame() == null && readsThroughLinks ? failed.clause() : failed.blame());
      }
    }
    return null;
  }

  /**
   * Asks the Java rules of the parameters some of their earlier questions again. Call it before a
   * run is said to be exhaustive.
   *
   * @throws TargetException if an answer has changed, as that of a rule that reads the clock may
   */
  public void confirmRules() {
    List<RuleCall> rules = new ArrayList<>();
    for (CompiledType type : parameterTypes()) {
      rules.addAll(type.rules());
    }
    if (!rules.isEmpty()) {
      RuleThread.call(() -> RuleCall.confirm(rules));
    }
  }

  /** Null if every generated parameter's Java object is in its type, or else an explanation. */
  public @Nullable Violation checkArguments(@Nullable Object[] arguments) {
    Map<Variable, Object> values = valuesOf(arguments);
    List<CompiledType> types = parameterTypes();
    for (int i = 0; i < parameters.size(); i++) {
      Binding parameter = parameters.get(i);
      Object value = values.getOrDefault(parameter.variable(), Null.NULL);
      if (!types.get(i).holds(value, values)) {
        Path root = Path.root(parameter.name(), parameter.type());
        return types
            .get(i)
            .explain(value, values, Occasion.OTHER, root)
            .after(parameter.name() + " is not in its type." + show(values));
      }
    }
    return null;
  }

  /** Compiled on demand, as most runs check only results. */
  private List<CompiledType> parameterTypes() {
    List<CompiledType> types = parameterTypes;
    if (types == null) {
      types = new ArrayList<>();
      for (Binding parameter : parameters) {
        boolean generated = parameter.role() == Binding.Role.GENERATED;
        types.add(new CompiledType(generated ? parameter.refinement() : Refinement.ANY));
      }
      parameterTypes = types;
    }
    return types;
  }

  /** The inputs of a {@link #snapshot}, each on an indented line that starts with a line break. */
  public String show(Map<Variable, Object> inputs) {
    StringBuilder text = new StringBuilder();
    for (Binding parameter : parameters) {
      Object value = inputs.get(parameter.variable());
      text.append(value == null ? "" : line(parameter.name(), value, parameter.type()));
    }
    return text.toString();
  }

  private static String line(String name, Object value, JavaType type) {
    return "\n    " + name + " = " + Values.show(value, type);
  }

  /** Whether a value is in a type whose free variables have the given values. */
  public static boolean holds(Object value, Refinement type, Map<Variable, Object> variables) {
    return CompiledType.cached(type).holds(value, variables);
  }

  /**
   * Null if a generated function may be called so, or else an explanation.
   *
   * @param function a refinement that is an arrow, perhaps behind aliases
   * @param arguments a value for each of the function's parameters
   */
  public static @Nullable String checkCall(
      Refinement function, JavaType type, Object[] arguments, Map<Variable, Object> variables) {
    CompiledType compiled = CompiledType.cached(function);
    if (compiled.holds(new CheckPlan.Call(new Seq(arguments), List.of()), variables)) {
      return null;
    }
    List<Path> paths = new ArrayList<>();
    StringJoiner shown = new StringJoiner(", ", "(", ")");
    for (JavaType parameter : ((FunctionType) type).parameters()) {
      shown.add(Values.show(arguments[paths.size()], parameter));
      paths.add(Path.root("argument " + (paths.size() + 1), parameter));
    }
    CheckPlan.Call call = new CheckPlan.Call(new Seq(arguments), paths);
    return "A generated function was called with "
        + shown
        + ", which breaks its precondition.\n"
        + compiled.explain(call, variables, Occasion.OTHER, Path.root("the function", type));
  }
}
