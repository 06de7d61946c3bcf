package io.jqwiktarget.engine.spec;

/**
 * Text in the spec language.
 *
 * @param origin what errors call the text, such as {@code scores.spec} or {@code @Refined on xs}
 * @param text the text itself
 */
public record SpecText(String origin, String text) {
  // Written out, as the generated ones cost tens of milliseconds to link at start-up.
  @Override
  public boolean equals(Object other) {
    return other instanceof SpecText that && origin.equals(that.origin) && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return 31 * origin.hashCode() + text.hashCode();
  }
}
