package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Input;
import java.util.List;
import net.jqwik.api.Shrinkable;

/** The values of one try. The refined tuple is valid for the givens. */
final class Attempt {
  private final List<Shrinkable<Object>> givens;
  private final List<Shrinkable<Object>> others;
  private Input input;
  private Input kept;

  Attempt(Input input, List<Shrinkable<Object>> givens, List<Shrinkable<Object>> others) {
    this.input = input;
    this.kept = input;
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
    kept = input.keep();
    input = kept;
  }

  /** Goes back to what was kept, so that a function's table forgets the calls of a passing try. */
  void reset() {
    input = kept.keep();
  }
}
