package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangeOperands;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.HashSet;
import java.util.List;

/** {@code member(x, s)}, and the methods of containers that look for a value, which may be null. */
final class MemberFunction implements PrimitiveFunction, RangeMeaning {
  @Override
  public Usage usage() {
    return Usage.of("member(x, s)");
  }

  @Override
  public Expr type(CallSite call) {
    Expr element =
        call.valueOrNull(
            0, call.needsHint(0) ? Sorts.element(call.value(1).sort()) : Sorts.NOTHING);
    call.value(1, new Sort.SetOf(element.sort()));
    return among(call, element, call.collection(1));
  }

  @Override
  public List<String> methodsOf(Sort receiver) {
    if (Sorts.isContainer(receiver, ContainerType.Kind.MAP)) {
      return List.of("containsKey(k)", "containsValue(x)");
    }
    return Sorts.isCollection(receiver) ? List.of("contains(x)") : List.of();
  }

  @Override
  public Expr typeMethod(CallSite call) {
    Expr searched = call.value(0);
    if (!call.name().equals("contains")) {
      MapColumnFunction column =
          call.name().equals("containsKey") ? MapColumnFunction.KEYS : MapColumnFunction.VALUES;
      searched = column.of(searched.span(), searched);
    }
    return among(call, call.valueOrNull(1, Sorts.element(searched.sort())), searched);
  }

  private Expr among(CallSite call, Expr value, Expr collection) {
    Sort element = Sorts.element(collection.sort());
    if (Sorts.javaType(element) instanceof OpaqueType sampled && value.sort() != Sorts.NULL) {
      Place.mention(sampled, collection.span(), new HashSet<>());
    }
    if (Sorts.isContainer(collection.sort(), ContainerType.Kind.MAP)
        && Sorts.join(element, value.sort()) == null) {
      String map = collection.span().text();
      throw Exprs.expected(
          "an entry of the map", value, " Look among keys(" + map + ") or values(" + map + ").");
    }
    return call.compute(
        Sorts.BOOLEAN,
        this,
        Exprs.asElement(value, element, "an element of", collection),
        Exprs.asSet(collection.span(), collection));
  }

  @Override
  public Object concrete(ValueOperands operands) {
    return operands.set(1).contains(operands.get(0));
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    return new Sym.Scalar(operands.isAmong(operands.get(0), operands.bag(1).members()));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    operands.compare(operands.get(0), operands.get(1).element());
    return operands.decided();
  }

  @Override
  public void limit(RangeOperands operands, Ranges result) {
    if (result.equals(Ranges.TRUE)) {
      operands.limit(0, operands.get(1));
    } else {
      operands.markInexact();
    }
  }
}
