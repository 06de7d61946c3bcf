package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.symbolic.Sym.Member;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The core operators on whole containers and sets, expanded over their finitely many members. */
final class ContainerOperators {
  private ContainerOperators() {}

  /** Also tells the query that no set outnumbers its window, which a solver is slow to find out. */
  static Term cardinality(Bag set, Equality equality) {
    PartialReads access = equality.access();
    Bag bag = (Bag) access.spelledOut(set);
    if (Syms.isOpen(bag)) {
      long most = SetSizeBound.size(bag);
      return access.query.newUnknown(Domain.range(0, Math.min(most, Integer.MAX_VALUE)));
    }
    Term count = count(equality.withoutRepeats(bag));
    access.query.addFact(() -> Logic.lessOrEqual(count, IntegerTerms.of(SetSizeBound.size(bag))));
    return count;
  }

  private static Term count(List<Member> members) {
    List<Term> ones = new ArrayList<>();
    for (Member member : members) {
      ones.add(IntegerTerms.choose(member.guard(), IntegerTerms.ONE, IntegerTerms.ZERO));
    }
    return IntegerTerms.sum(ones);
  }

  static Sym index(SymbolicOperands operands) {
    List<Member> items = operands.members(0);
    if (items.isEmpty()) {
      operands.require(Logic.FALSE);
      return Special.NOTHING;
    }
    Term position = operands.number(1);
    int last = items.size() - 1;
    List<Term> hits = new ArrayList<>();
    Sym found = Special.NOTHING;
    for (long i = Math.min(last, position.high()); i >= Math.max(0, position.low()); i--) {
      Term here = Logic.equal(position, i);
      hits.add(Logic.and(here, items.get((int) i).guard()));
      found = Syms.choose(here, items.get((int) i).value(), found);
    }
    boolean full = items.get(last).guard() == Logic.TRUE;
    operands.require(full ? Logic.between(0, position, last) : Logic.or(hits));
    return found;
  }

  static Sym lookUp(SymbolicOperands operands) {
    List<Term> hits = new ArrayList<>();
    Sym found = Special.NOTHING;
    for (Member entry : operands.members(0)) {
      Term here =
          Logic.and(
              entry.guard(), operands.equal(operands.get(1), operands.field(entry.value(), 0)));
      hits.add(here);
      found = Syms.choose(here, operands.field(entry.value(), 1), found);
    }
    operands.require(Logic.or(hits));
    return found;
  }
}
