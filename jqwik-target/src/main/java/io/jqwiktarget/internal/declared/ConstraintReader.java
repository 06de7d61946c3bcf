package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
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
import org.jspecify.annotations.Nullable;

/**
 * Tells the engine what jqwik's constraints mean. It refuses any other annotation that would steer
 * jqwik's generator, unless it stands on a sampled field, which jqwik fills.
 */
public final class ConstraintReader implements AnnotationReader {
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

  @Override
  public List<SpecText> constraints(List<Annotation> annotations, WrittenType type, String place) {
    List<SpecText> texts = new ArrayList<>();
    Set<String> said = new HashSet<>(Set.of(Constraints.NO_LIMIT));
    for (Annotation written : annotations) {
      for (Annotation each : MetaAnnotations.expand(List.of(written))) {
        String text = Constraints.predicate(each, type.raw());
        if (text != null && said.add(text)) {
          texts.add(SpecText.standard(MetaAnnotations.name(written) + " on " + place, text));
        }
      }
    }
    String alphabet = Alphabet.predicate(MetaAnnotations.expand(annotations), type.raw());
    if (alphabet != null) {
      texts.add(SpecText.standard("the character annotations on " + place, alphabet));
    }
    return texts;
  }

  @Override
  public boolean nullable(List<Annotation> annotations) {
    return MetaAnnotations.find(annotations, WithNull.class).stream()
        .anyMatch(each -> each.value() > 0);
  }

  @Override
  public @Nullable Targetable<?> adapter(List<Annotation> annotations, Class<?> raw) {
    List<Scale> scales =
        raw == BigDecimal.class ? MetaAnnotations.find(annotations, Scale.class) : List.of();
    return scales.isEmpty() ? null : Targetables.bigDecimal(scales.get(0).value());
  }

  @Override
  public void checkPlace(WrittenType use, AnnotationReader.Place place) {
    if (place.isSampled()) {
      return;
    }
    for (Annotation written : use.annotations()) {
      for (Annotation each : MetaAnnotations.expand(List.of(written))) {
        if (!isTranslated(each, use) && steersJqwik(each, use.raw())) {
          throw new TargetException(
              "%s on %s cannot be turned into a refinement of %s, so it would be ignored. %s"
                  .formatted(
                      MetaAnnotations.name(written),
                      place.name(),
                      place.typeName(),
                      advice(each, use)));
        }
      }
    }
  }

  private static String advice(Annotation annotation, WrittenType use) {
    if (annotation instanceof Scale) {
      return "For the decimals inside it, put @Adapters(decimalScale = ...) on the property.";
    }
    String advice = "Remove it, and say what it says in @Refined.";
    return use.arguments().isEmpty()
        ? advice
        : advice + " For each element, write all(v, x -> ...).";
  }

  private static boolean isTranslated(Annotation annotation, WrittenType use) {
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
            // These know only jqwik's annotations, and a probe is slow.
            .filter(
                each -> !each.getClass().getName().matches("net\\.jqwik\\..*\\.configurators\\..*"))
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
