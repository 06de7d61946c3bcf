package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangePlace;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import java.util.ArrayList;
import java.util.List;

/** {@code indices(xs)}: the sequence 0, 1 and so on of a container's positions. */
final class IndicesFunction implements PrimitiveFunction, RangeMeaning {
  @Override
  public Usage usage() {
    return Usage.of("indices(xs)").giving(Usage.Result.COLLECTION);
  }

  @Override
  public Expr type(CallSite call) {
    return call.compute(new Sort.SeqOf(Sort.INTEGER), this, call.sequence(0));
  }

  @Override
  public Object concrete(ValueOperands operands) {
    return operands.map(operands.items(0), this, i -> (long) i);
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    List<Sym.Member> positions = new ArrayList<>();
    for (Sym.Member member : operands.members(0)) {
      positions.add(
          new Sym.Member(member.guard(), new Sym.Scalar(IntegerTerms.of(positions.size()))));
    }
    return new SymbolicSequence(positions, true, null);
  }

  @Override
  public Flow flow(FlowOperands operands) {
    operands.index(0);
    return operands.decided();
  }

  @Override
  public RangePlace member(RangePlace element) {
    return element.position();
  }
}
