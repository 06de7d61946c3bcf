package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Specs;
import io.jqwiktarget.engine.Engine;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Reads the text that {@link Specs} holds or points to. */
final class SpecsReader {
  private SpecsReader() {}

  /** What a method or a class defines, itself or through its annotations. */
  static List<SpecText> on(AnnotatedElement element) {
    List<SpecText> texts = new ArrayList<>();
    if (element instanceof Executable method) {
      read(method, method.getName(), method.getDeclaringClass(), texts);
    } else if (element instanceof Class<?> type) {
      read(type, (type.isAnnotation() ? "@" : "") + type.getSimpleName(), type, texts);
    }
    texts.addAll(behind(MetaAnnotations.on(element)));
    return texts.stream().distinct().toList();
  }

  /** What the declarations of these annotations define. */
  static List<SpecText> behind(Collection<Annotation> annotations) {
    List<SpecText> texts = new ArrayList<>();
    for (Annotation annotation : MetaAnnotations.expand(annotations)) {
      Class<?> type = annotation.annotationType();
      read(type, MetaAnnotations.name(annotation), type, texts);
    }
    return texts.stream().distinct().toList();
  }

  private static void read(
      AnnotatedElement element, String name, Class<?> near, List<SpecText> texts) {
    Specs specs = element.getDeclaredAnnotation(Specs.class);
    if (specs == null) {
      return;
    }
    if (!specs.value().isBlank()) {
      texts.add(new SpecText("@Specs on " + name, specs.value()));
    }
    for (String resource : specs.resources()) {
      texts.add(Engine.readSpecFile(resource, near));
    }
  }
}
