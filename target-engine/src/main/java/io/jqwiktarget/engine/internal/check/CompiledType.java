package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A refinement that is ready to check values, on any thread. */
final class CompiledType {
  /** Recent ones, by identity. Races are harmless, as all of an instance's fields are final. */
  private static final @Nullable CompiledType[] RECENT = new CompiledType[64];

  private final Refinement source;
  private final CompiledExpressions routines = new CompiledExpressions();
  private final CheckPlan plan;
  private final List<RuleCall> rules;

  CompiledType(Refinement source) {
    this.source = source;
    this.plan = new Planner(routines).plan(source);
    this.rules = routines.rules();
  }

  /** For callers that have no place to keep one. */
  static CompiledType cached(Refinement type) {
    int first = System.identityHashCode(type) & (RECENT.length - 2);
    for (int i = first; i < first + 2; i++) {
      CompiledType known = RECENT[i];
      if (known != null && known.source == type) {
        return known;
      }
    }
    CompiledType compiled = new CompiledType(type);
    RECENT[first + 1] = RECENT[first];
    RECENT[first] = compiled;
    return compiled;
  }

  boolean admitsEverything() {
    return plan == CheckPlan.All.ANY;
  }

  boolean reads(Variable variable) {
    return List.of(plan.free).contains(variable);
  }

  boolean holds(Object value, Map<Variable, Object> variables) {
    return failedCheck(value, variables, Occasion.OTHER, null) == null;
  }

  /** Null where the value is in the type. With a path, the check keeps the reason why not. */
  @Nullable ValueCheck failedCheck(
      Object value, Map<Variable, Object> variables, Occasion occasion, @Nullable Path root) {
    ValueCheck walk = new ValueCheck(routines, occasion);
    ValueEnvironment env = ValueEnvironment.of(plan.free, variables);
    boolean holds =
        rules.isEmpty()
            ? walk.check(plan, value, env, root)
            : RuleThread.call(() -> walk.check(plan, value, env, root));
    return holds ? null : walk;
  }

  /** The work that a check takes, counted and not timed. */
  long steps(Object value, Map<Variable, Object> variables) {
    ValueCheck walk = new ValueCheck(routines, Occasion.OTHER);
    walk.check(plan, value, ValueEnvironment.of(plan.free, variables), null);
    return walk.steps();
  }

  /** Why a value that is known not to hold does not. */
  String explain(Object value, Map<Variable, Object> variables, Occasion occasion, Path root) {
    ValueCheck walk = failedCheck(value, variables, occasion, root);
    if (walk == null) {
      throw rules.get(0).unsteady();
    }
    Supplier<String> words = () -> Explanation.of(walk, Objects.requireNonNull(walk.failure()));
    return rules.isEmpty() ? words.get() : RuleThread.call(words);
  }

  List<RuleCall> rules() {
    return rules;
  }
}
