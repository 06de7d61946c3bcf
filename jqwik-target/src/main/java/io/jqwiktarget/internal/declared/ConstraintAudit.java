package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.Bounds;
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
import net.jqwik.api.constraints.StringLength;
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
          Scope.List.class,
          Specs.class,
          ForAll.class,
          UseType.class,
          NotEmpty.class,
          AlphaChars.class,
          LowerChars.class,
          UpperChars.class,
          NumericChars.class);

  /** The half of {@link NotEmpty} that is for strings. Its other half serves every container. */
  private static final StringLength NOT_EMPTY_TEXT =
      NotEmpty.class.getAnnotation(StringLength.class);

  private final TypeModel model;
  private final TypeScan scan;
  private final Bounds bounds;
  private final Set<JavaType> seen = new HashSet<>();

  /** The scan gains what only the model can reach: adapted subtypes, and what functions name. */
  ConstraintAudit(TypeModel model, TypeScan scan, Bounds bounds) {
    this.model = model;
    this.scan = scan;
    this.bounds = bounds;
  }

  /** Checks every place in a generated type but the sampled ones, where jqwik obeys them all. */
  void check(TypeUse use, String place) {
    JavaType type = model.derive(use);
    if (type instanceof OpaqueType) {
      return;
    }
    for (Annotation written : use.annotations()) {
      for (Annotation each : MetaAnnotations.expand(List.of(written))) {
        if (!isTranslated(each, use) && steersJqwik(each, use.raw())) {
          throw new TargetException(
              "%s on %s cannot be turned into a refinement of %s, so it would be ignored. %s"
                  .formatted(MetaAnnotations.name(written), place, type.name(), advice(each, use)));
        }
      }
    }
    for (TypeUse argument : use.arguments()) {
      checkPart(argument, "a type argument of " + place, place);
    }
    if (type instanceof FunctionType function && seen.add(function)) {
      Method method = function.method();
      List.of(method.getParameters()).forEach(scan::add);
      scan.add(List.of(), method.getAnnotatedReturnType());
      List<TypeUse> declared = function.declarations();
      String result = "the result of %s in %s".formatted(method.getName(), place);
      checkPart(declared.get(declared.size() - 1), result, result);
    }
    if (type instanceof DataType data && seen.add(data)) {
      for (Constructor constructor : data.constructors()) {
        scan.addClass(constructor.owner());
        Placements.checkGenerated(constructor, bounds);
        for (Field field : constructor.fields()) {
          String inner = "%s.%s in %s".formatted(constructor.name(), field.name(), place);
          Placements.checkFieldScopes(field, inner);
          check(field.declared(), inner);
        }
      }
    }
  }

  private void checkPart(TypeUse part, String what, String place) {
    Placements.checkScopes(part.annotations(), what, bounds);
    check(part, place);
  }

  private static String advice(Annotation annotation, TypeUse use) {
    if (annotation instanceof Scale) {
      return "For the decimals inside it, put @Adapters(decimalScale = ...) on the property.";
    }
    String advice = "Remove it, and say what it says in @Refined.";
    return use.arguments().isEmpty()
        ? advice
        : advice + " For each element, write all(v, x -> ...).";
  }

  private static boolean isTranslated(Annotation annotation, TypeUse use) {
    Class<?> raw = use.raw();
    return TRANSPARENT.contains(annotation.annotationType())
        || (annotation instanceof Scale && raw == BigDecimal.class)
        || (annotation instanceof WithNull && !raw.isPrimitive())
        || (annotation.equals(NOT_EMPTY_TEXT)
            && !MetaAnnotations.find(use.annotations(), NotEmpty.class).isEmpty())
        || Alphabet.applies(annotation, raw)
        || Constraints.predicate(annotation, raw) != null;
  }

  private static boolean steersJqwik(Annotation annotation, Class<?> raw) {
    if (annotation.annotationType().getName().startsWith("net.jqwik.")) {
      return true;
    }
    TypeUsage plain = TypeUsage.of(raw);
    // What its meta-annotations do is judged apart, so they stand on both sides.
    for (Annotation meta : MetaAnnotations.on(annotation.annotationType())) {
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
