package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Fixed;
import io.jqwiktarget.Refined;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Sees through meta-annotations, at any depth, and through repeated refinements. */
final class MetaAnnotations {
  private MetaAnnotations() {}

  /** The annotations and those that they stand for, nearest first, with none twice. */
  static Set<Annotation> expand(Collection<Annotation> written) {
    Set<Annotation> all = new LinkedHashSet<>();
    Deque<Annotation> pending = new ArrayDeque<>(written);
    while (!pending.isEmpty()) {
      Annotation next = pending.remove();
      String name = next.annotationType().getName();
      if (next instanceof Refined.List repeated) {
        pending.addAll(List.of(repeated.value()));
      } else if (next instanceof Fixed.List repeated) {
        pending.addAll(List.of(repeated.value()));
      } else if (!name.startsWith("java.")
          && !name.startsWith("org.apiguardian.")
          && all.add(next)) {
        pending.addAll(on(next.annotationType()));
      }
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
    Class<?> type =
        annotation instanceof Refined.List ? Refined.class : annotation.annotationType();
    return "@" + type.getSimpleName();
  }
}
