package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangePlace;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Seq;
import java.util.ArrayList;
import java.util.List;

/** {@code keys(m)}, which is a set, and {@code values(m)}, which is a sequence in their order. */
enum MapColumnFunction implements PrimitiveFunction, RangeMeaning {
  KEYS,
  VALUES;

  @Override
  public Usage usage() {
    return Usage.of(this == KEYS ? "keys(map)" : "values(map)").giving(Usage.Result.PARTS);
  }

  @Override
  public List<String> methodsOf(Sort receiver) {
    return Sorts.isContainer(receiver, ContainerType.Kind.MAP)
        ? List.of(this == KEYS ? "keySet()" : "values()")
        : List.of();
  }

  @Override
  public Expr type(CallSite call) {
    return of(call.span(), call.value(0));
  }

  Expr of(Span span, Expr map) {
    if (!Sorts.isContainer(map.sort(), ContainerType.Kind.MAP)) {
      throw Exprs.expected("a Map", map, " For a type of your own, define a measure.");
    }
    Expr column =
        Exprs.compute(span, new Sort.SeqOf(Sorts.column(map.sort(), ordinal())), this, map);
    return this == KEYS ? Exprs.asSet(span, column) : column;
  }

  @Override
  public Object concrete(ValueOperands operands) {
    Seq entries = operands.items(0);
    return operands.map(entries, this, i -> ((Node) entries.get(i)).field(ordinal()));
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    List<Sym.Member> column = new ArrayList<>();
    for (Sym.Member entry : operands.members(0)) {
      column.add(new Sym.Member(entry.guard(), operands.field(entry.value(), ordinal())));
    }
    return new SymbolicSequence(column, this == KEYS, null);
  }

  @Override
  public boolean picksFromOperands() {
    return true;
  }

  @Override
  public Flow flow(FlowOperands operands) {
    return operands.get(0).element().field(0, ordinal()).collected();
  }

  @Override
  public RangePlace member(RangePlace entry) {
    return entry.field(0, ordinal());
  }
}
