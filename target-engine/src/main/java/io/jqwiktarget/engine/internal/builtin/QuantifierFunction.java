package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.calls.Lambda;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;

/** {@code all(xs, x -> p)} and {@code any(xs, x -> p)}. */
enum QuantifierFunction implements BuiltIn {
  ALL,
  ANY;

  @Override
  public Usage usage() {
    return Usage.of(this == ALL ? "all(xs, x -> p)" : "any(xs, x -> p)");
  }

  @Override
  public Expr type(CallSite call) {
    Span span = call.span();
    Expr range = call.collection(0);
    Lambda predicate = call.predicate(1);
    Expr body = predicate.body();
    if (Sorts.isOptional(range.sort())) {
      Expr bound =
          new Expr.Let(
              body.span(),
              Sorts.BOOLEAN,
              predicate.input(),
              Exprs.content(range.span(), range),
              body);
      return Exprs.byPresence(span, Sorts.BOOLEAN, range, bound, Exprs.truth(span, this == ALL));
    }
    Expr collection = Sorts.isSet(range.sort()) ? Exprs.asSet(range.span(), range) : range;
    return new Expr.Quantify(span, Sorts.BOOLEAN, this == ALL, collection, predicate.input(), body);
  }
}
