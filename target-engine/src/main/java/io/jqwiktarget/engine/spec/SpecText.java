package io.jqwiktarget.engine.spec;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Text in the spec language.
 *
 * <p>Whoever translates annotations makes text with {@link #standard} or {@link #rule}:
 *
 * <pre>{@code
 * SpecText.standard("@Size on name", "len(v) <= 3");
 * SpecText.rule("the constraints of iban", "@Iban", value -> validator.accepts(value));
 * }</pre>
 *
 * @param origin what errors call the text, such as {@code scores.spec} or {@code @Refined on xs}
 * @param text the text itself
 * @param isStandard whether its names mean the prelude's types and the built-in functions, whatever
 *     the user defines
 * @param rule the Java code that decides in place of the text, if any
 */
public record SpecText(
    String origin, String text, boolean isStandard, @Nullable Predicate<@Nullable Object> rule) {
  /** Text that a user wrote. */
  public SpecText(String origin, String text) {
    this(origin, text, false, null);
  }

  /** Text that no definition of the user's can change the meaning of. */
  public static SpecText standard(String origin, String text) {
    return new SpecText(origin, text, true, null);
  }

  /**
   * A refinement that Java code decides, on each finished value. The rule is given null too, and
   * rejects a value by throwing as well.
   *
   * @param name what errors and reports call the rule
   */
  public static SpecText rule(String origin, String name, Predicate<@Nullable Object> rule) {
    return new SpecText(origin, name, true, rule);
  }

  // Written out, as the generated ones cost tens of milliseconds to link at start-up.
  @Override
  public boolean equals(Object other) {
    return other instanceof SpecText that
        && origin.equals(that.origin)
        && text.equals(that.text)
        && isStandard == that.isStandard
        && Objects.equals(rule, that.rule);
  }

  @Override
  public int hashCode() {
    return 31 * origin.hashCode() + text.hashCode();
  }
}
