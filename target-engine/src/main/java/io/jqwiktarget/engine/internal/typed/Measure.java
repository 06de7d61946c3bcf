package io.jqwiktarget.engine.internal.typed;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A measure or predicate at one list of argument sorts. Its cases are compiled into one body, which
 * reads only the parameters. It is proved to terminate.
 */
public final class Measure {
  private final String name;
  private final List<Variable> parameters;
  private final boolean structural;
  private @Nullable Expr body;

  /** The body comes later, as it may call this measure. */
  public Measure(String name, List<Variable> parameters, boolean structural) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.structural = structural;
  }

  public void define(Expr definition) {
    body = definition;
  }

  public String name() {
    return name;
  }

  public List<Variable> parameters() {
    return parameters;
  }

  /** Whether it was declared as a measure and not as a predicate. */
  public boolean isStructural() {
    return structural;
  }

  public Expr body() {
    return Objects.requireNonNull(body);
  }

  @Override
  public String toString() {
    return name;
  }
}
