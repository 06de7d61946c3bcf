package io.jqwiktarget.engine.spec;

/**
 * Text in the spec language.
 *
 * @param origin what errors call the text, such as {@code scores.spec} or {@code @Refined on xs}
 * @param text the text itself
 */
public record SpecText(String origin, String text) {}
