package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Operation;
import io.jqwiktarget.engine.internal.value.Values;

/** What the checker makes of an operation. It must share no code with the generator's meaning. */
public interface ConcreteMeaning extends Operation {
  /**
   * The result on known values: a value as {@link Values} describes them, or any {@code
   * BigInteger}.
   *
   * @throws Undefined where there is none
   */
  Object concrete(ValueOperands operands);

  /** That of any operation but a Java rule. */
  static ConcreteMeaning of(Operation operation) {
    return operation instanceof FloatOperation floating
        ? new FloatMeaning(floating)
        : (ConcreteMeaning) operation;
  }
}
