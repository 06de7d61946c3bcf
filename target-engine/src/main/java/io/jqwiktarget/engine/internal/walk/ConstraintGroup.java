package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.walk.TermVariables.Reads;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Constraints that get one diagram between them, because they read the same word from its start:
 * the clauses that a measure with an accumulator unfolds into, or the patterns on one string. Their
 * product has no dead ends. That of unrelated constraints would only be large.
 */
final class ConstraintGroup {
  final List<ConstraintGroup> members = new ArrayList<>();
  final List<Term> formulas = new ArrayList<>();

  /** The indices of the variables. */
  final BitSet variables;

  private final int first;
  private final int size;
  private final boolean byIndex;
  private boolean asWord;

  private ConstraintGroup(Term formula, Reads reads) {
    formulas.add(formula);
    variables = reads.indices();
    first = variables.nextSetBit(0);
    size = variables.cardinality();
    byIndex = reads.byIndex();
    asWord = reads.asWord();
  }

  static List<ConstraintGroup> of(List<Term> formulas, TermVariables variables) {
    List<ConstraintGroup> singles = new ArrayList<>();
    for (Term formula : formulas) {
      singles.add(new ConstraintGroup(formula, variables.of(formula)));
    }
    singles.sort(
        Comparator.<ConstraintGroup>comparingInt(one -> one.first)
            .thenComparingInt(one -> -one.size));
    List<ConstraintGroup> groups = new ArrayList<>();
    int sameStart = 0;
    for (ConstraintGroup single : singles) {
      if (sameStart < groups.size() && groups.get(sameStart).first != single.first) {
        sameStart = groups.size();
      }
      int at = sameStart;
      while (at < groups.size() && !groups.get(at).covers(single)) {
        at++;
      }
      if (at == groups.size()) {
        Term formula = single.formulas.get(0);
        groups.add(new ConstraintGroup(formula, variables.of(formula)));
      } else {
        groups.get(at).formulas.addAll(single.formulas);
        groups.get(at).asWord |= single.asWord;
      }
      groups.get(at).members.add(single);
    }
    return groups;
  }

  /** Whether it runs an automaton, and so is worth a diagram at any price. */
  boolean readsWord() {
    return asWord;
  }

  private boolean covers(ConstraintGroup other) {
    if (byIndex || other.byIndex) {
      return false;
    } else if (other.size == 2) {
      // A pair that lies far apart prunes sooner by itself.
      return variables.nextSetBit(first + 1) == other.variables.nextSetBit(first + 1);
    }
    BitSet outside = (BitSet) other.variables.clone();
    outside.andNot(variables);
    return outside.isEmpty();
  }
}
