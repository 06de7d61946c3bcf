package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.JavaType;
import java.util.ArrayList;
import java.util.List;

/**
 * A parameter or a result.
 *
 * @param refinement all that is said of it, the annotations within its Java type included
 * @param nullable whether its declaration is marked as nullable
 */
public record Binding(
    Variable variable, JavaType type, Refinement refinement, boolean nullable, Role role) {

  /** Where the value comes from. */
  public enum Role {
    /** The engine generates it. */
    GENERATED,
    /** The caller supplies it, and the refinement of a generated parameter names it. */
    GIVEN,
    /** The caller supplies it, and only the result's refinement, if any, names it. */
    UNRELATED
  }

  /** The aliases within its refinement that stand for {@code @Valid}. */
  public List<Alias> validated() {
    List<Alias> aliases = new ArrayList<>(Contents.of(refinement).withDefinitions().aliases());
    aliases.removeIf(alias -> alias.validates() == null);
    return aliases;
  }

  public String name() {
    return variable.name();
  }
}
