package io.jqwiktarget.engine.internal.model;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives meaning to annotations, which belong to front ends and are unknown to the engine. */
public interface AnnotationReader {
  /** Sees nothing in any annotation. */
  AnnotationReader NONE = new AnnotationReader() {};

  /**
   * The refinements that annotations put on one use of a type.
   *
   * @param place what errors call the place, such as {@code Order.total}
   */
  default List<SpecText> refinements(List<Annotation> annotations, TypeUse use, String place) {
    return List.of();
  }

  /** Whether annotations allow null, besides any whose simple name is {@code Nullable}. */
  default boolean nullable(List<Annotation> annotations) {
    return false;
  }

  /** The adapter that annotations choose for one use of a type. */
  default @Nullable Targetable<?> adapter(List<Annotation> annotations, Class<?> raw) {
    return null;
  }

  /** The bounds that annotations give to one field. */
  default Bounds scope(List<Annotation> annotations, String place) {
    return Bounds.DEFAULT;
  }

  /** The definitions that a data type carries. */
  default List<SpecText> definitions(Class<?> dataType) {
    return List.of();
  }
}
