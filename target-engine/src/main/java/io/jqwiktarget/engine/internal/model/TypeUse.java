package io.jqwiktarget.engine.internal.model;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Java type at one place in a program, with what is said of it there.
 *
 * @param arguments the type arguments, or the element type of an array
 * @param refinements each a type or a bare predicate; all must hold
 * @param adapter the adapter for this place alone, such as a decimal's scale
 * @param scope the bounds for this place alone, which count where it is a field
 * @param annotations as written, for the filler of a type that cannot be enumerated
 */
public record TypeUse(
    Class<?> raw,
    List<TypeUse> arguments,
    List<SpecText> refinements,
    boolean nullable,
    @Nullable Targetable<?> adapter,
    Bounds scope,
    List<Annotation> annotations)
    implements WrittenType {

  /** A type of which nothing is said. */
  public static TypeUse of(Class<?> raw, TypeUse... arguments) {
    List<TypeUse> inner =
        raw.isArray() && arguments.length == 0
            ? List.of(of(raw.getComponentType()))
            : List.of(arguments);
    return new TypeUse(raw, inner, List.of(), false, null, Bounds.DEFAULT, List.of());
  }

  public TypeUse withRefinements(List<SpecText> texts) {
    return new TypeUse(raw, arguments, texts, nullable, adapter, scope, annotations);
  }
}
