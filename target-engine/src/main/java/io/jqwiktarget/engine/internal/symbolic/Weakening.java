package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Frees formulas of some variables. A comparison that reads one is taken to hold where that helps
 * the formula, and to fail under a negation, so the result holds wherever the formula can.
 */
final class Weakening {
  /** Formulas without the variables, of which the first implies a term, and that the second. */
  private record Bracket(Term stronger, Term weaker) {}

  private static final Bracket OPEN = new Bracket(Logic.FALSE, Logic.TRUE);

  private final BitSet variables;
  private final Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Term, Bracket> brackets = new IdentityHashMap<>();

  Weakening(BitSet variables) {
    this.variables = variables;
  }

  Term of(Term formula) {
    return affects(formula) ? bracket(formula).weaker() : formula;
  }

  /** Whether a term reads one of the variables. */
  boolean affects(Term root) {
    for (Term term : Terms.partsFirst(List.of(root), seen::contains)) {
      boolean reads = term instanceof Var variable && variables.get(variable.index());
      for (int i = 0; i < term.arity(); i++) {
        reads |= brackets.containsKey(term.argument(i));
      }
      seen.add(term);
      if (reads) {
        brackets.put(term, fromParts(term));
      }
    }
    return brackets.containsKey(root);
  }

  private Bracket bracket(Term formula) {
    Bracket bracket = brackets.get(formula);
    return bracket != null ? bracket : new Bracket(formula, formula);
  }

  private Bracket fromParts(Term term) {
    if (term.op() == Term.Op.NOT) {
      Bracket inner = bracket(term.argument(0));
      return new Bracket(Logic.not(inner.weaker()), Logic.not(inner.stronger()));
    }
    if (term.op() != Term.Op.AND && term.op() != Term.Op.OR) {
      return OPEN;
    }
    List<Term> stronger = new ArrayList<>();
    List<Term> weaker = new ArrayList<>();
    for (int i = 0; i < term.arity(); i++) {
      Bracket part = bracket(term.argument(i));
      stronger.add(part.stronger());
      weaker.add(part.weaker());
    }
    return term.op() == Term.Op.AND
        ? new Bracket(Logic.and(stronger), Logic.and(weaker))
        : new Bracket(Logic.or(stronger), Logic.or(weaker));
  }
}
