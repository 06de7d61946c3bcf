package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ConcreteMeaning;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Values;

/**
 * {@code constructible(v)}: whether a value's own constructors and builders accept it. It has no
 * symbolic meaning, as only building the value can tell.
 */
public final class ConstructibleFunction implements BuiltIn {
  /** The test at one Java type. */
  public record Test(JavaType type) implements ConcreteMeaning {
    @Override
    public Object concrete(ValueOperands operands) {
      if (!(operands.get(0) instanceof Composite value) || operands.isJustBuilt(value)) {
        return true;
      }
      try {
        Values.toJava(value, type);
        return true;
      } catch (RuntimeException refusal) {
        return false;
      }
    }
  }

  @Override
  public Usage usage() {
    return Usage.of("constructible(v)");
  }

  @Override
  public Expr type(CallSite call) {
    Expr value = call.value(0);
    JavaType type = Sorts.javaType(value.sort());
    return type == null
        ? Exprs.truth(call.span(), true)
        : call.compute(Sorts.BOOLEAN, new Test(type), value);
  }

  @Override
  public boolean standsInFor(Sort first) {
    return false;
  }
}
