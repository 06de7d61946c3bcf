package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Immutable bindings of variables, each to a {@link Sym}, a {@link Condition} or a lambda. */
public final class SymbolicEnvironment {
  public static final SymbolicEnvironment EMPTY = new SymbolicEnvironment(null, "", null);

  /** A predicate argument with what it closes over. */
  record Lambda(Argument.Predicate predicate, SymbolicEnvironment env) {}

  private final @Nullable Variable variable;
  private final Object value;
  private final @Nullable SymbolicEnvironment outer;

  private SymbolicEnvironment(
      @Nullable Variable variable, Object value, @Nullable SymbolicEnvironment outer) {
    this.variable = variable;
    this.value = value;
    this.outer = outer;
  }

  public SymbolicEnvironment with(Variable name, Object bound) {
    return new SymbolicEnvironment(name, bound, this);
  }

  SymbolicEnvironment with(List<Variable> names, List<Sym> values) {
    SymbolicEnvironment env = this;
    for (int i = 0; i < names.size(); i++) {
      env = env.with(names.get(i), values.get(i));
    }
    return env;
  }

  Object get(Variable name) {
    return Objects.requireNonNull(find(name), name.name());
  }

  @Nullable Object find(Variable name) {
    SymbolicEnvironment env = this;
    while (env != null && env.variable != name) {
      env = env.outer;
    }
    return env == null ? null : env.value;
  }
}
