package io.jqwiktarget.engine.internal.typed;

/** A binding occurrence of a name. Variables are equal only to themselves. */
public final class Variable {
  private final String name;
  private final Sort sort;

  public Variable(String name, Sort sort) {
    this.name = name;
    this.sort = sort;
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
