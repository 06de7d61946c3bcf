package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.calls.Lambda;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Seq;
import java.util.ArrayList;
import java.util.List;

/** {@code distinct(xs)} and {@code distinct(xs, x -> key)}: whether nothing repeats. */
final class DistinctFunction implements PrimitiveFunction {
  @Override
  public Usage usage() {
    return Usage.of("distinct(xs)", "distinct(xs, x -> key)");
  }

  @Override
  public Expr type(CallSite call) {
    if (call.count() == 2) {
      Lambda key = call.function(1);
      if (call.context().generating) {
        Place.checkComparable(key.body());
      }
      return call.compute(Sorts.BOOLEAN, this, call.project(key));
    }
    Expr items = call.sequence(0);
    if (call.context().generating
        && !Sorts.isSet(items.sort())
        && !Sorts.isContainer(items.sort(), ContainerType.Kind.MAP)) {
      Place.checkComparable(items);
    }
    return call.compute(Sorts.BOOLEAN, this, call.elements(0));
  }

  @Override
  public Object concrete(ValueOperands operands) {
    Seq items = operands.items(0);
    return operands.elements(items).size() == items.size();
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    List<Sym.Member> members = operands.members(0);
    List<Term> fresh = new ArrayList<>();
    for (Sym.Member member : members) {
      Term repeats = operands.isAmong(member.value(), members.subList(0, fresh.size()));
      fresh.add(Logic.implies(member.guard(), Logic.not(repeats)));
    }
    return new Sym.Scalar(Logic.and(fresh));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    return operands.decided();
  }
}
