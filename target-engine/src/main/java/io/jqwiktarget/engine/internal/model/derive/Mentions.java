package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.container.ContainerClass;
import io.jqwiktarget.engine.internal.model.scalar.MentionedScalars;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The places whose values a spec mentions, among those of the types that are otherwise sampled.
 * Until a spec mentions one, all places of such a type are alike. From then on each has a type of
 * its own, by which typing can tell which place it has met.
 *
 * @param places null until the first mention
 * @param step a step of the scope that is a decimal, which gives a scale to those that have none
 */
record Mentions(@Nullable Set<DeclaredPlace> places, @Nullable String step) {
  static final Mentions NONE = new Mentions(null, null);

  /**
   * Stands where an adapter would, and so goes with a type argument to the fields that it types.
   */
  record Mark(Class<?> type, DeclaredPlace place) implements Targetable.Data<Object> {
    @Override
    public List<Variant> constructors() {
      return List.of();
    }
  }

  /** A declared type, with a mark on each part of it that a mention would number. */
  TypeUse mark(TypeUse use, DeclaredPlace place, AdapterRegistry adapters) {
    if (places == null) {
      return use;
    }
    List<TypeUse> arguments = new ArrayList<>();
    for (TypeUse argument : use.arguments()) {
      arguments.add(mark(argument, place.argument(arguments.size()), adapters));
    }
    boolean marked = isNumberable(use) && adapters.find(use) == null;
    return new TypeUse(
        use.raw(),
        arguments,
        use.refinements(),
        use.nullable(),
        marked ? new Mark(use.raw(), place) : use.adapter(),
        use.scope(),
        use.annotations());
  }

  /**
   * A declared type, in which each mentioned part has the constraints that sampling would have
   * obeyed as refinements.
   */
  TypeUse constrain(TypeUse use, DeclaredPlace place, AnnotationReader reader, String name) {
    if (places == null) {
      return use;
    }
    List<TypeUse> arguments = new ArrayList<>();
    for (TypeUse argument : use.arguments()) {
      arguments.add(constrain(argument, place.argument(arguments.size()), reader, name));
    }
    List<SpecText> refinements = new ArrayList<>(use.refinements());
    if (places.contains(place)) {
      refinements.addAll(reader.constraints(use.annotations(), use, name));
    }
    return new TypeUse(
        use.raw(),
        arguments,
        refinements,
        use.nullable(),
        use.adapter(),
        use.scope(),
        use.annotations());
  }

  /** The part of a sampled type that keeps it from being enumerated, if a mention can mend that. */
  @Nullable TypeUse sampledPart(TypeUse use) {
    if (isNumberable(use)) {
      return use;
    }
    ContainerClass container = ContainerClass.of(use.raw());
    return container != null && !use.arguments().isEmpty()
        ? sampledPart(use.arguments().get(0))
        : null;
  }

  /** Null if that changes nothing. */
  @Nullable Mentions with(TypeUse part) {
    if (places == null) {
      return new Mentions(Set.of(), step);
    }
    Set<DeclaredPlace> more = new HashSet<>(places);
    return part.adapter() instanceof Mark mark && more.add(mark.place())
        ? new Mentions(more, step)
        : null;
  }

  boolean has(Mark mark) {
    return places != null && places.contains(mark.place());
  }

  /** The adapter for a decimal that has a step and no scale. */
  @Nullable Targetable<?> decimals(TypeUse use) {
    String text = use.scope().step().orElse(step);
    return use.raw() == BigDecimal.class && text != null && isDecimal(text)
        ? Targetables.bigDecimal(Math.max(0, new BigDecimal(text).scale()))
        : null;
  }

  static boolean isDecimal(String step) {
    return step.matches("\\d*\\.?\\d+");
  }

  private boolean isNumberable(TypeUse use) {
    return MentionedScalars.of(use.raw()) != null || decimals(use) != null;
  }
}
