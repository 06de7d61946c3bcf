package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes apart comparisons that are conjunctions in disguise, into parts that can bound a walk. */
final class HiddenConjunctions {
  private HiddenConjunctions() {}

  /** Simpler formulas that together say the same, or null if none are known. */
  static @Nullable List<Term> of(Term formula) {
    boolean equation = formula.op() == Term.Op.IS_ZERO;
    if (!equation && formula.op() != Term.Op.AT_MOST_ZERO) {
      return null;
    }
    Term sum = formula.argument(0);
    if (sum.op() != Term.Op.SUM) {
      return null;
    } else if (sum.low() == 0 || (equation && sum.high() == 0)) {
      return ofTightCount(sum);
    }
    return equation ? null : ofExtreme(sum);
  }

  /**
   * A count that must reach its extreme decides each thing counted. So "the set has as many members
   * as the list has elements" becomes plain disequalities.
   */
  private static @Nullable List<Term> ofTightCount(Term sum) {
    List<Term> decided = new ArrayList<>();
    for (int i = 0; i < sum.arity(); i++) {
      Term part = sum.argument(i);
      if (part.op() != Term.Op.IF
          || part.low() != 0
          || part.high() != 1
          || !part.argument(1).isConstant()
          || !part.argument(2).isConstant()) {
        return null;
      }
      boolean wantsLow = (sum.low() == 0) == (sum.coefficient(i) > 0);
      boolean thenIsLow = part.argument(1).constant() < part.argument(2).constant();
      decided.add(wantsLow == thenIsLow ? part.argument(0) : Logic.not(part.argument(0)));
    }
    return decided;
  }

  /**
   * {@code max(a, b) < k} is {@code a < k && b < k}. With two such terms, it could double for each.
   */
  private static @Nullable List<Term> ofExtreme(Term sum) {
    int at = -1;
    for (int i = 0; i < sum.arity(); i++) {
      if (sum.argument(i).op() != Term.Op.VARIABLE) {
        if (at >= 0) {
          return null;
        }
        at = i;
      }
    }
    if (at < 0 || sum.argument(at).op() != Term.Op.IF) {
      return null;
    }
    Term choice = sum.argument(at);
    Term factor = IntegerTerms.of(sum.coefficient(at));
    Term then = IntegerTerms.multiply(factor, choice.argument(1));
    Term otherwise = IntegerTerms.multiply(factor, choice.argument(2));
    Term condition = choice.argument(0);
    if (!isSame(condition, Logic.lessOrEqual(otherwise, then))
        && !isSame(condition, Logic.less(otherwise, then))) {
      return null;
    }
    Term limit = IntegerTerms.subtract(IntegerTerms.multiply(factor, choice), sum);
    boolean simpler =
        Terms.partsFirst(List.of(limit), Term::isConstant).stream()
            .noneMatch(part -> part == choice);
    return simpler
        ? List.of(Logic.lessOrEqual(then, limit), Logic.lessOrEqual(otherwise, limit))
        : null;
  }

  private static boolean isSame(Term a, Term b) {
    return a.op() == Term.Op.AT_MOST_ZERO
        && b.op() == Term.Op.AT_MOST_ZERO
        && IntegerTerms.subtract(a.argument(0), b.argument(0)) == IntegerTerms.ZERO;
  }
}
