package io.jqwiktarget.engine.internal.model;

import io.jqwiktarget.engine.spec.Bounds;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks the use of a type variable, or of {@code ?}, for which no type was stated. */
public record UnboundType(String name) implements Annotation {
  public static TypeUse use(String name, Class<?> erasure) {
    return new TypeUse(
        erasure, List.of(), List.of(), false, null, Bounds.DEFAULT, List.of(new UnboundType(name)));
  }

  public static @Nullable UnboundType on(TypeUse use) {
    for (Annotation annotation : use.annotations()) {
      if (annotation instanceof UnboundType unbound) {
        return unbound;
      }
    }
    return null;
  }

  @Override
  public Class<? extends Annotation> annotationType() {
    return UnboundType.class;
  }
}
