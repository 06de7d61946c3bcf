package io.jqwiktarget.engine.internal.term;

import org.jspecify.annotations.Nullable;

/** An unknown integer. Folding relies on its domain, so no constraint may widen that later. */
public final class Var extends Term {
  private final int index;
  private final String name;
  private final @Nullable Domain domain;

  /**
   * Creates a variable.
   *
   * @param index its place in an array of values; unique among the variables of one query
   * @param domain null for any integer at all
   */
  public Var(int index, String name, @Nullable Domain domain) {
    super(
        Op.VARIABLE,
        domain == null ? Long.MIN_VALUE : domain.isEmpty() ? 0 : domain.min(),
        domain == null ? Long.MAX_VALUE : domain.isEmpty() ? 0 : domain.max(),
        NO_ARGUMENTS);
    this.index = index;
    this.name = name;
    this.domain = domain;
  }

  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public boolean isBounded() {
    return domain != null;
  }

  /** The domain, cut to long. */
  public Domain domain() {
    return domain == null ? Domain.LONG : domain;
  }
}
