package io.jqwiktarget.engine.internal.typed;

import org.jspecify.annotations.Nullable;

/** A binding occurrence of a name. Variables are equal only to themselves. */
public final class Variable {
  private final String name;
  private final Sort sort;
  private @Nullable Variable afterCall;

  private final @Nullable Class<?> declared;

  public Variable(String name, Sort sort) {
    this(name, sort, null);
  }

  public Variable(String name, Sort sort, @Nullable Class<?> declared) {
    this.name = name;
    this.sort = sort;
    this.declared = declared;
  }

  /** The Java class of its values where that is known, since all integers have one sort. */
  public @Nullable Class<?> declared() {
    return declared;
  }

  /** For a parameter, the variable that {@code after(x)} reads. */
  public synchronized Variable afterCall() {
    if (afterCall == null) {
      afterCall = new Variable("after(" + name + ")", sort, declared);
    }
    return afterCall;
  }

  public String name() {
    return name;
  }

  public Sort sort() {
    return sort;
  }

  @Override
  public String toString() {
    return name;
  }
}
