package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What counting says of one set of numbers within another. Member by member, a walk would find it
 * out only at the last variable.
 */
record Pigeonholes(Query query) {
  /** A simpler formula for "a is a subset of b", given the plain one. */
  Term subset(Sym.Bag a, Sym.Bag b, Term plain) {
    List<Term> pigeons = numbers(a);
    List<Term> holes = numbers(b);
    if (pigeons == null || holes == null || pigeons.size() < holes.size() || !differ(pigeons)) {
      return plain;
    } else if (pigeons.size() > holes.size()) {
      return Logic.FALSE;
    }
    Term[] first = ascending(pigeons);
    Term[] second = ascending(holes);
    List<Term> parts = new ArrayList<>();
    if (first != null && second != null) {
      for (int i = 0; i < first.length; i++) {
        parts.add(Logic.equal(first[i], second[i]));
      }
      return Logic.and(parts);
    }
    for (int i = 0; i < holes.size(); i++) {
      for (int j = 0; j < i; j++) {
        parts.add(Logic.not(Logic.equal(holes.get(j), holes.get(i))));
      }
    }
    return Logic.and(Logic.and(parts), plain);
  }

  /** Null unless all candidates are numbers, and surely members. */
  private static @Nullable List<Term> numbers(Sym.Bag bag) {
    List<Term> numbers = new ArrayList<>();
    for (Sym.Member member : bag.members()) {
      if (member.guard() != Logic.TRUE
          || !(member.value() instanceof Sym.Scalar scalar)
          || scalar.term().isFormula()) {
        return null;
      }
      numbers.add(scalar.term());
    }
    return numbers;
  }

  private boolean differ(List<Term> numbers) {
    for (int i = 0; i < numbers.size(); i++) {
      for (int j = 0; j < i; j++) {
        Term a = numbers.get(i);
        Term b = numbers.get(j);
        if (!query.areApart(a, b) && !isBelow(a, b) && !isBelow(b, a)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Null unless their order is known in full. */
  private Term @Nullable [] ascending(List<Term> numbers) {
    Term[] sorted = new Term[numbers.size()];
    for (Term number : numbers) {
      int rank = 0;
      for (Term other : numbers) {
        rank += other != number && isBelow(other, number) ? 1 : 0;
      }
      if (sorted[rank] != null) {
        return null;
      }
      sorted[rank] = number;
    }
    return sorted;
  }

  private boolean isBelow(Term a, Term b) {
    return a.high() < b.low() || query.areInOrder(a, b);
  }
}
