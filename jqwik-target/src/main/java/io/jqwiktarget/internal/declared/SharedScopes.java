package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.UnusedScope;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Property;

/** An {@code at} or a {@code step} on a test class has to fit one of its properties, not each. */
final class SharedScopes {
  private SharedScopes() {}

  /** The values of those attributes that fit another property, and not this one. */
  static Set<String> forOthers(Method method, AnnotationContext site) {
    Set<String> unused = unused(method, site);
    unused.removeIf(text -> site.classes().stream().noneMatch(type -> isUsedIn(type, text, site)));
    return unused;
  }

  private static Set<String> unused(Method method, AnnotationContext site) {
    Set<String> shared = texts(site.classes());
    shared.removeAll(texts(List.of(method)));
    shared.removeAll(texts(List.of(method.getParameters())));
    Set<String> unused = new HashSet<>();
    while (!shared.isEmpty()) {
      try {
        // Asking about its values lays out the scope.
        DeclaredProperty.compile(method, site, unused).contract().sampledFields();
        break;
      } catch (TargetException error) {
        if (!(error.getCause() instanceof UnusedScope scope && shared.remove(scope.text()))) {
          throw error;
        }
        unused.add(scope.text());
      }
    }
    return unused;
  }

  private static boolean isUsedIn(Class<?> type, String text, AnnotationContext site) {
    return Stream.of(type.getDeclaredMethods())
            .filter(method -> !MetaAnnotations.find(method, Property.class).isEmpty())
            .anyMatch(method -> isUsedBy(method, text, site.ofAnother(method)))
        || Stream.of(type.getDeclaredClasses()).anyMatch(group -> isUsedIn(group, text, site));
  }

  private static boolean isUsedBy(Method method, String text, AnnotationContext site) {
    try {
      return texts(site.classes()).contains(text)
          && DeclaredProperty.roles(method, site).contains(ParameterRole.REFINED)
          && !unused(method, site).contains(text);
    } catch (TargetException toldWhenItRuns) {
      return false;
    }
  }

  private static Set<String> texts(List<? extends AnnotatedElement> elements) {
    Set<String> texts = new HashSet<>();
    for (AnnotatedElement element : elements) {
      for (Scope scope : Scopes.on(element)) {
        texts.add(scope.at());
        texts.add(scope.step());
      }
    }
    texts.remove(Scope.UNSET_TEXT);
    return texts;
  }
}
