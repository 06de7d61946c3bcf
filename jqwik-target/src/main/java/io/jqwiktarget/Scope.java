package io.jqwiktarget;

import io.jqwiktarget.engine.spec.Bounds;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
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
 *
 * <p>On a record component or a field, or with {@link #at}, a scope bounds that field and all that
 * it holds:
 *
 * <pre>{@code
 * @Property
 * @Scope(wholeRanges = true)
 * @Scope(at = "Line.note", depth = 2, chars = Scope.AWKWARD)
 * void prints(@ForAll @Refined("1 <= v.count <= 12") Line line) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.PARAMETER,
  ElementType.METHOD,
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.RECORD_COMPONENT
})
@Repeatable(Scope.List.class)
public @interface Scope {
  /** Marks a count that is not set. No slip produces this number, so each slip is reported. */
  int UNSET = -1_859_775_393;

  /** Marks an end of the window that is not set, and leaves the extremes of long free for use. */
  long UNSET_END = -7_046_029_254_386_353_131L;

  /** Marks a text that is not set, so that an empty one is reported. */
  String UNSET_TEXT = "\uffff\ufffe";

  /**
   * For {@link #chars}, eight that break code: U+0000, the space, a digit, a letter and its
   * capital, the slash, an e with an accent, and U+FFFD, whose top bit is set.
   */
  String AWKWARD = Bounds.AWKWARD;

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

  /**
   * Has each number, character, date or time that the spec bounds on both sides take every value
   * between, and each container or string every length that the spec allows. A depth, size, min or
   * max that is set still cuts. By itself it leaves the limit of 10 seconds in force.
   *
   * @return true to take stated ranges whole; false leaves that to the scopes further out
   */
  boolean wholeRanges() default false;

  /** {@return the one field that the other attributes apply to, as in {@code "Line.note"}} */
  String at() default UNSET_TEXT;

  /** {@return the characters of strings, in place of those from {@code 'a'} onwards} */
  String chars() default UNSET_TEXT;

  /**
   * {@return the distance between neighbouring times or durations, as in {@code "PT15M"}, or
   * between decimals or floating-point numbers, as in {@code "0.05"}}
   */
  String step() default UNSET_TEXT;

  /** {@return the most objects of each plain class, which makes the parameter an object graph} */
  int objects() default UNSET;

  /** Holds the scopes that stand in one place. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({
    ElementType.PARAMETER,
    ElementType.METHOD,
    ElementType.TYPE,
    ElementType.FIELD,
    ElementType.RECORD_COMPONENT
  })
  @interface List {
    /** {@return the scopes, which must not set one attribute to two values} */
    Scope[] value();
  }
}
