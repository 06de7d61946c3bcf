package io.jqwiktarget.engine.internal.scope;

import org.jspecify.annotations.Nullable;

/**
 * What an operation says of the ranges of numbers. An operation need not have it: its operands then
 * get no bounds from it. The numbers of a truth value are 0 and 1, and those of a collection are
 * its members.
 */
public interface RangeMeaning {
  /** Every number that the result may have. */
  default Ranges range(RangeOperands operands) {
    return Ranges.ALL;
  }

  /** Limits the operands, given that the result is defined and has its numbers among some. */
  default void limit(RangeOperands operands, Ranges result) {}

  /**
   * For a result that has a member for each element of the first operand: where that member is.
   * Null for any other result.
   */
  default @Nullable RangePlace member(RangePlace element) {
    return null;
  }
}
