package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.model.AnnotationReader;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.WithNull;
import org.jspecify.annotations.Nullable;

/**
 * Tells the engine what {@link Refined} and jqwik's constraints mean. It passes over what it cannot
 * translate, since that may stand on a value that jqwik generates; {@link ConstraintAudit} decides.
 */
public final class JqwikAnnotations implements AnnotationReader {
  private final TypeModel plain;

  /** For the programmatic API, which finds this class as a service. */
  public JqwikAnnotations() {
    this(List.of());
  }

  JqwikAnnotations(List<Targetable<?>> adapters) {
    plain = new TypeModel(AnnotationReader.NONE, adapters);
  }

  @Override
  public List<SpecText> refinements(List<Annotation> annotations, TypeUse use, String place) {
    Class<?> raw = use.raw();
    List<SpecText> texts = new ArrayList<>();
    Set<String> said = new HashSet<>(Set.of(Constraints.NO_LIMIT));
    for (Annotation written : annotations) {
      for (Annotation each : MetaAnnotations.expand(List.of(written))) {
        String text = null;
        if (each instanceof Refined refined) {
          text = refined.value().isEmpty() ? " " : refined.value();
        } else {
          text = Constraints.predicate(each, raw);
          text = text != null && isSampled(annotations, use) ? null : text;
        }
        if (text != null && said.add(text)) {
          texts.add(new SpecText(MetaAnnotations.name(written) + " on " + place, text));
        }
      }
    }
    String alphabet = Alphabet.predicate(MetaAnnotations.expand(annotations), raw);
    if (alphabet != null) {
      texts.add(new SpecText("the character annotations on " + place, alphabet));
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
  public Bounds scope(List<Annotation> annotations, String place) {
    return Scopes.bounds(Scopes.among(annotations), place);
  }

  @Override
  public List<SpecText> definitions(Class<?> dataType) {
    return SpecsReader.on(dataType);
  }

  private boolean isSampled(List<Annotation> annotations, TypeUse use) {
    return adapter(annotations, use.raw()) == null && plain.derive(use) instanceof OpaqueType;
  }
}
