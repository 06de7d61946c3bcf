package io.jqwiktarget.engine.internal.typed;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An alias at one Java type. Its body reads only the variables that its arguments bind. */
public final class Alias {
  private final String name;
  private @Nullable Refinement body;

  /** The body comes later, as it may use this alias. */
  public Alias(String name) {
    this.name = name;
  }

  public void define(Refinement definition) {
    body = definition;
  }

  public String name() {
    return name;
  }

  public Refinement body() {
    return Objects.requireNonNull(body);
  }

  @Override
  public String toString() {
    return name;
  }
}
