package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.lang.reflect.TypeVariable;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Refuses a {@link Refined} that Java allows where it stands, but that nothing would read. */
final class Placements {
  private Placements() {}

  /** Checks the declarations of the classes and type variables that were found. */
  static void checkDeclarations(TypeScan scan) {
    for (Class<?> type : scan.classes()) {
      if (!Annotations.find(type, Refined.class).isEmpty()) {
        throw ignored(
            "the class " + type.getSimpleName(),
            "Put it on the fields or components, or name the type in @Specs and refine each use.");
      }
    }
    for (TypeVariable<?> variable : scan.typeVariables()) {
      TypeScan declaration = new TypeScan(Map.of());
      for (AnnotatedType bound : variable.getAnnotatedBounds()) {
        declaration.add(Annotations.on(variable), bound);
      }
      if (declaration.hasRefined()) {
        throw ignored(
            "the declaration of the type variable " + variable.getName(),
            "Put it where the variable is used, or on its type argument.");
      }
    }
  }

  /** Checks that the fields say all that the parameters do through which a class is built. */
  static void checkCreators(Class<?> type, Constructor derived) {
    Set<Annotation> onFields = new HashSet<>();
    derived.fields().forEach(field -> collect(field.declared(), onFields));
    for (Executable creator : TypeScan.creators(type)) {
      for (Parameter parameter : creator.getParameters()) {
        Set<Annotation> written = new TypeScan(Map.of()).add(parameter).annotations();
        if (!onFields.containsAll(Annotations.find(written, Refined.class))) {
          throw ignored(
              "the parameter %s that builds a %s".formatted(parameter.getName(), derived.name()),
              "Put it on the field.");
        }
      }
    }
  }

  private static void collect(TypeUse use, Set<Annotation> annotations) {
    annotations.addAll(Annotations.expand(use.annotations()));
    use.arguments().forEach(argument -> collect(argument, annotations));
  }

  private static TargetException ignored(String place, String advice) {
    return new TargetException("@Refined on %s would be ignored. %s".formatted(place, advice));
  }
}
