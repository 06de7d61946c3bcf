package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;

/** {@code singleton(x)}: the set of one value, which may be null. */
final class SingletonFunction implements BuiltIn {
  @Override
  public Usage usage() {
    return Usage.of("singleton(x)").giving(Usage.Result.COLLECTION);
  }

  @Override
  public Expr type(CallSite call) {
    Expr element = call.valueOrNull(0, Sorts.element(call.hint()));
    int levels = 1;
    for (Sort sort = element.sort(); sort instanceof Sort.SetOf set; sort = set.element()) {
      levels++;
    }
    if (levels > SpecLimits.SET_NESTING) {
      throw call.span()
          .error(
              "This makes sets of sets past the limit of "
                  + SpecLimits.SET_NESTING
                  + " levels. To join two sets, write union(a, b).");
    }
    return Exprs.apply(call.span(), new Sort.SetOf(element.sort()), Operator.SINGLETON, element);
  }
}
