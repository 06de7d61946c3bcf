package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangeOperands;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.ArrayList;
import java.util.List;

/** The functions of two sets, for which any collection may stand. */
enum SetFunction implements PrimitiveFunction, RangeMeaning {
  UNION,
  INTERSECTION,
  DIFFERENCE,
  SUBSET,
  DISJOINT;

  @Override
  public Usage usage() {
    return switch (this) {
      case UNION -> Usage.of("union(a, b, ...)").giving(Usage.Result.COLLECTION);
      case INTERSECTION -> Usage.of("intersection(a, b, ...)").giving(Usage.Result.COLLECTION);
      case DIFFERENCE -> Usage.of("difference(a, b)").giving(Usage.Result.COLLECTION);
      case SUBSET -> Usage.of("subset(a, b)");
      case DISJOINT -> Usage.of("disjoint(a, b)");
    };
  }

  @Override
  public Expr type(CallSite call) {
    boolean test = this == SUBSET || this == DISJOINT;
    List<Expr> sets = new ArrayList<>();
    Sort sort = Sorts.NOTHING;
    for (Expr argument : call.values(test ? Sorts.NOTHING : call.hint())) {
      Expr set = Exprs.asSet(argument.span(), call.elements(sets.size()));
      Sort joined = Sorts.joinAsTheyAre(sort, set.sort());
      if (joined == null) {
        throw Exprs.expected(Sorts.describe(sort), argument);
      }
      sort = joined;
      sets.add(set);
    }
    return Exprs.fold(call.span(), test ? Sorts.BOOLEAN : sort, this, sets);
  }

  @Override
  public Object concrete(ValueOperands operands) {
    ValueSet a = operands.set(0);
    ValueSet b = operands.set(1);
    return switch (this) {
      case UNION -> a.union(b);
      case INTERSECTION -> a.intersection(b);
      case DIFFERENCE -> a.difference(b);
      case SUBSET -> a.isSubsetOf(b);
      case DISJOINT -> a.isDisjointFrom(b);
    };
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    return switch (this) {
      case UNION -> operands.union(0, 1);
      case INTERSECTION -> select(operands, true);
      case DIFFERENCE -> select(operands, false);
      case SUBSET -> new Sym.Scalar(operands.isSubset(operands.bag(0), operands.bag(1)));
      case DISJOINT ->
          new Sym.Scalar(
              Logic.not(
                  Logic.or(
                      select(operands, true).members().stream().map(Sym.Member::guard).toList())));
    };
  }

  /** The members of the first set that are in the second, or those that are not. */
  private static Sym.Bag select(SymbolicOperands operands, boolean inside) {
    Sym.Bag a = operands.bag(0);
    Sym.Bag b = operands.bag(1);
    List<Sym.Member> kept = new ArrayList<>();
    for (Sym.Member member : a.members()) {
      Term shared = operands.isAmong(member.value(), b.members());
      kept.add(
          new Sym.Member(
              Logic.and(member.guard(), inside ? shared : Logic.not(shared)), member.value()));
    }
    return new Sym.Bag(kept, a.distinct(), List.of());
  }

  @Override
  public boolean picksFromOperands() {
    return true;
  }

  @Override
  public Flow flow(FlowOperands operands) {
    Flow a = operands.get(0);
    Flow b = operands.get(1);
    if (this != UNION) {
      operands.compare(a.element(), b.element());
    }
    return switch (this) {
      case UNION, INTERSECTION -> a.or(b);
      case DIFFERENCE -> a;
      case SUBSET, DISJOINT -> operands.decided();
    };
  }

  @Override
  public Ranges range(RangeOperands operands) {
    return switch (this) {
      case UNION -> operands.get(0).or(operands.get(1));
      case INTERSECTION -> operands.get(0).and(operands.get(1));
      case DIFFERENCE -> operands.get(0);
      case SUBSET, DISJOINT -> Ranges.ALL;
    };
  }

  @Override
  public void limit(RangeOperands operands, Ranges result) {
    if (this == UNION) {
      operands.limit(0, result);
      operands.limit(1, result);
    } else if (this == SUBSET && result.equals(Ranges.TRUE)) {
      operands.limit(0, operands.get(1));
    } else {
      operands.markInexact();
    }
  }
}
