package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of variables. An alias's body starts from the empty one, so chains stay short. */
final class ValueEnvironment {
  static final ValueEnvironment EMPTY =
      new ValueEnvironment(new Variable("", Sort.Basic.NOTHING), Null.NULL, null);

  private final Variable variable;
  private final Object value;
  private final @Nullable ValueEnvironment rest;

  private ValueEnvironment(Variable variable, Object value, @Nullable ValueEnvironment rest) {
    this.variable = variable;
    this.value = value;
    this.rest = rest;
  }

  static ValueEnvironment of(Variable[] wanted, Map<Variable, Object> values) {
    ValueEnvironment env = EMPTY;
    for (Variable variable : wanted) {
      Object value = values.get(variable);
      env = value == null ? env : env.with(variable, value);
    }
    return env;
  }

  ValueEnvironment with(Variable bound, Object to) {
    return new ValueEnvironment(bound, to, this);
  }

  @Nullable Object find(Variable wanted) {
    for (ValueEnvironment env = this; env != null; env = env.rest) {
      if (env.variable == wanted) {
        return env.value;
      }
    }
    return null;
  }

  Object get(Variable wanted) {
    Object found = find(wanted);
    if (found == null) {
      throw new IllegalStateException("No value was given for " + wanted);
    }
    return found;
  }

  /** What a closure keeps. Keeping more would chain every level of a deep value to the last. */
  ValueEnvironment only(Variable[] wanted) {
    ValueEnvironment env = EMPTY;
    for (Variable kept : wanted) {
      env = env.with(kept, get(kept));
    }
    return env;
  }
}
