package io.jqwiktarget.engine.internal.model;

/** Ends the derivation of a type that cannot be enumerated, which then becomes opaque. */
public final class NotEnumerable extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is the end of a sentence, as in {@link OpaqueType#reason}. */
  public NotEnumerable(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
