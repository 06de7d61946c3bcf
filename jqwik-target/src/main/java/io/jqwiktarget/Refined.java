package io.jqwiktarget;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a refinement type to a {@code @ForAll} parameter, a type argument, a record component or a
 * field. The property then runs on every valid input in its {@link Scope}, smallest first.
 *
 * <pre>{@code
 * @Property
 * boolean indexIsInside(
 *     @ForAll @Refined("OrdList") List<Integer> xs, @ForAll @Refined("0 <= v < len(xs)") int i) {
 *   return xs.get(0) <= xs.get(i);
 * }
 * }</pre>
 *
 * <p>Where several stand in one place, all must hold. On another annotation, it makes that one a
 * name for the refinement.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.PARAMETER,
  ElementType.TYPE_USE,
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.ANNOTATION_TYPE
})
@Repeatable(Refined.List.class)
public @interface Refined {
  /**
   * The refinement. It may name any other parameter or component, and {@code "k: Nat"} names this
   * one.
   *
   * @return a type, or a bare predicate over {@code v}
   */
  String value();

  /** Holds the refinements that stand in one place. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({
    ElementType.PARAMETER,
    ElementType.TYPE_USE,
    ElementType.RECORD_COMPONENT,
    ElementType.FIELD,
    ElementType.ANNOTATION_TYPE
  })
  @interface List {
    /** {@return the refinements} */
    Refined[] value();
  }
}
