package io.jqwiktarget;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a field the same value in every input, such as a comparator. Specs do not see the field.
 *
 * <pre>{@code
 * @Property
 * @Fixed(in = Heap.class, fields = "order", value = "Comparator.naturalOrder()")
 * @Fixed(in = Heap.class, fields = {"Node.left", "Node.right"}, value = "Node.LEAF", sentinel = true)
 * void holds(@ForAll @Refined("v.isValid()") Heap heap) {}
 * }</pre>
 *
 * <p>It stands on a property or a test class. Where two fix one field, the nearer wins. A class of
 * the JDK that has a fixed field is generated field by field, even if it is a collection.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Fixed.List.class)
public @interface Fixed {
  /** {@return the class that has the fields} */
  Class<?> in();

  /** {@return the fields' names; {@code Node.left} is one of a class that is nested in it} */
  String[] fields();

  /**
   * {@return {@code null}, a boolean, an integer, a static field such as {@code Node.LEAF}, or a
   * call of a static method that takes nothing}
   */
  String value();

  /** {@return whether the fields still vary, and hold the value only in place of null} */
  boolean sentinel() default false;

  /** Holds several of these. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @interface List {
    /** {@return the annotations} */
    Fixed[] value();
  }
}
