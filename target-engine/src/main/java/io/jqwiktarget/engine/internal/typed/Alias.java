package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.JavaType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An alias at one Java type. Its body reads only the variables that its arguments bind. */
public final class Alias {
  private final String name;
  private @Nullable Refinement body;
  private boolean isWritten;
  private @Nullable JavaType validates;

  /** The body comes later, as it may use this alias. */
  public Alias(String name) {
    this.name = name;
  }

  /** An alias for the values that a Bean Validation provider accepts. */
  public static Alias validated(String name, JavaType type) {
    Alias alias = new Alias(name);
    alias.validates = type;
    return alias;
  }

  /** Null for any other alias. */
  public @Nullable JavaType validates() {
    return validates;
  }

  /** An alias that a spec defines. */
  public static Alias written(String name) {
    Alias alias = new Alias(name);
    alias.isWritten = true;
    return alias;
  }

  /**
   * A written alias describes finite values, so none that it follows round a cycle. Any other says
   * what holds of each object, such as its annotations, and a cycle adds nothing to that.
   */
  public boolean isWritten() {
    return isWritten;
  }

  /** The same alias, to be given another body. */
  public Alias withoutBody() {
    Alias copy = new Alias(name);
    copy.validates = validates;
    copy.isWritten = isWritten;
    return copy;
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
