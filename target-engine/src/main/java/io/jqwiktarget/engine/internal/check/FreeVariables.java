package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The variables that an expression reads and does not bind. */
final class FreeVariables {
  private FreeVariables() {}

  static Set<Variable> of(Expr expr) {
    Set<Variable> free = new LinkedHashSet<>();
    collect(expr, free);
    return free;
  }

  private static void collect(Expr expr, Set<Variable> free) {
    if (expr instanceof Expr.Read read) {
      free.add(read.variable());
    } else if (expr instanceof Expr.Invoke invoke) {
      free.add(invoke.predicate());
    }
    for (Expr part : parts(expr)) {
      collect(part, free);
    }
    if (expr instanceof Expr.Let let) {
      free.remove(let.variable());
    } else if (expr instanceof Expr.Quantify quantify) {
      free.remove(quantify.element());
    }
  }

  /** The direct subexpressions, in the order of evaluation. */
  static List<Expr> parts(Expr expr) {
    if (expr instanceof Expr.Apply apply) {
      return apply.operands();
    } else if (expr instanceof Expr.Call call) {
      return call.arguments();
    } else if (expr instanceof Expr.Invoke invoke) {
      return invoke.arguments();
    } else if (expr instanceof Expr.Let let) {
      return List.of(let.value(), let.body());
    } else if (expr instanceof Expr.If choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (expr instanceof Expr.Is is) {
      return List.of(is.subject());
    } else if (expr instanceof Expr.Select select) {
      return List.of(select.subject());
    } else if (expr instanceof Expr.Quantify quantify) {
      return List.of(quantify.collection(), quantify.body());
    }
    return List.of();
  }
}
