package io.jqwiktarget;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Defines types, measures and predicates for refinements to use.
 *
 * <pre>{@code
 * @Specs("type Score = Rng(100)")
 * class ScoresProperties {}
 * }</pre>
 *
 * <p>A property sees the definitions on its method, its class, the superclasses, the enclosing
 * classes, the data types that it uses, and the prelude. Nearer ones shadow those further out.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Specs {
  /** {@return definitions in the spec language} */
  String value() default "";

  /**
   * Files of definitions on the class path, beside the annotated class or from the root.
   *
   * @return the names of {@code .spec} files
   */
  String[] resources() default {};
}
