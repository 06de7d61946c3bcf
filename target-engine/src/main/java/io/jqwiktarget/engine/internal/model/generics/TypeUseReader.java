package io.jqwiktarget.engine.internal.model.generics;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.Nullness;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.UnboundType;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns a reflected type, with its annotations, into a {@link TypeUse}. */
public final class TypeUseReader {
  private final AnnotationReader meanings;

  public TypeUseReader(AnnotationReader meanings) {
    this.meanings = meanings;
  }

  public TypeUse read(
      AnnotatedType type,
      List<Annotation> onDeclaration,
      Map<TypeVariable<?>, TypeUse> bindings,
      String place) {
    return read(type, onDeclaration, Map.of(), bindings, place);
  }

  /** With more annotations, by their type paths in a class file. */
  public TypeUse read(
      AnnotatedType type,
      List<Annotation> onDeclaration,
      Map<String, Annotation> unseen,
      Map<TypeVariable<?>, TypeUse> bindings,
      String place) {
    return new Reading(unseen, bindings, place).whole(type, onDeclaration, "");
  }

  private final class Reading {
    private final Map<String, Annotation> unseen;
    private final Map<TypeVariable<?>, TypeUse> bindings;
    private final String place;

    Reading(Map<String, Annotation> unseen, Map<TypeVariable<?>, TypeUse> bindings, String place) {
      this.unseen = unseen;
      this.bindings = bindings;
      this.place = place;
    }

    /** What is written before an array type lands on its elements too, but means the array. */
    TypeUse whole(AnnotatedType type, List<Annotation> outer, String path) {
      List<Annotation> annotations = new ArrayList<>();
      addNew(annotations, outer);
      addNew(annotations, List.of(type.getAnnotations()));
      if (unseen.containsKey(path)) {
        annotations.add(unseen.get(path));
      }
      if (type instanceof AnnotatedArrayType array) {
        List<Annotation> hoisted = new ArrayList<>();
        for (Annotation annotation : innermost(array).getAnnotations()) {
          if (outer.contains(annotation)
              || (!Nullness.asksForNull(annotation) && fitsParameter(annotation))) {
            hoisted.add(annotation);
          }
        }
        addNew(annotations, hoisted);
        return annotate(array(array, hoisted, path.concat("[")), annotations);
      }
      if (type instanceof AnnotatedWildcardType wildcard) {
        AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
        AnnotatedType[] bounds = lower.length > 0 ? lower : wildcard.getAnnotatedUpperBounds();
        return bounds.length == 0 || bounds[0].getType() == Object.class
            ? annotate(UnboundType.use("?", Object.class), annotations)
            : whole(bounds[0], annotations, path);
      }
      return annotate(bare(type, path), annotations);
    }

    private TypeUse array(AnnotatedArrayType array, List<Annotation> hoisted, String path) {
      AnnotatedType component = array.getAnnotatedGenericComponentType();
      List<Annotation> own = new ArrayList<>(List.of(component.getAnnotations()));
      if (unseen.get(path) instanceof Nullness.Marker marker && marker.isPartOfType()) {
        own.add(marker);
      }
      TypeUse element;
      if (component instanceof AnnotatedArrayType inner) {
        element = annotate(array(inner, hoisted, path.concat("[")), own);
      } else {
        own.removeAll(hoisted);
        element = annotate(bare(component, path), own);
      }
      // A generic array of a primitive binding is still an array of objects.
      Class<?> raw = component.getType() instanceof Class<?> c ? c : Types.box(element.raw());
      return TypeUse.of(raw.arrayType(), element);
    }

    private TypeUse bare(AnnotatedType type, String path) {
      if (type.getType() instanceof TypeVariable<?> variable) {
        TypeUse bound = bindings.get(variable);
        return bound != null ? bound : UnboundType.use(variable.getName(), Types.erase(variable));
      }
      List<TypeUse> arguments = new ArrayList<>();
      if (type instanceof AnnotatedParameterizedType applied) {
        for (AnnotatedType argument : applied.getAnnotatedActualTypeArguments()) {
          arguments.add(whole(argument, List.of(), path + arguments.size() + ";"));
        }
      }
      return TypeUse.of(Types.erase(type.getType()), arguments.toArray(new TypeUse[0]));
    }

    private TypeUse annotate(TypeUse use, List<Annotation> annotations) {
      if (annotations.isEmpty()) {
        return use;
      }
      boolean nullable = use.nullable() || meanings.nullable(annotations);
      for (Annotation annotation : annotations) {
        nullable |= Nullness.asksForNull(annotation);
      }
      List<SpecText> refinements = new ArrayList<>(use.refinements());
      refinements.addAll(meanings.refinements(annotations, use, place));
      Targetable<?> adapter = meanings.adapter(annotations, use.raw());
      List<Annotation> all = new ArrayList<>(use.annotations());
      addNew(all, annotations);
      return new TypeUse(
          use.raw(),
          use.arguments(),
          List.copyOf(refinements),
          nullable && !use.raw().isPrimitive(),
          adapter != null ? adapter : use.adapter(),
          meanings.scope(annotations, place),
          List.copyOf(all));
    }
  }

  private static AnnotatedType innermost(AnnotatedType type) {
    return type instanceof AnnotatedArrayType array
        ? innermost(array.getAnnotatedGenericComponentType())
        : type;
  }

  private static void addNew(List<Annotation> to, List<Annotation> more) {
    for (Annotation annotation : more) {
      if (!to.contains(annotation)) {
        to.add(annotation);
      }
    }
  }

  private static boolean fitsParameter(Annotation annotation) {
    Target target = annotation.annotationType().getAnnotation(Target.class);
    return target == null || List.of(target.value()).contains(ElementType.PARAMETER);
  }
}
