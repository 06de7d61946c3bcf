package io.jqwiktarget.engine.internal.validation;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Nullness;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Where a value stands within a validated one.
 *
 * @param mayBeNull whether Java and the nullness annotations allow null here
 * @param isNullMarked whether a type here is non-null unless it says otherwise
 */
record ValuePlace(
    Place place, TypeUse use, DeclaredPlace declared, boolean mayBeNull, boolean isNullMarked) {
  static ValuePlace ofRoot(Place place, TypeUse use) {
    return new ValuePlace(place, use, DeclaredPlace.of(use), use.nullable(), false);
  }

  static ValuePlace ofField(Place object, Class<?> owner, Field field) {
    boolean isNullMarked = isNullMarked(owner);
    return new ValuePlace(
        object.field(field.name(), field.type()),
        field.declared(),
        DeclaredPlace.ofField(owner, field.name()),
        allowsNull(field.declared(), isNullMarked),
        isNullMarked);
  }

  /** A type argument of the container or optional here. */
  ValuePlace argument(int position, Place at) {
    TypeUse argument =
        position < use.arguments().size()
            ? use.arguments().get(position)
            : TypeUse.of(at.type().raw());
    boolean fits = type() instanceof ContainerType container && container.acceptsNull(position);
    return new ValuePlace(
        at,
        argument,
        declared.argument(position),
        fits && allowsNull(argument, isNullMarked),
        isNullMarked);
  }

  JavaType type() {
    return place.type();
  }

  boolean isArgument() {
    return !declared.arguments().isEmpty();
  }

  /** Whether the value is the JDK's own, and holds nothing that a validator could go into. */
  boolean isPlainValue() {
    Class<?> raw = type().raw();
    return Types.isJdk(raw)
        && !raw.isArray()
        && raw.getTypeParameters().length == 0
        && (!(type() instanceof OpaqueType) || Modifier.isFinal(raw.getModifiers()));
  }

  /** Whether every validator finds the same elements in the container here as the engine does. */
  boolean hasStandardElements() {
    Class<?> raw = type().raw();
    if (raw.isArray() || Types.isJdk(raw)) {
      return true;
    }
    int arity = raw.getTypeParameters().length;
    boolean isMap =
        type() instanceof ContainerType container && container.kind() == ContainerType.Kind.MAP;
    return isMap
        ? Map.class.isAssignableFrom(raw) && arity == 2
        : Iterable.class.isAssignableFrom(raw) && arity == 1;
  }

  private static boolean allowsNull(TypeUse use, boolean isNullMarked) {
    Nullness said = Nullness.of(use.annotations());
    return said == Nullness.NULLABLE || (said == Nullness.UNMARKED && !isNullMarked);
  }

  /** JSpecify's default, which the nearest class, package or module sets. */
  private static boolean isNullMarked(Class<?> owner) {
    List<AnnotatedElement> around = new ArrayList<>();
    for (Class<?> type = owner; type != null; type = type.getEnclosingClass()) {
      around.add(type);
    }
    around.add(owner.getPackage());
    around.add(owner.getModule());
    for (AnnotatedElement element : around) {
      for (Annotation annotation : element.getDeclaredAnnotations()) {
        String name = annotation.annotationType().getSimpleName();
        if (name.equals("NullMarked") || name.equals("NullUnmarked")) {
          return name.equals("NullMarked");
        }
      }
    }
    return false;
  }
}
