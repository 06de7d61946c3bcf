package io.jqwiktarget;

import io.jqwiktarget.engine.adapter.Targetable;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Registers adapters for types that cannot be derived, on a property, a test class or a data type.
 *
 * <pre>{@code
 * @Property
 * @Adapters(YearAdapter.class)
 * void holds(@ForAll @Refined("2000 <= v.value <= 2004") Year year) {}
 * }</pre>
 *
 * <p>Where two adapt one type, the nearer wins, in the order of {@link Specs}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Adapters {
  /** {@return adapter classes, each with a constructor that takes no arguments} */
  Class<? extends Targetable<?>>[] value() default {};

  /**
   * {@return the scale at which to enumerate each {@code BigDecimal} that has no {@code @Scale}}
   */
  int decimalScale() default Scope.UNSET;
}
