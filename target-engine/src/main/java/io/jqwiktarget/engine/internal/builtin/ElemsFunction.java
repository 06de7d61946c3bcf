package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;

/** {@code elems(xs)}: the set of a collection's elements. */
final class ElemsFunction implements BuiltIn {
  @Override
  public Usage usage() {
    return Usage.of("elems(xs)").giving(Usage.Result.PARTS);
  }

  @Override
  public Expr type(CallSite call) {
    return Exprs.asSet(call.span(), call.elements(0));
  }
}
