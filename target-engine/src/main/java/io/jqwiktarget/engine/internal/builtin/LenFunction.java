package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;

/** {@code len(xs)}: the number of a collection's elements. */
final class LenFunction implements BuiltIn {
  @Override
  public Usage usage() {
    return Usage.of("len(xs)");
  }

  @Override
  public Expr type(CallSite call) {
    Span span = call.span();
    Expr collection = call.collection(0);
    return Sorts.isOptional(collection.sort())
        ? Exprs.byPresence(
            span,
            Sort.INTEGER,
            collection,
            Exprs.number(span, Sort.INTEGER, 1),
            Exprs.number(span, Sort.INTEGER, 0))
        : Exprs.apply(span, Sort.INTEGER, Operator.LENGTH, collection);
  }
}
