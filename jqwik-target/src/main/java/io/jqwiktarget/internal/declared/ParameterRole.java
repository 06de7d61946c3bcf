package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.constraints.UseType;

/** Who supplies a parameter. */
public enum ParameterRole {
  /** The engine. */
  REFINED,
  /** One of jqwik's arbitraries. */
  ORDINARY,
  /** A hook, as for a {@code Reporter}. */
  RESOLVED;

  /** Throws where the parameter's annotations are at odds. */
  public static ParameterRole of(Parameter parameter, AnnotationContext site) {
    TypeScan written = new TypeScan(site.typeVariables()).add(parameter);
    List<ForAll> forAll = MetaAnnotations.find(parameter, ForAll.class);
    ParameterRole role;
    if (forAll.isEmpty()) {
      if (written.hasRefined()) {
        throw misuse(parameter, "has @Refined but no @ForAll, so nothing generates it. Add it.");
      }
      role = RESOLVED;
    } else if (!written.hasRefined()) {
      boolean isOurs =
          !hasOwnArbitrary(parameter)
              && (written.namesRefinedClass() || isLeftToValid(parameter, written, site));
      role = isOurs ? REFINED : ORDINARY;
    } else if (namesArbitrary(forAll.get(0))) {
      throw misuse(
          parameter,
          "has both @Refined and an arbitrary of its own in @ForAll. Remove one, or return a "
              + "RefinedArbitrary from the provider.");
    } else {
      role = REFINED;
    }
    if (role != REFINED && parameter.getAnnotationsByType(Scope.class).length > 0) {
      throw misuse(
          parameter, "has @Scope, which bounds only refined values. Add @Refined, or remove it.");
    }
    return role;
  }

  /** Whether it has Bean Validation's {@code @Valid}, and nothing of the user's serves it. */
  private static boolean isLeftToValid(
      Parameter parameter, TypeScan written, AnnotationContext site) {
    return written.annotations().stream()
            .anyMatch(each -> each.annotationType().getName().equals("jakarta.validation.Valid"))
        && !written.has(UseType.class)
        && !UserProviders.serve(parameter, site);
  }

  static boolean hasOwnArbitrary(Parameter parameter) {
    return MetaAnnotations.find(parameter, ForAll.class).stream()
            .anyMatch(ParameterRole::namesArbitrary)
        || new TypeScan(Map.of()).add(parameter).has(From.class);
  }

  private static boolean namesArbitrary(ForAll forAll) {
    return !forAll.value().equals(ForAll.NO_VALUE)
        || forAll.supplier() != ArbitrarySupplier.NONE.class;
  }

  private static TargetException misuse(Parameter parameter, String what) {
    return new TargetException("The parameter " + parameter.getName() + " " + what);
  }
}
