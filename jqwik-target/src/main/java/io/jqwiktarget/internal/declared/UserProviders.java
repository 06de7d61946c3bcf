package io.jqwiktarget.internal.declared;

import io.jqwiktarget.internal.bridge.JqwikEngine;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** The arbitrary providers that the user has registered, or has brought in with a domain. */
final class UserProviders {
  private UserProviders() {}

  /** Whether one of them serves a parameter, or a type within it. */
  static boolean serve(Parameter parameter, AnnotationContext site) {
    List<ArbitraryProvider> providers =
        new ArrayList<>(JqwikEngine.domain().getArbitraryProviders());
    for (ArbitraryProvider global : DomainContext.global().getArbitraryProviders()) {
      String name = global.getClass().getName();
      if (name.startsWith("net.jqwik.") || name.startsWith("io.jqwiktarget.internal.")) {
        providers.remove(global);
      }
    }
    Type declared = parameter.getParameterizedType();
    AnnotatedType bound =
        declared instanceof TypeVariable<?> variable ? site.typeVariables().get(variable) : null;
    TypeUsage type = TypeUsage.forType(bound == null ? declared : bound.getType());
    for (Annotation annotation : MetaAnnotations.on(parameter)) {
      type = type.withAnnotation(annotation);
    }
    return serve(providers, type);
  }

  private static boolean serve(List<ArbitraryProvider> providers, TypeUsage type) {
    return providers.stream().anyMatch(provider -> provider.canProvideFor(type))
        || type.getComponentType().map(element -> serve(providers, element)).orElse(false)
        || (!type.isTypeVariableOrWildcard()
            && type.getTypeArguments().stream().anyMatch(argument -> serve(providers, argument)));
  }
}
