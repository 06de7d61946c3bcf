package io.jqwiktarget.engine.internal.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Traverses terms without recursion, as they can be as deep as a list is long. */
public final class Terms {
  private Terms() {}

  /** Every part of the roots once, each after its own parts, short of those that are known. */
  public static List<Term> partsFirst(List<Term> roots, Predicate<Term> known) {
    List<Term> order = new ArrayList<>();
    Set<Term> opened = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Term> listed = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Term term = pending.getFirst();
      if (known.test(term)) {
        pending.removeFirst();
      } else if (term.arguments.length > 0 && opened.add(term)) {
        for (int i = term.arguments.length - 1; i >= 0; i--) {
          pending.addFirst(term.arguments[i]);
        }
      } else if (listed.add(pending.removeFirst())) {
        order.add(term);
      }
    }
    return order;
  }

  /** Formulas that together say the same, with every conjunction and negated bound opened up. */
  public static List<Term> conjuncts(List<Term> formulas) {
    List<Term> conjuncts = new ArrayList<>(formulas.size());
    Set<Term> opened = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> pending = new ArrayDeque<>(formulas);
    while (!pending.isEmpty()) {
      Term formula = pending.removeFirst();
      boolean negated = formula.op == Term.Op.NOT;
      Term inner = negated ? formula.arguments[0] : formula;
      if (inner.op == (negated ? Term.Op.OR : Term.Op.AND)) {
        for (int i = opened.add(inner) ? inner.arguments.length - 1 : -1; i >= 0; i--) {
          pending.addFirst(negated ? Logic.not(inner.arguments[i]) : inner.arguments[i]);
        }
      } else if (negated && inner.op == Term.Op.AT_MOST_ZERO) {
        pending.addFirst(Logic.less(IntegerTerms.ZERO, inner.arguments[0]));
      } else if (formula != Logic.TRUE) {
        conjuncts.add(formula);
      }
    }
    return conjuncts;
  }

  public static List<Var> variables(Term term) {
    if (term.isConstant()) {
      return List.of();
    }
    List<Var> variables = new ArrayList<>();
    for (Term part : partsFirst(List.of(term), Term::isConstant)) {
      if (part instanceof Var variable) {
        variables.add(variable);
      }
    }
    return variables;
  }

  /** What is left of a variable's domain, if a formula is an upper or a lower bound on it. */
  public static Domain bounded(Domain domain, Var variable, Term formula) {
    if (formula.op != Term.Op.AT_MOST_ZERO) {
      return domain;
    }
    Term side = formula.arguments[0];
    boolean shifted = side.op == Term.Op.SUM && side.arity() == 1 && side.arguments[0] == variable;
    if (side == variable
        || (shifted && side.coefficients[0] == 1 && side.constant != Long.MIN_VALUE)) {
      return domain.within(Long.MIN_VALUE, -side.constant);
    }
    return shifted && side.coefficients[0] == -1
        ? domain.within(side.constant, Long.MAX_VALUE)
        : domain;
  }
}
