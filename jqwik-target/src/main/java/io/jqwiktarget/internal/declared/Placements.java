package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UseType;

/** Refuses an annotation that Java allows where it stands, but that nothing would read. */
final class Placements {
  private Placements() {}

  /** Checks the declarations of the classes and type variables that were found. */
  static void checkDeclarations(TypeScan scan) {
    scan.classes().forEach(Placements::checkClass);
    for (TypeVariable<?> variable : scan.typeVariables()) {
      TypeScan declaration = new TypeScan(Map.of());
      for (AnnotatedType bound : variable.getAnnotatedBounds()) {
        declaration.add(MetaAnnotations.on(variable), bound);
      }
      if (declaration.hasRefined()) {
        throw ignored(
            "@Refined",
            "the declaration of the type variable " + variable.getName(),
            "Put it where the variable is used, or on its type argument.");
      }
    }
  }

  /** Checks a generated class and its supertypes, of whose annotations only the fields' count. */
  static void checkGenerated(
      Class<?> owner, String constructor, Map<String, WrittenType> fields, Bounds bounds) {
    for (Class<?> type : AnnotationContext.hierarchy(owner)) {
      checkClass(type);
      checkScopes(MetaAnnotations.on(type), "the class " + type.getSimpleName(), bounds);
      checkGetters(type, constructor, fields);
      checkInterfaces(type);
    }
    if (!owner.isEnum() && owner.getSimpleName().equals(constructor)) {
      checkCreators(owner, fields.values(), bounds);
    }
  }

  /** Checks the scopes at one place in a generated parameter. */
  static void checkScopes(Collection<Annotation> written, AnnotationReader.Place place) {
    switch (place.kind()) {
      case PARAMETER -> {}
      case FIELD -> checkFieldScopes(written, place.name());
      case TYPE_ARGUMENT ->
          checkScopes(written, "a type argument of " + place.name(), place.bounds());
      case FUNCTION_RESULT -> checkScopes(written, place.name(), place.bounds());
    }
  }

  /** Checks that scopes inside a generated type ask for nothing but the bounds of the whole. */
  private static void checkScopes(Collection<Annotation> written, String place, Bounds bounds) {
    for (Scope scope : Scopes.among(written)) {
      if (!Scopes.isInForce(scope, bounds)) {
        throw ignored(
            "@Scope",
            place,
            "Put it on a field or a record component, the parameter or the property.");
      }
    }
  }

  private static void checkFieldScopes(Collection<Annotation> written, String place) {
    for (Scope scope : Scopes.among(written)) {
      if (scope.seconds() != Scope.UNSET) {
        throw ignored(
            "@Scope(seconds)", place, "It limits a whole run, so put it on the property.");
      }
    }
  }

  private static void checkClass(Class<?> type) {
    if (!MetaAnnotations.find(type, Refined.class).isEmpty()) {
      throw ignored(
          "@Refined",
          "the class " + type.getSimpleName(),
          "Put it on the fields or components, or name the type in @Specs and refine each use.");
    }
  }

  private static void checkInterfaces(Class<?> type) {
    for (AnnotatedType implemented : type.getAnnotatedInterfaces()) {
      if (new TypeScan(Map.of()).add(List.of(), implemented).hasRefined()) {
        throw ignored(
            "@Refined",
            "an interface that %s names".formatted(type.getSimpleName()),
            "Put it on the fields or components.");
      }
    }
  }

  /** Checks that the fields say all that the parameters do through which a class is built. */
  private static void checkCreators(Class<?> owner, Collection<WrittenType> fields, Bounds bounds) {
    for (Executable creator : TypeScan.creators(owner)) {
      // Each annotation of a field answers for one parameter only.
      List<Annotation> unmatched = new ArrayList<>();
      fields.forEach(field -> unmatched.addAll(within(field)));
      for (Parameter parameter : creator.getParameters()) {
        String place =
            "the parameter %s that builds a %s"
                .formatted(parameter.getName(), owner.getSimpleName());
        Set<Annotation> written = new TypeScan(Map.of()).add(parameter).annotations();
        checkScopes(
            written.stream().filter(each -> !unmatched.contains(each)).toList(), place, bounds);
        for (Annotation each : MetaAnnotations.expand(written)) {
          if (constrains(each) && !unmatched.remove(each)) {
            throw ignored(MetaAnnotations.name(each), place, "Put it on the field.");
          }
        }
      }
    }
  }

  private static void checkGetters(
      Class<?> type, String constructor, Map<String, WrittenType> fields) {
    for (Method method : readableMethods(type)) {
      for (Map.Entry<String, WrittenType> field : fields.entrySet()) {
        if (!isGetter(method, field.getKey())) {
          continue;
        }
        TypeScan written =
            new TypeScan(Map.of()).add(MetaAnnotations.on(method), method.getAnnotatedReturnType());
        if (!within(field.getValue())
            .containsAll(MetaAnnotations.find(written.annotations(), Refined.class))) {
          throw ignored(
              "@Refined",
              "the method %s.%s()".formatted(type.getSimpleName(), method.getName()),
              "Put it on the field or component %s.%s.".formatted(constructor, field.getKey()));
        }
      }
    }
  }

  private static List<Method> readableMethods(Class<?> type) {
    try {
      return List.of(type.getDeclaredMethods());
    } catch (LinkageError absent) {
      // A library's method may name a class that is not there, and its objects can still be built.
      return List.of();
    }
  }

  private static boolean isGetter(Method method, String field) {
    return method.getParameterCount() == 0
        && Stream.of("", "get", "is").anyMatch(p -> method.getName().equalsIgnoreCase(p + field));
  }

  private static boolean constrains(Annotation annotation) {
    return annotation instanceof Refined
        || (annotation.annotationType().getPackageName().equals(Size.class.getPackageName())
            && !(annotation instanceof UseType));
  }

  private static Set<Annotation> within(WrittenType use) {
    Set<Annotation> annotations = new HashSet<>(MetaAnnotations.expand(use.annotations()));
    use.arguments().forEach(argument -> annotations.addAll(within(argument)));
    return annotations;
  }

  private static TargetException ignored(String annotation, String place, String advice) {
    return new TargetException(
        "%s on %s would be ignored. %s".formatted(annotation, place, advice));
  }
}
