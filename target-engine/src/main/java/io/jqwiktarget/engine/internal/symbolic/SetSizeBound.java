package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/**
 * How many members a set of generated numbers can have at most: no more than their windows hold.
 */
final class SetSizeBound {
  /** The operations that can give a number that is not one of their operands or elements. */
  private static final Set<Operator> INVENTIVE =
      EnumSet.of(
          Operator.ADD,
          Operator.SUBTRACT,
          Operator.MULTIPLY,
          Operator.DIVIDE,
          Operator.REMAINDER,
          Operator.NEGATE,
          Operator.ABS,
          Operator.LENGTH,
          Operator.SUM,
          Operator.INDICES);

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
      if (!picksNumbers(hidden)) {
        return Long.MAX_VALUE;
      }
      for (Site site : hidden.subject().hole().site().scalarsWithin()) {
        if (site.isNullable()) {
          return Long.MAX_VALUE;
        }
        numbers = numbers.union(site.range());
      }
    }
    return numbers.size();
  }

  private static boolean picksNumbers(Sym.HiddenSet hidden) {
    Measure measure = hidden.measure();
    if (measure == null) {
      return hidden.subject().path().isEmpty()
          && hidden.subject().hole().site().inner().type() instanceof ScalarType;
    }
    return measure.body().sort() instanceof Sort.SetOf set
        && set.element() instanceof Sort.Numeric
        && inventsNothing(measure.body(), new HashSet<>(Set.of(measure)));
  }

  private static boolean inventsNothing(Object node, Set<Measure> seen) {
    if (node instanceof Expr.Literal literal) {
      return literal.value() instanceof Boolean;
    } else if (node instanceof Expr.Apply apply && INVENTIVE.contains(apply.operator())) {
      return false;
    } else if (node instanceof Expr.Call call
        && seen.add(call.measure())
        && !inventsNothing(call.measure().body(), seen)) {
      return false;
    }
    return MentionedVariables.partsOf(node).stream().allMatch(part -> inventsNothing(part, seen));
  }
}
