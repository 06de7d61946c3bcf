package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Sort;

/**
 * How many members a set of generated numbers can have at most: no more than their windows hold.
 */
final class SetSizeBound {

  private SetSizeBound() {}

  /** {@code Long.MAX_VALUE} where no bound is known. */
  static long size(Bag bag) {
    Domain numbers = Domain.EMPTY;
    for (Sym.Member member : bag.members()) {
      if (!(member.value() instanceof Sym.Scalar scalar && scalar.term() instanceof Var variable)) {
        return Long.MAX_VALUE;
      }
      numbers = numbers.union(variable.domain());
    }
    for (Sym.HiddenSet hidden : bag.hidden()) {
      numbers = numbers.union(candidates(hidden));
    }
    return numbers.size();
  }

  /** The numbers that may be in a hidden set. */
  static Domain candidates(Sym.HiddenSet hidden) {
    if (!picksNumbers(hidden)) {
      return Domain.LONG;
    }
    Domain numbers = Domain.EMPTY;
    for (Site site : hidden.subject().hole().site().scalarsWithin()) {
      numbers = numbers.union(site.isNullable() ? Domain.LONG : site.range());
    }
    return numbers;
  }

  private static boolean picksNumbers(Sym.HiddenSet hidden) {
    Measure measure = hidden.measure();
    if (measure == null) {
      return hidden.subject().path().isEmpty()
          && hidden.subject().hole().site().inner().type() instanceof ScalarType;
    }
    return measure.body().sort() instanceof Sort.SetOf set
        && set.element() instanceof Sort.Numeric
        && Contents.of(measure.body()).withDefinitions().expressions().stream()
            .noneMatch(SetSizeBound::makesNumbers);
  }

  /** Whether an expression itself can give a number that is not among its parts' values. */
  private static boolean makesNumbers(Expr expr) {
    if (expr.sort() == Sort.Basic.BOOLEAN) {
      return false;
    }
    if (expr instanceof Expr.Compute compute) {
      return !(compute.operation() instanceof SymbolicMeaning meaning
          && meaning.picksFromOperands());
    }
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Apply apply
            && switch (apply.operator()) {
              case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, NEGATE, LENGTH -> true;
              case HEAD, TAIL, INDEX, LOOKUP, ELEMENTS, SINGLETON, EMPTY_SET -> false;
              case LESS,
                  LESS_OR_EQUAL,
                  GREATER,
                  GREATER_OR_EQUAL,
                  EQUAL,
                  IS_NULL,
                  IS_EMPTY,
                  NOT,
                  AND,
                  OR,
                  IMPLIES ->
                  false;
            });
  }
}
