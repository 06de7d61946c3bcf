package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.Engine;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.ContractBuilder;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.FromData;
import net.jqwik.api.domains.Domain;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations of one property method ask for.
 *
 * @param roles one for each parameter
 * @param timeLimit null where the run goes on to the end
 */
public record DeclaredProperty(
    Method method,
    List<ParameterRole> roles,
    CompiledContract contract,
    @Nullable Duration timeLimit) {

  /** Null for a property that uses no refinement. Throws for one that misuses them. */
  public static @Nullable DeclaredProperty read(Method method, AnnotationContext site) {
    List<ParameterRole> roles = roles(method, site);
    if (roles.contains(ParameterRole.REFINED)) {
      Engine.warmUp();
    }
    checkUse(method, roles.contains(ParameterRole.REFINED));
    return roles.contains(ParameterRole.REFINED) || refinesResult(method)
        ? compile(method, site, SharedScopes.forOthers(method, site))
        : null;
  }

  static List<ParameterRole> roles(Method method, AnnotationContext site) {
    return Stream.of(method.getParameters()).map(each -> ParameterRole.of(each, site)).toList();
  }

  /** Whether it has {@link Returns}, or a refinement written in its return type. */
  public static boolean refinesResult(Method method) {
    return method.isAnnotationPresent(Returns.class)
        || new TypeScan(AnnotationContext.NOWHERE.typeVariables())
            .add(MetaAnnotations.on(method), method.getAnnotatedReturnType())
            .hasRefined();
  }

  /** The indices of the parameters in a role. */
  public List<Integer> indices(ParameterRole role) {
    return IntStream.range(0, roles.size()).filter(i -> roles.get(i) == role).boxed().toList();
  }

  /** What messages call some parameters together. */
  public String names(List<Integer> indices) {
    Parameter[] parameters = method.getParameters();
    return String.join(", ", indices.stream().map(i -> parameters[i].getName()).toList());
  }

  private static void checkUse(Method method, boolean refined) {

    if (!refined && method.getAnnotationsByType(Scope.class).length > 0 && isPlain(method)) {
      throw new TargetException(
          "@Scope bounds only refined parameters, and there is none. Add @Refined, or remove it.");
    }
    if (refined && !MetaAnnotations.find(method, FromData.class).isEmpty()) {
      throw new TargetException(
          "@FromData supplies every parameter, so @Refined would be ignored. Remove one of them.");
    }
  }

  /** Whether it has no refined result, and names no arbitrary, which might be a refined one. */
  private static boolean isPlain(Method method) {
    return !refinesResult(method)
        && MetaAnnotations.find(method, Domain.class).isEmpty()
        && Stream.of(method.getParameters()).noneMatch(ParameterRole::hasOwnArbitrary);
  }

  /** Each {@code at} or {@code step} that has one of the ignored values is left out. */
  static DeclaredProperty compile(Method method, AnnotationContext site, Set<String> ignored) {
    List<ParameterRole> roles = roles(method, site);
    Parameter[] parameters = method.getParameters();
    TypeScan scan = new TypeScan(site.typeVariables());
    Stream.of(parameters).forEach(scan::add);
    scan.add(List.of(), method.getAnnotatedReturnType());
    VisibleDefinitions visible = new VisibleDefinitions(site, scan, List.of(), List.of());
    ContractBuilder builder = visible.newContract();
    builder.requireReadable(method);
    for (int i = 0; i < parameters.length; i++) {
      Parameter parameter = parameters[i];
      String place = parameter.getName();
      String name = parameter.isNamePresent() ? place : null;
      if (roles.get(i) == ParameterRole.REFINED) {
        WrittenType type =
            builder.read(parameter.getAnnotatedType(), MetaAnnotations.on(parameter), place);
        Bounds bounds = Scopes.bounds(site.inside(parameter).scopes(), ignored, place);
        builder.generate(name, place, type, List.of(), bounds);
      } else {
        builder.supply(name, place, parameter.getAnnotatedType());
      }
    }
    if (refinesResult(method)) {
      declareResult(method, builder);
    }
    DeclaredProperty property =
        new DeclaredProperty(
            method, roles, builder.compile(visible.layers()), timeLimit(method, site, ignored));
    for (int index : property.indices(ParameterRole.RESOLVED)) {
      if (property.contract().isGiven(index)) {
        throw new TargetException(
            "A refinement names %s, which has no value until the try starts. Give it @ForAll."
                .formatted(parameters[index].getName()));
      }
    }
    return property;
  }

  private static void declareResult(Method method, ContractBuilder builder) {
    String place = method.getName();
    Returns returns = method.getAnnotation(Returns.class);
    builder.returns(
        builder.read(method.getAnnotatedReturnType(), MetaAnnotations.on(method), place),
        returns == null
            ? List.of()
            : List.of(new SpecText("@Returns on " + place, returns.value())));
  }

  private static @Nullable Duration timeLimit(
      Method method, AnnotationContext site, Set<String> ignored) {
    List<Scope> scopes = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      scopes.addAll(Scopes.on(parameter));
    }
    scopes.addAll(site.scopes());
    return Scopes.timeLimit(scopes, ignored);
  }
}
