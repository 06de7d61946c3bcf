package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells the engine what this library's own annotations mean. */
public final class RefinedReader implements AnnotationReader {
  @Override
  public List<SpecText> refinements(List<Annotation> annotations, WrittenType type, String place) {
    List<SpecText> texts = new ArrayList<>();
    Set<Refined> said = new HashSet<>();
    for (Annotation written : annotations) {
      for (Refined refined : MetaAnnotations.find(List.of(written), Refined.class)) {
        if (said.add(refined)) {
          texts.add(new SpecText(MetaAnnotations.name(written) + " on " + place, refined.value()));
        }
      }
    }
    return texts;
  }

  @Override
  public Bounds scope(List<Annotation> annotations, String place) {
    return Scopes.bounds(Scopes.among(annotations), place);
  }

  @Override
  public List<SpecText> definitions(Class<?> type) {
    return SpecsReader.on(type);
  }

  @Override
  public void checkPlace(WrittenType type, AnnotationReader.Place place) {
    Placements.checkScopes(type.annotations(), place);
  }

  @Override
  public void checkClass(
      Class<?> type, String constructor, Map<String, WrittenType> fields, Bounds bounds) {
    Placements.checkGenerated(type, constructor, fields, bounds);
  }
}
