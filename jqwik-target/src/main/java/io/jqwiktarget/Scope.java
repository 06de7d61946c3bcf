package io.jqwiktarget;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Bounds the values of refined parameters. A property with a scope runs to the end of it, and one
 * without stops after 10 seconds.
 *
 * <pre>{@code
 * @Property
 * @Scope(depth = 4, min = -8, max = 8)
 * void holds(@ForAll @Refined("OrdList") List<Integer> xs) {}
 * }</pre>
 *
 * <p>Each attribute is optional and the nearest one set wins: on the parameter, the method, the
 * class, its superclasses, then the enclosing classes.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.METHOD, ElementType.TYPE})
public @interface Scope {
  /** Marks a count that is not set. No slip produces this number, so each slip is reported. */
  int UNSET = -1_859_775_393;

  /** Marks an end of the window that is not set, and leaves the extremes of long free for use. */
  long UNSET_END = -7_046_029_254_386_353_131L;

  /** {@return the most elements in a container, and the deepest nesting; 3 by default} */
  int depth() default UNSET;

  /**
   * {@return the most elements and recursive constructors in one parameter; alone, the depth too}
   */
  int size() default UNSET;

  /** {@return the least generated integer} */
  long min() default UNSET_END;

  /** {@return the greatest generated integer} */
  long max() default UNSET_END;

  /** {@return the time after which the run stops, and reports that it was not exhaustive} */
  int seconds() default UNSET;
}
