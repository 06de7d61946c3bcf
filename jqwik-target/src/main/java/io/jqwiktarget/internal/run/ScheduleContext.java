package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Coverage;
import io.jqwiktarget.engine.internal.run.Shard;
import io.jqwiktarget.internal.declared.DeclaredProperty;

/** What every {@link Schedule} works with. */
record ScheduleContext(
    DeclaredProperty property, Layout layout, Tuples tuples, TryBudget budget, Shard shard) {

  /** How many random values of the givens in a row may have no tuple. */
  static final int MAX_MISSES = 1000;

  Coverage coverage(boolean finished, long inputs, int completeSize) {
    return new Coverage(finished, inputs, completeSize, budget.elapsed(), tuples.scope(), shard);
  }

  /** The clause for values of the givens that had no tuple, or nothing. */
  String passedOver(long count) {
    return count == 0
        ? ""
        : "; %s of %s had no valid input%s"
            .formatted(
                Log.count(count, "value"),
                property.names(layout.givens()),
                shard.isWhole() ? "" : " in this shard");
  }
}
