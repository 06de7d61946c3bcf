package io.jqwiktarget.engine.internal.value;

/**
 * Stands for an object that holds itself, and so has no value.
 *
 * @param first the steps from the object to the start of the cycle, such as {@code .next}
 * @param again the steps that lead to the same part once more
 */
public record Cycle(String first, String again) {
  /** Says where the cycle is, in an object with the given name. */
  public String describe(String name) {
    return name + again + " is the same object as " + name + first;
  }

  @Override
  public String toString() {
    return "a cyclic value, in which " + describe("it");
  }
}
