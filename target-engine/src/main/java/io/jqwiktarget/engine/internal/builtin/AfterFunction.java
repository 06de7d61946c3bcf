package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;

/** {@code after(x)}: a parameter as the call left it. */
final class AfterFunction implements BuiltIn {
  @Override
  public Usage usage() {
    return Usage.of("after(x)");
  }

  @Override
  public Expr type(CallSite call) {
    if (call.context().generating) {
      throw call.span()
          .error(
              "Only the type of a result can speak of what the call leaves. Move this to @Returns, or to the result of the signature.");
    }
    Expr argument = call.valueForJava(0);
    if (!(argument instanceof Expr.Read read)
        || !call.context().parameters.contains(read.variable())) {
      throw argument
          .span()
          .error(
              "Expected the name of one of the method's parameters. Read its parts afterwards, as in after(x).size, and hand after(x) to a definition that needs it.");
    }
    return Exprs.read(call.span(), read.variable().afterCall());
  }

  @Override
  public boolean standsInFor(Sort first) {
    return false;
  }
}
