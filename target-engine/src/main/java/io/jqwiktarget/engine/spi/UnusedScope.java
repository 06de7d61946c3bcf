package io.jqwiktarget.engine.spi;

/**
 * The cause of the error for an {@code at} or a {@code step} that fits no generated value. A front
 * end whose tests share a scope may try again without it.
 */
public final class UnusedScope extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String text;

  /**
   * Makes one with no stack trace.
   *
   * @param text the value of the attribute
   */
  public UnusedScope(String text) {
    super("\"" + text + "\" fits nothing", null, false, false);
    this.text = text;
  }

  /** {@return the value of the attribute} */
  public String text() {
    return text;
  }
}
