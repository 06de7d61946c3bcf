package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;

/** {@code empty()}: the set without members. */
final class EmptyFunction implements BuiltIn {
  @Override
  public Usage usage() {
    return Usage.of("empty()").giving(Usage.Result.COLLECTION);
  }

  @Override
  public Expr type(CallSite call) {
    return Exprs.emptySet(call.span());
  }
}
