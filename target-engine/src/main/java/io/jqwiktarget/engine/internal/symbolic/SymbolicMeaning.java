package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.typed.Operation;

/** What the generator makes of an operation. It must share no code with the checker's meaning. */
public interface SymbolicMeaning extends Operation {
  /** The exact result, as a term over the unknowns in the operands. */
  Sym symbolic(SymbolicOperands operands);

  @Override
  default boolean isDecided() {
    return true;
  }

  /** Whether each number in the result is one in the operands. Saying so helps to bound sets. */
  default boolean picksFromOperands() {
    return false;
  }
}
