package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a predicate over a value takes from its environment: bounds on terms of that value, and
 * everything else. Of two closures of one predicate, one implies the other if its bounds are as
 * tight and everything else is the same.
 */
final class PredicateBounds {
  private static final int MAX_CALLS = 16;

  private final List<Object> lower = new ArrayList<>(2);
  private final List<Object> upper = new ArrayList<>(2);
  private final List<Object> others = new ArrayList<>(2);
  private boolean defined = true;
  private int calls;

  private PredicateBounds() {}

  static PredicateBounds of(CompiledExpression predicate, ValueEnvironment env, ValueCheck walk) {
    PredicateBounds tightness = new PredicateBounds();
    try {
      tightness.read(predicate.body, env, walk);
    } catch (Undefined undefined) {
      tightness.defined = false;
    }
    return tightness;
  }

  boolean implies(PredicateBounds other) {
    if (!defined || !other.defined || others.size() != other.others.size()) {
      return false;
    }
    // The others include each predicate that was entered, so the bounds then line up.
    for (int i = 0; i < others.size(); i++) {
      if (!Memo.isSame(others.get(i), other.others.get(i))) {
        return false;
      }
    }
    return atLeast(lower, other.lower) && atLeast(other.upper, upper);
  }

  private static boolean atLeast(List<Object> numbers, List<Object> floors) {
    for (int i = 0; i < numbers.size(); i++) {
      if (UnboundedArithmetic.compare(numbers.get(i), floors.get(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** The variables that stand for the value, or for terms of it, are those that have no binding. */
  private void read(Expr expr, ValueEnvironment env, ValueCheck walk) {
    List<Expr> parts = expr.parts();
    if (expr instanceof Expr.Apply apply && apply.operator() == Operator.AND) {
      read(parts.get(0), env, walk);
      read(parts.get(1), env, walk);
    } else if (expr instanceof Expr.Invoke invoke && calls++ < MAX_CALLS) {
      CompiledExpression.Closure callee = (CompiledExpression.Closure) env.get(invoke.predicate());
      others.add(callee.routine);
      read(
          callee.routine.body, bind(callee.routine.parameters, parts, env, callee.env, walk), walk);
    } else if (expr instanceof Expr.Call call
        && !call.measure().isStructural()
        && calls++ < MAX_CALLS) {
      ValueEnvironment inner =
          bind(call.measure().parameters(), parts, env, ValueEnvironment.EMPTY, walk);
      read(call.measure().body(), inner, walk);
    } else if (expr instanceof Expr.Apply apply && apply.operator() == Operator.NOT) {
      compare(parts.get(0), true, env, walk);
    } else {
      compare(expr, false, env, walk);
    }
  }

  private void compare(Expr expr, boolean negated, ValueEnvironment env, ValueCheck walk) {
    Operator operator = expr instanceof Expr.Apply apply ? apply.operator() : null;
    boolean rising = operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL;
    if (rising || operator == Operator.GREATER || operator == Operator.GREATER_OR_EQUAL) {
      List<Expr> sides = expr.parts();
      for (int side = 0; side < 2; side++) {
        if (isKnown(sides.get(side), env, walk)) {
          boolean below = (side == 0) == (rising != negated);
          (below ? lower : upper)
              .add(UnboundedArithmetic.require(walk.evaluate(sides.get(side), env)));
          keep(sides.get(1 - side), env, walk);
          return;
        }
      }
    }
    keep(expr, env, walk);
  }

  private ValueEnvironment bind(
      List<Variable> parameters,
      List<Expr> arguments,
      ValueEnvironment env,
      ValueEnvironment start,
      ValueCheck walk) {
    ValueEnvironment inner = start;
    for (int i = 0; i < parameters.size(); i++) {
      if (isKnown(arguments.get(i), env, walk)) {
        inner = inner.with(parameters.get(i), walk.evaluate(arguments.get(i), env));
      } else {
        keep(arguments.get(i), env, walk);
      }
    }
    return inner;
  }

  private static boolean isKnown(Expr expr, ValueEnvironment env, ValueCheck walk) {
    for (Variable variable : walk.routine(expr).free) {
      if (env.find(variable) == null) {
        return false;
      }
    }
    return true;
  }

  private void keep(Expr expr, ValueEnvironment env, ValueCheck walk) {
    for (Variable variable : walk.routine(expr).free) {
      Object value = env.find(variable);
      if (value != null) {
        others.add(value);
      }
    }
  }
}
