package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of a spec's variables, the innermost first. */
final class Bindings {
  static final Bindings NONE = new Bindings(null, List.of(), null);

  /** A type or a predicate that was passed to an alias, with the variables around it. */
  record Closure(Object argument, Bindings bindings) {}

  /** A part that is not chosen until its variable is read. */
  record Deferred(Object owner, int part) {}

  private final @Nullable Variable variable;
  private final Object value;
  private final @Nullable Bindings outer;

  private Bindings(@Nullable Variable variable, Object value, @Nullable Bindings outer) {
    this.variable = variable;
    this.value = value;
    this.outer = outer;
  }

  Bindings with(Variable name, Object bound) {
    return new Bindings(name, bound, this);
  }

  Object get(Variable name) {
    for (Bindings at = this; at != null; at = at.outer) {
      if (at.variable == name) {
        return at.value;
      }
    }
    throw new IllegalStateException(name + " is not bound");
  }
}
