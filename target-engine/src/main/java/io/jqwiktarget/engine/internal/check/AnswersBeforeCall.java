package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The Java rules in a result's type that read parameters alone. They are asked before the call, as
 * a rule can see more of an object than a snapshot keeps.
 */
final class AnswersBeforeCall {
  static final AnswersBeforeCall NONE = new AnswersBeforeCall(Refinement.ANY, Set.of());

  /** Holds the outcomes among the snapshots of one call: each a value or an {@link Undefined}. */
  static final Variable OUTCOMES = new Variable("", Sort.Basic.NOTHING);

  private final Set<Expr> calls = Collections.newSetFromMap(new IdentityHashMap<>());
  private final CompiledExpressions routines = new CompiledExpressions(call -> false);

  AnswersBeforeCall(Refinement result, Set<Variable> parameters) {
    for (Expr expr : Contents.of(result).expressions()) {
      if (expr instanceof Expr.Compute compute && compute.operation() instanceof JavaRule) {
        Set<Variable> read = expr.freeVariables();
        if (!read.isEmpty() && parameters.containsAll(read)) {
          calls.add(expr);
        }
      }
    }
  }

  boolean isEmpty() {
    return calls.isEmpty();
  }

  boolean covers(Expr call) {
    return calls.contains(call);
  }

  /** Asks every rule, and adds the outcomes to the snapshots. */
  void addTo(Map<Variable, Object> snapshots) {
    if (!isEmpty()) {
      snapshots.put(OUTCOMES, RuleThread.call(() -> ask(snapshots)));
    }
  }

  private Map<Expr, Object> ask(Map<Variable, Object> snapshots) {
    IdentityHashMap<Expr, Object> outcomes = new IdentityHashMap<>();
    ValueCheck walk = new ValueCheck(routines, Occasion.OTHER);
    for (Expr call : calls) {
      try {
        outcomes.put(
            call, walk.evaluate(call, ValueEnvironment.of(routines.of(call).free, snapshots)));
      } catch (Undefined undefined) {
        outcomes.put(call, undefined);
      }
    }
    return outcomes;
  }

  /** What stands for one of the rules after the call. It takes no operands. */
  static ConcreteMeaning recall(Expr call) {
    return operands -> {
      Object outcome = Objects.requireNonNull(operands.beforeCall.get(call));
      if (outcome instanceof Undefined undefined) {
        throw undefined;
      }
      return outcome;
    };
  }
}
