package io.jqwiktarget.engine.internal.model;

/** Ends the derivation of a type that cannot be enumerated, which then becomes opaque. */
final class Underivable extends Exception {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is the end of a sentence, as in {@link OpaqueType#reason}. */
  Underivable(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  String reason() {
    return reason;
  }
}
