package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;

/** Compiles expressions, and each measure that they reach once. */
final class CompiledExpressions {
  private final IdentityHashMap<Measure, CompiledExpression> measures = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, CompiledExpression> expressions = new IdentityHashMap<>();
  private final Deque<CompiledExpression> pending = new ArrayDeque<>();
  private final List<RuleCall> rules = new ArrayList<>();

  /** Whether a call of a rule is among the {@link AnswersBeforeCall}. */
  final Predicate<Expr> isAnswered;

  CompiledExpressions(Predicate<Expr> isAnswered) {
    this.isAnswered = isAnswered;
  }

  /** A routine that takes all of its variables from the environment. */
  synchronized CompiledExpression of(Expr expr) {
    CompiledExpression routine = expressions.get(expr);
    if (routine == null) {
      routine = of(List.of(), expr);
      expressions.put(expr, routine);
    }
    return routine;
  }

  synchronized CompiledExpression of(List<Variable> parameters, Expr body) {
    CompiledExpression routine = new CompiledExpression(parameters, body, false);
    pending.add(routine);
    while (!pending.isEmpty()) {
      Assembler.assemble(pending.remove(), this);
    }
    return routine;
  }

  /** For the assembler. */
  ConcreteMeaning meaning(Expr.Compute compute) {
    if (compute.operation() instanceof JavaRule rule) {
      RuleCall call = new RuleCall(rule);
      rules.add(call);
      return call;
    }
    ConcreteMeaning meaning = ConcreteMeaning.of(compute.operation());
    if (meaning.isDecided()) {
      return meaning;
    }
    String name = compute.span().text();
    return operands -> {
      operands.lastUndecided = name;
      return meaning.concrete(operands);
    };
  }

  /** The Java rules in all that has been compiled. */
  synchronized List<RuleCall> rules() {
    return List.copyOf(rules);
  }

  /** For the assembler. The routine has its instructions by the time that compiling ends. */
  CompiledExpression callee(Measure measure) {
    CompiledExpression routine = measures.get(measure);
    if (routine == null) {
      routine =
          new CompiledExpression(measure.parameters(), measure.body(), measure.isStructural());
      measures.put(measure, routine);
      pending.add(routine);
    }
    return routine;
  }
}
