package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.calls.Lambda;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;

/** {@code count(xs, x -> p)}: for how many elements a predicate holds. */
final class CountFunction implements BuiltIn {
  @Override
  public Usage usage() {
    return Usage.of("count(xs, x -> p)");
  }

  @Override
  public Expr type(CallSite call) {
    Lambda predicate = call.predicate(1);
    Span span = predicate.body().span();
    Expr oneOrNone =
        new Expr.If(
            span,
            Sort.INTEGER,
            predicate.body(),
            Exprs.number(span, Sort.INTEGER, 1),
            Exprs.number(span, Sort.INTEGER, 0));
    return new SumFunction().ofEach(call, new Lambda(predicate.inputs(), oneOrNone));
  }
}
