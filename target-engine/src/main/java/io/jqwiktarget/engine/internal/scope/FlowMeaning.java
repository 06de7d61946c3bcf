package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Operation;

/** What an operation passes on when the scope is worked out from the text of a spec. */
public interface FlowMeaning extends Operation {
  /**
   * What the result may be. By default it may be anything, null included, and a field that is
   * equated with it is computed if the operation reads a collection or a measure.
   */
  default Flow flow(FlowOperands operands) {
    return operands.anything();
  }
}
