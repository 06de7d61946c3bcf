package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Term.Op;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Which variables terms read, and how. A part that many terms share is looked at once. */
final class TermVariables {
  /**
   * What one term reads.
   *
   * @param indices of its variables; shared, and so never to be changed
   * @param byIndex whether it picks one of them by another's value, as {@code v[v[i]]} does
   * @param asWord whether it runs an automaton
   */
  record Reads(BitSet indices, boolean byIndex, boolean asWord) {}

  private static final Reads NOTHING = new Reads(new BitSet(), false, false);

  private final IdentityHashMap<Term, Reads> known = new IdentityHashMap<>();

  Reads of(Term term) {
    if (!isKnown(term)) {
      for (Term part : Terms.partsFirst(List.of(term), this::isKnown)) {
        known.put(part, gather(part));
      }
    }
    return term.isConstant() ? NOTHING : Objects.requireNonNull(known.get(term));
  }

  private boolean isKnown(Term term) {
    return term.isConstant() || known.containsKey(term);
  }

  private Reads gather(Term term) {
    boolean byIndex = isCase(term) && isCase(term.argument(2));
    if (term.arity() == 1 && term.op() != Op.ACCEPTS) {
      return of(term.argument(0));
    }
    boolean asWord = term.op() == Op.ACCEPTS;
    BitSet indices = new BitSet();
    if (term instanceof Var variable) {
      indices.set(variable.index());
    }
    for (int i = 0; i < term.arity(); i++) {
      Reads part = of(term.argument(i));
      indices.or(part.indices());
      byIndex |= part.byIndex();
      asWord |= part.asWord();
    }
    return new Reads(indices, byIndex, asWord);
  }

  private static boolean isCase(Term term) {
    return term.op() == Op.IF
        && term.argument(0).op() == Op.IS_ZERO
        && term.argument(1) instanceof Var;
  }
}
