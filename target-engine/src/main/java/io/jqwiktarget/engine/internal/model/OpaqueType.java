package io.jqwiktarget.engine.internal.model;

/**
 * A type that cannot be enumerated, such as {@code double}. Its values come from a filler.
 *
 * @param reason why it cannot, as the end of a sentence: "it has no visible constructor"
 */
public record OpaqueType(String name, TypeUse use, String reason) implements JavaType {
  @Override
  public Class<?> raw() {
    return use.raw();
  }

  /** Whether it is a type variable or a wildcard, which no adapter could describe. */
  public boolean isUnstated() {
    return UnboundType.on(use) != null;
  }

  @Override
  public Form form() {
    return Form.OPAQUE;
  }
}
