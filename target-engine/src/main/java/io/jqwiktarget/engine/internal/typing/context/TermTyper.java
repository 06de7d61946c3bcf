package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;

/** How the parts of typing reach the expressions within what they type. */
public interface TermTyper {
  /** Two operands that are typed in view of each other. */
  record Pair(Expr left, Expr right) {}

  /**
   * Types a term.
   *
   * @param hint the sort expected, which only tells what an enum constant or a string stands for
   */
  Expr type(ExprSyntax term, NameScope scope, Sort hint);

  /** The same for a term that only Java code reads, which may be of a type that is sampled. */
  Expr typeForJava(ExprSyntax term, NameScope scope, Sort hint);

  default Expr type(ExprSyntax term, NameScope scope) {
    return type(term, scope, Sorts.NOTHING);
  }

  default Expr condition(ExprSyntax term, NameScope scope) {
    Expr expr = type(term, scope);
    if (Exprs.isVoid(expr)) {
      return Exprs.undefined(term.span(), Sorts.BOOLEAN);
    }
    if (expr.sort() != Sorts.BOOLEAN) {
      throw Exprs.expected("a condition", expr, " Compare it with something.");
    }
    return expr;
  }

  /** Types first the operand that can tell what the other means. */
  default Pair pair(ExprSyntax left, ExprSyntax right, NameScope scope, Sort hint) {
    return pair(left, scope, right, scope, hint);
  }

  default Pair pair(
      ExprSyntax left, NameScope leftScope, ExprSyntax right, NameScope rightScope, Sort hint) {
    if (needsHint(left, leftScope) && !needsHint(right, rightScope)) {
      Expr second = type(right, rightScope, hint);
      return new Pair(type(left, leftScope, better(second.sort(), hint)), second);
    }
    Expr first = type(left, leftScope, hint);
    return new Pair(first, type(right, rightScope, better(first.sort(), hint)));
  }

  private static Sort better(Sort found, Sort hint) {
    return found instanceof Sort.Basic ? hint : found;
  }

  /** Whether a term is a constant or a string, whose meaning depends on what is expected. */
  static boolean needsHint(ExprSyntax term, NameScope scope) {
    if (term instanceof ExprSyntax.Name name) {
      NameScope.Meaning meaning = scope.find(name.name().text());
      return meaning == null || meaning instanceof NameScope.Text;
    }
    if (term instanceof ExprSyntax.Conditional conditional) {
      return needsHint(conditional.then(), scope) && needsHint(conditional.otherwise(), scope);
    }
    return term instanceof ExprSyntax.Literal literal && literal.value() instanceof String;
  }
}
