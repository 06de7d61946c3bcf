package io.jqwiktarget.engine.internal.model;

import io.jqwiktarget.engine.adapter.Targetable;
import java.util.ArrayList;
import java.util.List;

/**
 * A field, a parameter or a result, or a type argument within its type.
 *
 * @param declaration a field's {@link #ofField class and name}, or else the whole {@link TypeUse}
 * @param arguments the positions of the type arguments that lead there, outermost first
 */
public record DeclaredPlace(Object declaration, List<Integer> arguments) {
  public static DeclaredPlace ofField(Class<?> owner, String name) {
    return new DeclaredPlace(List.of(owner, name), List.of());
  }

  public static DeclaredPlace of(TypeUse parameter) {
    return new DeclaredPlace(parameter, List.of());
  }

  public DeclaredPlace argument(int position) {
    List<Integer> deeper = new ArrayList<>(arguments);
    deeper.add(position);
    return new DeclaredPlace(declaration, List.copyOf(deeper));
  }

  /** The type of the declaration, with an adapter in this place if it fits there. */
  public TypeUse adapt(TypeUse declared, Targetable<?> adapter) {
    return adapt(declared, 0, adapter);
  }

  private TypeUse adapt(TypeUse use, int level, Targetable<?> adapter) {
    List<TypeUse> inner = new ArrayList<>(use.arguments());
    boolean isHere = level == arguments.size();
    if (!isHere && arguments.get(level) < inner.size()) {
      inner.set(arguments.get(level), adapt(inner.get(arguments.get(level)), level + 1, adapter));
    }
    return new TypeUse(
        use.raw(),
        List.copyOf(inner),
        use.refinements(),
        use.nullable(),
        isHere && use.raw() == adapter.type() ? adapter : use.adapter(),
        use.scope(),
        use.annotations());
  }
}
