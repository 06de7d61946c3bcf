package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Input;
import java.util.List;
import net.jqwik.api.Shrinkable;

/** The values of one try. The refined tuple is valid for the givens. */
final class Attempt {
  private final List<Shrinkable<Object>> givens;
  private final List<Shrinkable<Object>> others;
  private Input input;

  Attempt(Input input, List<Shrinkable<Object>> givens, List<Shrinkable<Object>> others) {
    this.input = input;
    this.givens = givens;
    this.others = others;
  }

  Input input() {
    return input;
  }

  /** The ordinary values that a refinement names. */
  List<Shrinkable<Object>> givens() {
    return givens;
  }

  /** The other ordinary values, which jqwik shrinks by itself. */
  List<Shrinkable<Object>> others() {
    return others;
  }

  /** Lets the tuple outlive its cursor, for shrinking and the report. */
  void keep() {
    input = input.keep();
  }
}
