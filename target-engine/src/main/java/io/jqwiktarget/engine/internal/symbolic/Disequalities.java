package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Which variables the clauses so far keep apart. With it, the size of a search tree's set of keys
 * folds to a constant, where it would be a count over every pair of keys.
 */
final class Disequalities {
  private final List<Query.Clause> clauses;
  private final List<BitSet> above = new ArrayList<>();
  private final List<BitSet> different = new ArrayList<>();
  private int read;

  Disequalities(List<Query.Clause> clauses) {
    this.clauses = clauses;
  }

  boolean differ(Var a, Var b) {
    return isBelow(a, b) || isBelow(b, a) || row(different, a.index()).get(b.index());
  }

  boolean isBelow(Var a, Var b) {
    while (read < clauses.size()) {
      Term formula = clauses.get(read++).formula();
      if (formula.op() == Term.Op.AND) {
        Terms.conjuncts(List.of(formula)).forEach(this::learn);
      } else {
        learn(formula);
      }
    }
    return row(above, a.index()).get(b.index());
  }

  private void learn(Term formula) {
    boolean unequal = formula.op() == Term.Op.NOT && formula.argument(0).op() == Term.Op.IS_ZERO;
    if (!unequal && formula.op() != Term.Op.AT_MOST_ZERO) {
      return;
    }
    Term sum = (unequal ? formula.argument(0) : formula).argument(0);
    if (sum.op() == Term.Op.SUM
        && sum.arity() == 2
        && Math.abs(sum.coefficient(0)) == 1
        && sum.coefficient(0) == -sum.coefficient(1)
        && sum.argument(sum.coefficient(0) > 0 ? 0 : 1) instanceof Var lower
        && sum.argument(sum.coefficient(0) > 0 ? 1 : 0) instanceof Var upper) {
      if (unequal && sum.constant() == 0) {
        row(different, lower.index()).set(upper.index());
        row(different, upper.index()).set(lower.index());
      } else if (!unequal && sum.constant() > 0 && !row(above, lower.index()).get(upper.index())) {
        order(lower.index(), upper.index());
      }
    }
  }

  private void order(int lower, int upper) {
    BitSet higher = row(above, upper);
    for (int i = 0; i < above.size(); i++) {
      if (i == lower || above.get(i).get(lower)) {
        above.get(i).set(upper);
        above.get(i).or(higher);
      }
    }
  }

  private static BitSet row(List<BitSet> rows, int index) {
    while (rows.size() <= index) {
      rows.add(new BitSet());
    }
    return rows.get(index);
  }
}
