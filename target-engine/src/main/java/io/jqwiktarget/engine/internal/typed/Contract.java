package io.jqwiktarget.engine.internal.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The refinement type of a method. Every refinement may read the variable of any parameter.
 *
 * @param original what this was rewritten from for the search, which sees nothing through a link
 */
public record Contract(
    List<Binding> parameters, @Nullable Binding result, @Nullable Contract original) {
  public Contract(List<Binding> parameters, @Nullable Binding result) {
    this(parameters, result, null);
  }

  /** What finished values are checked against. */
  public Contract asWritten() {
    return original == null ? this : original;
  }

  /** The same, but that its other generated parameters are left to someone else. */
  public Contract generating(List<Integer> positions) {
    List<Binding> kept = new ArrayList<>();
    for (Binding one : parameters) {
      boolean dropped = one.role() == Binding.Role.GENERATED && !positions.contains(kept.size());
      kept.add(
          dropped
              ? new Binding(
                  one.variable(),
                  one.type(),
                  Refinement.ANY,
                  one.nullable(),
                  Binding.Role.UNRELATED)
              : one);
    }
    return new Contract(kept, result);
  }

  /** Whether the search gives more than the valid inputs, so that each must be checked as built. */
  public boolean needsFilter() {
    return inputsUse(operation -> !operation.isDecided());
  }

  /** Whether the refinement of some parameter uses an operation that passes a test. */
  public boolean inputsUse(Predicate<Operation> test) {
    for (Binding parameter : parameters) {
      if (Contents.of(parameter.refinement()).withDefinitions().find(test) != null) {
        return true;
      }
    }
    return false;
  }
}
