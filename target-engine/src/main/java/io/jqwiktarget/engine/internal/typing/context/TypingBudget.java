package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;

/** Holds typing to its limits on work and on depth. An error ends all typing, so none is undone. */
public final class TypingBudget {
  private int steps;
  private int depth;
  private int deepest;

  public void spend(int amount, Span place) {
    steps += amount;
    if (steps > SpecLimits.STEPS) {
      throw place.error(
          "Checking the spec takes more than the limit of 500,000 steps. Each alias and measure is"
              + " checked once for each list of types at which it is used, so use it at fewer.");
    }
  }

  /** Goes a level down, until {@link #leave}. */
  public void enter(Span place) {
    spend(1, place);
    depth++;
    reach(0, place);
  }

  public void leave() {
    depth--;
  }

  /** Counts levels below this one that were typed earlier. */
  public void reach(int levels, Span place) {
    deepest = Math.max(deepest, depth + levels);
    if (deepest > SpecLimits.EXPANSION) {
      throw SpecLimits.expandsTooDeep(place);
    }
  }

  /** Runs a step, and gives the number of levels that it went down. */
  public int heightOf(Runnable step) {
    int before = deepest;
    deepest = depth;
    step.run();
    int height = deepest - depth;
    deepest = Math.max(before, deepest);
    return height;
  }
}
