package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.OpaqueType;

/**
 * The cause of the error for a mention of a sampled value. Typing may start anew, and number it.
 */
public final class SampledValueMentioned extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient OpaqueType type;

  SampledValueMentioned(OpaqueType type) {
    super("A spec mentions a value of the type " + type.name(), null, false, false);
    this.type = type;
  }

  public OpaqueType type() {
    return type;
  }
}
