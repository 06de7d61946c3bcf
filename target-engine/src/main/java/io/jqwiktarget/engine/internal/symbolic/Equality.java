package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.symbolic.Sym.Data;
import io.jqwiktarget.engine.internal.symbolic.Sym.Maybe;
import io.jqwiktarget.engine.internal.symbolic.Sym.Member;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.symbolic.Sym.Variant;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Equality by structure, and membership, for the expression at one place. */
record Equality(PartialReads access, Span span) {
  Term equal(Sym a, Sym b) {
    if (a instanceof Scalar x && b instanceof Scalar y) {
      return access.query.areApart(x.term(), y.term())
          ? Logic.FALSE
          : Logic.equal(x.term(), y.term());
    } else if (a == Special.NOTHING || b == Special.NOTHING) {
      return Logic.FALSE;
    } else if (Syms.isOpen(a) || Syms.isOpen(b)) {
      return equalToOpen(Syms.isOpen(a) ? a : b, Syms.isOpen(a) ? b : a);
    } else if (a == b) {
      return Logic.TRUE;
    } else if (a instanceof Maybe || b instanceof Maybe) {
      Term present = Logic.and(Logic.not(Syms.isNull(b)), equal(Syms.present(a), Syms.present(b)));
      return Logic.choose(Syms.isNull(a), Syms.isNull(b), present);
    } else if (a instanceof Data x && b instanceof Data y) {
      return equal(x, y);
    } else if (a instanceof SymbolicSequence x && b instanceof SymbolicSequence y) {
      List<Term> parts = new ArrayList<>();
      for (int i = 0; i < Math.max(x.size(), y.size()); i++) {
        parts.add(Logic.equal(x.has(i), y.has(i)));
        parts.add(Logic.implies(x.has(i), equalParts(x.item(i), y.item(i))));
      }
      return Logic.and(parts);
    }
    return Logic.and(subset((Bag) a, (Bag) b), subset((Bag) b, (Bag) a));
  }

  Term member(Sym value, List<Member> members) {
    access.query.charge(members.size());
    List<Term> matches = new ArrayList<>(members.size());
    for (Member member : members) {
      matches.add(Logic.and(member.guard(), equalParts(value, member.value())));
    }
    return Logic.or(matches);
  }

  /** The members, each there only where no earlier one equals it. */
  List<Member> withoutRepeats(Bag bag) {
    if (bag.distinct()) {
      return bag.members();
    }
    List<Member> firsts = new ArrayList<>();
    for (Member member : bag.members()) {
      Term repeats = member(member.value(), bag.members().subList(0, firsts.size()));
      firsts.add(new Member(Logic.and(member.guard(), Logic.not(repeats)), member.value()));
    }
    return firsts;
  }

  Term subset(Bag a, Bag b) {
    List<Term> parts = new ArrayList<>();
    for (Member member : a.members()) {
      parts.add(Logic.implies(member.guard(), member(member.value(), b.members())));
    }
    return new Pigeonholes(access.query).subset(a, b, Logic.and(parts));
  }

  private Term equalToOpen(Sym open, Sym other) {
    if (open instanceof Sym.Hidden && other instanceof Scalar scalar) {
      Term same = Logic.equal(access.asScalar(open, scalar.term().isFormula()), scalar.term());
      return Logic.and(Logic.not(access.isNull(open)), same);
    }
    return access.unknownTruth();
  }

  private Term equal(Data a, Data b) {
    List<Term> cases = new ArrayList<>();
    for (Variant x : a.variants()) {
      Variant y = Syms.variant(b, x.constructor().index());
      if (y != null) {
        List<Term> parts = new ArrayList<>(List.of(x.guard(), y.guard()));
        for (int i = 0; i < x.fields().size(); i++) {
          parts.add(equalParts(x.fields().get(i), y.fields().get(i)));
        }
        cases.add(Logic.and(parts));
      }
    }
    return Logic.or(cases);
  }

  private Term equalParts(Sym a, Sym b) {
    if (a == Special.OPAQUE || b == Special.OPAQUE) {
      throw span.error(
          "This compares values with a part that cannot be enumerated, such as a double or a"
              + " function. Compare their other fields, or give that part's type an adapter.");
    }
    return equal(a, b);
  }
}
