package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives meaning to some annotations. The engine asks every reader that is registered for {@link
 * java.util.ServiceLoader}, and adds up their answers, so a class means the same in every front
 * end.
 *
 * <pre>{@code
 * public final class EvenReader implements AnnotationReader {
 *   public List<SpecText> refinements(List<Annotation> written, WrittenType type, String place) {
 *     return written.stream().anyMatch(Even.class::isInstance)
 *         ? List.of(SpecText.standard("@Even on " + place, "v % 2 == 0"))
 *         : List.of();
 *   }
 * }
 * }</pre>
 */
public interface AnnotationReader {
  /** Sees nothing in any annotation. */
  AnnotationReader NONE = new AnnotationReader() {};

  /**
   * The refinements that annotations put on one use of a type.
   *
   * @param place what errors call the place, such as {@code Order.total}
   */
  default List<SpecText> refinements(List<Annotation> annotations, WrittenType type, String place) {
    return List.of();
  }

  /**
   * As {@link #refinements}, for annotations that a {@link Filler} obeys by itself. They apply only
   * where the type is enumerated.
   */
  default List<SpecText> constraints(List<Annotation> annotations, WrittenType type, String place) {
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

  /** The definitions that a data type or an annotation type carries. */
  default List<SpecText> definitions(Class<?> type) {
    return List.of();
  }

  /**
   * Looks at one place in a generated parameter.
   *
   * @throws TargetException if an annotation there would be ignored
   */
  default void checkPlace(WrittenType type, Place place) {}

  /**
   * Looks at a class whose objects are generated.
   *
   * @param constructor what specs call this way to make one
   * @param fields the generated fields, by name
   * @param bounds those of the parameter
   * @throws TargetException if an annotation in the class would be ignored
   */
  default void checkClass(
      Class<?> type, String constructor, Map<String, WrittenType> fields, Bounds bounds) {}

  /**
   * A place in a generated parameter.
   *
   * @param name what errors call it
   * @param typeName the type there, as a user would write it
   * @param isSampled whether a {@link Filler} supplies its values
   * @param bounds those of the parameter
   */
  record Place(Kind kind, String name, String typeName, boolean isSampled, Bounds bounds) {
    /** What is declared at a place. */
    public enum Kind {
      PARAMETER,
      FIELD,
      TYPE_ARGUMENT,
      FUNCTION_RESULT
    }
  }
}
