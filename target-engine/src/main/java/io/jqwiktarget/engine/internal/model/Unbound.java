package io.jqwiktarget.engine.internal.model;

import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Marks the use of a type variable, or of {@code ?}, for which no type was stated. */
record Unbound(String name) implements Annotation {
  static TypeUse use(String name, Class<?> erasure) {
    return new TypeUse(erasure, List.of(), List.of(), false, null, List.of(new Unbound(name)));
  }

  static @Nullable Unbound on(TypeUse use) {
    for (Annotation annotation : use.annotations()) {
      if (annotation instanceof Unbound unbound) {
        return unbound;
      }
    }
    return null;
  }

  @Override
  public Class<? extends Annotation> annotationType() {
    return Unbound.class;
  }
}
