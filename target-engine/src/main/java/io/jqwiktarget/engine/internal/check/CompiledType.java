package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.report.Violation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A refinement that is ready to check values, on any thread. */
final class CompiledType {
  /** Recent ones, by identity. Races are harmless, as an instance's state is only a cache. */
  private static final @Nullable CompiledType[] RECENT = new CompiledType[64];

  /** So many checks take the interpreter about as long as compiling does. */
  private static final int WARM_UP = 500;

  /** The checks that the bytecode must confirm to make up for one on which it gives up. */
  private static final int PENALTY = 10;

  private final Refinement source;
  private final CompiledExpressions routines;
  private final CheckPlan plan;
  private final List<RuleCall> rules;
  private final boolean suitsBytecode;
  private final boolean mayHang;
  private volatile @Nullable BytecodeCheck bytecode;

  /** The bytecode is tried while this is not negative. Threads may lose each other's counts. */
  private int credit = -WARM_UP;

  CompiledType(Refinement source) {
    this(source, AnswersBeforeCall.NONE);
  }

  CompiledType(Refinement source, AnswersBeforeCall answers) {
    this.source = source;
    this.routines = new CompiledExpressions(answers::covers);
    this.plan = new Planner(routines).plan(source);
    this.rules = routines.rules();
    this.suitsBytecode = rules.isEmpty() && answers.isEmpty();
    this.mayHang = !rules.isEmpty() && rules.stream().anyMatch(RuleCall::mayHang);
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
    for (Variable free : plan.free) {
      if (free == variable) {
        return true;
      }
    }
    return false;
  }

  boolean holds(Object value, Map<Variable, Object> variables) {
    return failedCheck(value, variables, Occasion.OTHER, null) == null;
  }

  /** Null where the value is in the type. With a path, the check keeps the reason why not. */
  @Nullable ValueCheck failedCheck(
      Object value, Map<Variable, Object> variables, Occasion occasion, @Nullable Path root) {
    if (root == null && suitsBytecode && isConfirmedQuickly(value, variables, occasion)) {
      return null;
    }
    ValueCheck walk = new ValueCheck(routines, occasion);
    if (variables.get(AnswersBeforeCall.OUTCOMES) instanceof Map<?, ?> outcomes) {
      walk.machine().operands.beforeCall = outcomes;
    }
    ValueEnvironment env = ValueEnvironment.of(plan.free, variables);
    boolean holds =
        mayHang
            ? RuleThread.call(() -> walk.check(plan, value, env, root))
            : walk.check(plan, value, env, root);
    return holds ? null : walk;
  }

  private boolean isConfirmedQuickly(
      Object value, Map<Variable, Object> variables, Occasion occasion) {
    if (credit < 0) {
      credit++;
      return false;
    }
    boolean confirmed = isConfirmedByBytecode(value, variables, occasion);
    if (!confirmed) {
      credit -= bytecode == null ? Integer.MAX_VALUE / 2 : PENALTY;
    } else if (credit < WARM_UP) {
      credit++;
    }
    return confirmed;
  }

  boolean isConfirmedByBytecode(Object value, Map<Variable, Object> variables, Occasion occasion) {
    BytecodeCheck check = bytecode;
    if (check == null) {
      check = BytecodeRefinements.compile(source, plan.free);
      bytecode = check;
    }
    Object[] free = new Object[plan.free.length];
    for (int i = 0; i < free.length; i++) {
      free[i] = variables.get(plan.free[i]);
    }
    return check != null && check.confirms(value, free, occasion);
  }

  /** The work that a check takes, counted and not timed. */
  long steps(Object value, Map<Variable, Object> variables) {
    ValueCheck walk = new ValueCheck(routines, Occasion.OTHER);
    walk.check(plan, value, ValueEnvironment.of(plan.free, variables), null);
    return walk.steps();
  }

  /** Why a value that is known not to hold does not. */
  Violation explain(Object value, Map<Variable, Object> variables, Occasion occasion, Path root) {
    ValueCheck walk = failedCheck(value, variables, occasion, root);
    if (walk == null) {
      throw rules.get(0).unsteady();
    }
    Supplier<Violation> words =
        () -> Explanation.of(walk, Objects.requireNonNull(walk.failure()), root);
    return rules.isEmpty() ? words.get() : RuleThread.call(words);
  }

  List<RuleCall> rules() {
    return rules;
  }
}
