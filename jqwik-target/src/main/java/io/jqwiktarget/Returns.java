package io.jqwiktarget;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a refinement type to what a property returns. A result outside it falsifies the property.
 *
 * <pre>{@code
 * @Property
 * @Returns("{v: OrdList | len(v) == len(xs) + 1}")
 * List<Integer> insert(@ForAll @Refined("int") int x, @ForAll @Refined("OrdList") List<Integer> xs) {
 *   return Lists.insert(x, xs);
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Returns {
  /**
   * The refinement. It may name the parameters, which have the values they had before the call.
   * {@code after(x)} is the parameter {@code x} as the call left it, and with that the method may
   * be {@code void}.
   *
   * @return a type, or a bare predicate over {@code v}
   */
  String value();
}
