package io.jqwiktarget.engine.internal.model;

import java.lang.annotation.Annotation;
import java.util.List;

/** What the annotations of any library say about null. They are told by their simple names. */
public enum Nullness {
  UNMARKED,
  NULLABLE,
  NON_NULL;

  /**
   * Stands among the annotations of a {@link TypeUse} for what only the class file says.
   *
   * @param isPartOfType whether the language itself says so, as Kotlin does with {@code String?}
   */
  public record Marker(Nullness nullness, boolean isPartOfType) implements Annotation {
    @Override
    public Class<? extends Annotation> annotationType() {
      return Marker.class;
    }
  }

  public static Nullness of(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      Nullness said =
          annotation instanceof Marker marker
              ? marker.nullness()
              : named(annotation.annotationType().getName());
      if (said != UNMARKED) {
        return said;
      }
    }
    return UNMARKED;
  }

  /** Bean Validation's {@code NotNull} is a constraint, which holds only in its own groups. */
  public static Nullness named(String annotationClass) {
    int start = Math.max(annotationClass.lastIndexOf('.'), annotationClass.lastIndexOf('$')) + 1;
    return switch (annotationClass.substring(start)) {
      case "Nullable", "CheckForNull", "NullableDecl" -> NULLABLE;
      case "NonNull", "Nonnull", "NotNull" ->
          annotationClass.contains(".validation.constraints.") ? UNMARKED : NON_NULL;
      default -> UNMARKED;
    };
  }

  /** Whether null is generated where the annotation stands. */
  public static boolean asksForNull(Annotation annotation) {
    return annotation instanceof Marker marker
        ? marker.isPartOfType() && marker.nullness() == NULLABLE
        : annotation.annotationType().getSimpleName().equals("Nullable");
  }
}
