package io.jqwiktarget.internal.declared;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Sees through meta-annotations, at any depth. */
final class Annotations {
  private Annotations() {}

  /** The annotations, each followed by those that it stands for, with none twice. */
  static Set<Annotation> expand(Collection<Annotation> written) {
    Set<Annotation> all = new LinkedHashSet<>();
    for (Annotation annotation : written) {
      add(annotation, all);
    }
    return all;
  }

  static <A extends Annotation> List<A> find(Collection<Annotation> written, Class<A> type) {
    List<A> found = new ArrayList<>();
    for (Annotation annotation : expand(written)) {
      if (type.isInstance(annotation)) {
        found.add(type.cast(annotation));
      }
    }
    return found;
  }

  static <A extends Annotation> List<A> find(AnnotatedElement element, Class<A> type) {
    return find(on(element), type);
  }

  static List<Annotation> on(AnnotatedElement element) {
    return List.of(element.getDeclaredAnnotations());
  }

  static String name(Annotation annotation) {
    return "@" + annotation.annotationType().getSimpleName();
  }

  private static void add(Annotation annotation, Set<Annotation> all) {
    String name = annotation.annotationType().getName();
    if (!name.startsWith("java.") && !name.startsWith("org.apiguardian.") && all.add(annotation)) {
      for (Annotation meta : annotation.annotationType().getDeclaredAnnotations()) {
        add(meta, all);
      }
    }
  }
}
