package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.symbolic.Sym.Hidden;
import io.jqwiktarget.engine.internal.symbolic.Sym.HiddenSet;
import io.jqwiktarget.engine.internal.symbolic.Sym.Member;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Operator;
import java.util.ArrayList;
import java.util.List;

/** The operations on whole sequences and sets, expanded over their finitely many members. */
record Aggregates(PartialReads access, Equality equality) {
  static final Bag EMPTY = new Bag(List.of(), true, List.of());

  private static final List<Integer> KEY = List.of(0);
  private static final List<Integer> VALUE = List.of(1);

  /** The members of a sequence or set that is not null, nothing or unknown. */
  static Bag asBag(Sym collection) {
    if (collection instanceof SymbolicSequence items) {
      Hidden rest = items.rest();
      List<HiddenSet> hidden = rest == null ? List.of() : List.of(new HiddenSet(rest, null));
      return new Bag(items.members(), items.isDistinct(), hidden);
    }
    return collection instanceof Hidden hidden
        ? new Bag(List.of(), false, List.of(new HiddenSet(hidden, null)))
        : (Bag) collection;
  }

  /** An operation on one collection, or on one and a position, key or candidate member. */
  Sym apply(Operator operator, Sym subject, Sym operand) {
    Sym collection = access.present(subject);
    if (operator == Operator.LENGTH && !(collection instanceof Bag)) {
      return new Scalar(access.length(collection));
    } else if (operator == Operator.LENGTH) {
      return cardinality((Bag) collection);
    } else if (collection instanceof Special) {
      return collection;
    } else if (operator == Operator.ELEMENTS) {
      return asBag(collection);
    } else if (Syms.isOpen(collection)) {
      return Special.UNKNOWN;
    }
    List<Member> members = asBag(collection).members();
    return switch (operator) {
      case SUM -> total(operator, collection instanceof Bag bag ? once(bag) : members);
      case LEAST, GREATEST -> extreme(operator, members);
      case SORTED -> new Scalar(sorted(members));
      case DISTINCT -> new Scalar(distinct(members));
      case INDICES, KEYS, VALUES -> project(operator, members);
      case INDEX -> index((SymbolicSequence) collection, access.number(operand));
      case LOOKUP -> lookUp(members, operand);
      case MEMBER -> new Scalar(equality.member(operand, members));
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  /** An operation on two sets. */
  Sym combine(Operator operator, Sym left, Sym right) {
    if (!(left instanceof Bag a && right instanceof Bag b)) {
      return left == Special.NOTHING || right == Special.NOTHING
          ? Special.NOTHING
          : Special.UNKNOWN;
    }
    if (operator == Operator.UNION) {
      return new Bag(concat(a.members(), b.members()), false, concat(a.hidden(), b.hidden()));
    } else if (Syms.isOpen(a) || Syms.isOpen(b)) {
      return Special.UNKNOWN;
    } else if (operator == Operator.SUBSET) {
      return new Scalar(equality.subset(a, b));
    }
    List<Member> kept = new ArrayList<>();
    for (Member member : a.members()) {
      Term shared = equality.member(member.value(), b.members());
      Term stays = operator == Operator.DIFFERENCE ? Logic.not(shared) : shared;
      kept.add(new Member(Logic.and(member.guard(), stays), member.value()));
    }
    return operator == Operator.DISJOINT
        ? new Scalar(Logic.not(Logic.or(kept.stream().map(Member::guard).toList())))
        : new Bag(kept, a.distinct(), List.of());
  }

  /** The members, each counted only where no earlier one equals it. */
  private List<Member> once(Bag bag) {
    if (bag.distinct()) {
      return bag.members();
    }
    List<Member> firsts = new ArrayList<>();
    for (Member member : bag.members()) {
      Term repeats = equality.member(member.value(), bag.members().subList(0, firsts.size()));
      firsts.add(new Member(Logic.and(member.guard(), Logic.not(repeats)), member.value()));
    }
    return firsts;
  }

  /** Also tells the query that no set outnumbers its window, which a solver is slow to find out. */
  private Sym cardinality(Bag bag) {
    Scalar count =
        Syms.isOpen(bag)
            ? new Scalar(access.ask(Special.UNKNOWN, Operator.LENGTH, List.of(), false))
            : total(Operator.LENGTH, once(bag));
    access.query.addFact(
        () -> Logic.lessOrEqual(count.term(), IntegerTerms.of(SetSizeBound.size(bag))));
    return count;
  }

  private Scalar total(Operator operator, List<Member> members) {
    List<Term> parts = new ArrayList<>();
    for (Member member : members) {
      Term part = operator == Operator.LENGTH ? IntegerTerms.ONE : number(member);
      parts.add(IntegerTerms.choose(member.guard(), part, IntegerTerms.ZERO));
    }
    return new Scalar(IntegerTerms.sum(parts));
  }

  private Sym extreme(Operator operator, List<Member> members) {
    Term seen = Logic.FALSE;
    Term best = IntegerTerms.ZERO;
    for (Member member : members) {
      Term next = number(member);
      Term better =
          operator == Operator.LEAST ? IntegerTerms.min(best, next) : IntegerTerms.max(best, next);
      best = IntegerTerms.choose(member.guard(), IntegerTerms.choose(seen, better, next), best);
      seen = Logic.or(seen, member.guard());
    }
    access.require(seen);
    return new Scalar(best);
  }

  private Term sorted(List<Member> members) {
    List<Term> numbers = members.stream().map(this::number).toList();
    List<Term> steps = new ArrayList<>();
    for (int i = 1; i < members.size(); i++) {
      Term step = Logic.lessOrEqual(numbers.get(i - 1), numbers.get(i));
      steps.add(Logic.implies(members.get(i).guard(), step));
    }
    return Logic.and(steps);
  }

  private Term distinct(List<Member> members) {
    List<Term> fresh = new ArrayList<>();
    for (Member member : members) {
      Term repeats = equality.member(member.value(), members.subList(0, fresh.size()));
      fresh.add(Logic.implies(member.guard(), Logic.not(repeats)));
    }
    return Logic.and(fresh);
  }

  private Sym project(Operator operator, List<Member> members) {
    List<Member> projected = new ArrayList<>();
    for (Member member : members) {
      Sym part =
          operator == Operator.INDICES
              ? new Scalar(IntegerTerms.of(projected.size()))
              : access.select(member.value(), operator == Operator.KEYS ? KEY : VALUE);
      projected.add(new Member(member.guard(), part));
    }
    return new SymbolicSequence(projected, operator != Operator.VALUES, null);
  }

  private Sym index(SymbolicSequence items, Term position) {
    List<Term> hits = new ArrayList<>();
    Sym found = Special.NOTHING;
    for (long i = Math.min(items.size() - 1, position.high());
        i >= Math.max(0, position.low());
        i--) {
      Term here = Logic.equal(position, i);
      hits.add(Logic.and(here, items.has((int) i)));
      found = Syms.choose(here, items.item((int) i), found);
    }
    boolean full = items.size() > 0 && items.has(items.size() - 1) == Logic.TRUE;
    access.require(full ? Logic.between(0, position, items.size() - 1) : Logic.or(hits));
    return found;
  }

  private Sym lookUp(List<Member> entries, Sym key) {
    List<Term> hits = new ArrayList<>();
    Sym found = Special.NOTHING;
    for (Member entry : entries) {
      Term here = Logic.and(entry.guard(), equality.equal(key, access.select(entry.value(), KEY)));
      hits.add(here);
      found = Syms.choose(here, access.select(entry.value(), VALUE), found);
    }
    access.require(Logic.or(hits));
    return found;
  }

  private Term number(Member member) {
    Term outer = access.suspend();
    Term number = access.number(member.value());
    access.resume(outer, member.guard());
    return number;
  }

  private static <T> List<T> concat(List<T> a, List<T> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.isEmpty() ? b : a;
    }
    List<T> both = new ArrayList<>(a);
    both.addAll(b);
    return both;
  }
}
