package io.jqwiktarget.engine.internal.model.builder;

import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A part of an object that a builder may take.
 *
 * @param field where the object keeps it, if that is known
 */
public record BuilderProperty(
    String name, Class<?> type, Variant.Getter<Object> getter, @Nullable Field field) {

  public static BuilderProperty of(Field field) {
    return new BuilderProperty(field.getName(), field.getType(), field::get, field);
  }

  /** Whether a parameter or field of this class can take it. */
  boolean fits(Class<?> target) {
    return Types.box(target).isAssignableFrom(Types.box(type))
        && (target != Object.class || type == Object.class);
  }
}
