package io.jqwiktarget.engine;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.AnnotationReader;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Reads annotations as the front end on the class path does, if there is one, so that a data type
 * means the same here as in a property. The look-up waits for the first question.
 */
final class InstalledAnnotations implements AnnotationReader {
  private @Nullable AnnotationReader installed;

  private AnnotationReader installed() {
    if (installed == null) {
      installed = ServiceLoader.load(AnnotationReader.class).findFirst().orElse(NONE);
    }
    return installed;
  }

  @Override
  public List<SpecText> refinements(List<Annotation> annotations, TypeUse use, String place) {
    return installed().refinements(annotations, use, place);
  }

  @Override
  public boolean nullable(List<Annotation> annotations) {
    return installed().nullable(annotations);
  }

  @Override
  public @Nullable Targetable<?> adapter(List<Annotation> annotations, Class<?> raw) {
    return installed().adapter(annotations, raw);
  }

  @Override
  public List<SpecText> definitions(Class<?> dataType) {
    return installed().definitions(dataType);
  }
}
