package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeModel;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.configurators.ArbitraryConfiguratorBase;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.LowerChars;
import net.jqwik.api.constraints.NotEmpty;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.UpperChars;
import net.jqwik.api.constraints.UseType;
import net.jqwik.api.constraints.WithNull;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.providers.TypeUsage;

/** Refuses an annotation that would steer jqwik's generator, and that the engine would ignore. */
final class ConstraintAudit {
  /** These are read elsewhere, ask nothing, or ask only what their meta-annotations do. */
  private static final Set<Class<?>> TRANSPARENT =
      Set.of(
          Refined.class,
          Scope.class,
          Specs.class,
          ForAll.class,
          UseType.class,
          NotEmpty.class,
          AlphaChars.class,
          LowerChars.class,
          UpperChars.class,
          NumericChars.class);

  private final TypeModel model;
  private final Set<JavaType> seen = new HashSet<>();

  ConstraintAudit(TypeModel model) {
    this.model = model;
  }

  /** Checks every place in a generated type but the sampled ones, where jqwik obeys them all. */
  void check(TypeUse use, String place) {
    JavaType type = model.derive(use);
    if (type instanceof OpaqueType) {
      return;
    }
    for (Annotation written : use.annotations()) {
      for (Annotation each : Annotations.expand(List.of(written))) {
        if (!isTranslated(each, use.raw()) && steersJqwik(each, use.raw())) {
          String advice =
              each instanceof Scale
                  ? "For the decimals inside it, put @Adapters(decimalScale = ...) on the property."
                  : "Remove it, and say what it says in @Refined.";
          throw new TargetException(
              "%s on %s cannot be turned into a refinement of %s, so it would be ignored. %s"
                  .formatted(Annotations.name(written), place, type.name(), advice));
        }
      }
    }
    for (TypeUse argument : use.arguments()) {
      check(argument, place);
    }
    if (type instanceof DataType data && seen.add(data)) {
      for (Constructor constructor : data.constructors()) {
        for (Field field : constructor.fields()) {
          check(field.declared(), "%s.%s in %s".formatted(constructor.name(), field.name(), place));
        }
      }
    }
  }

  private static boolean isTranslated(Annotation annotation, Class<?> raw) {
    return TRANSPARENT.contains(annotation.annotationType())
        || (annotation instanceof Scale && raw == BigDecimal.class)
        || (annotation instanceof WithNull && !raw.isPrimitive())
        || Alphabet.applies(annotation, raw)
        || Constraints.predicate(annotation, raw) != null;
  }

  private static boolean steersJqwik(Annotation annotation, Class<?> raw) {
    if (annotation.annotationType().getName().startsWith("net.jqwik.")) {
      return true;
    }
    TypeUsage plain = TypeUsage.of(raw);
    // What its meta-annotations do is judged apart, so they stand on both sides.
    for (Annotation meta : Annotations.on(annotation.annotationType())) {
      plain = plain.withAnnotation(meta);
    }
    TypeUsage without = plain;
    TypeUsage with = plain.withAnnotation(annotation);
    DomainContext domain = JqwikEngine.domain();
    return domain.getArbitraryProviders().stream()
            .anyMatch(each -> each.canProvideFor(with) && !each.canProvideFor(without))
        || domain.getArbitraryConfigurators().stream()
            .anyMatch(
                each ->
                    hasMethodFor(each, annotation)
                        || (changesArbitrary(each, with) && !changesArbitrary(each, without)));
  }

  private static boolean hasMethodFor(ArbitraryConfigurator configurator, Annotation annotation) {
    if (configurator instanceof ArbitraryConfiguratorBase) {
      for (Method method : configurator.getClass().getMethods()) {
        if (method.getName().startsWith("configure")
            && List.of(method.getParameterTypes()).contains(annotation.annotationType())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean changesArbitrary(ArbitraryConfigurator configurator, TypeUsage type) {
    Arbitrary<Object> probe =
        Arbitraries.defaultFor(
            TypeUsage.of(type.getRawType()), unknown -> Arbitraries.just(new Object()));
    try {
      return configurator.configure(probe, type) != probe;
    } catch (RuntimeException triedTo) {
      return true;
    }
  }
}
