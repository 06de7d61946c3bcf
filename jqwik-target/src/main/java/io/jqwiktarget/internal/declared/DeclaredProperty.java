package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.run.Problem;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.FromData;
import net.jqwik.api.domains.Domain;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations of one property method ask for.
 *
 * @param roles one for each parameter, as are the bounds
 * @param timeLimit null where the run goes on to the end
 */
public record DeclaredProperty(
    Method method,
    List<Role> roles,
    Contract contract,
    List<Bounds> bounds,
    @Nullable Duration timeLimit) {

  /** Null for a property that uses no refinement. Throws for one that misuses them. */
  public static @Nullable DeclaredProperty read(Method method, AnnotationContext site) {
    List<Role> roles = Stream.of(method.getParameters()).map(each -> Role.of(each, site)).toList();
    if (roles.contains(Role.REFINED)) {
      Problem.warmUp();
    }
    checkUse(method, roles.contains(Role.REFINED));
    return roles.contains(Role.REFINED) || refinesResult(method)
        ? compile(method, site, roles)
        : null;
  }

  /** Whether it has {@link Returns}, or a refinement written in its return type. */
  public static boolean refinesResult(Method method) {
    return method.isAnnotationPresent(Returns.class)
        || new TypeScan(AnnotationContext.NOWHERE.typeVariables())
            .add(MetaAnnotations.on(method), method.getAnnotatedReturnType())
            .hasRefined();
  }

  /** The indices of the parameters in a role. */
  public List<Integer> indices(Role role) {
    return IntStream.range(0, roles.size()).filter(i -> roles.get(i) == role).boxed().toList();
  }

  /** Whether a refined parameter depends on this ordinary one. */
  public boolean isGiven(int index) {
    return contract.parameters().get(index).role() == Binding.Role.GIVEN;
  }

  /** What messages call some parameters together. */
  public String names(List<Integer> indices) {
    Parameter[] parameters = method.getParameters();
    return String.join(", ", indices.stream().map(i -> parameters[i].getName()).toList());
  }

  private static void checkUse(Method method, boolean refined) {
    if (refinesResult(method) && method.getReturnType() == void.class) {
      throw new TargetException(
          "@Returns checks what the method returns, but it is void. Return the result.");
    }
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
        && Stream.of(method.getParameters()).noneMatch(Role::hasOwnArbitrary);
  }

  private static DeclaredProperty compile(Method method, AnnotationContext site, List<Role> roles) {
    Parameter[] parameters = method.getParameters();
    TypeScan scan = new TypeScan(site.typeVariables());
    Stream.of(parameters).forEach(scan::add);
    scan.add(List.of(), method.getAnnotatedReturnType());
    Compiler compiler = new Compiler(site, scan, List.of(), List.of());
    List<Declaration> declarations = new ArrayList<>();
    List<Bounds> bounds = new ArrayList<>();
    for (int i = 0; i < parameters.length; i++) {
      Parameter parameter = parameters[i];
      String name = parameter.getName();
      boolean refined = roles.get(i) == Role.REFINED;
      TypeUse type =
          refined
              ? compiler.read(parameter.getAnnotatedType(), MetaAnnotations.on(parameter), name)
              : compiler.readPlain(parameter.getAnnotatedType(), name);
      bounds.add(refined ? Scopes.bounds(site.inside(parameter).scopes(), name) : Bounds.DEFAULT);
      if (refined) {
        compiler.audit(type, name, bounds.get(i));
      }
      declarations.add(new Declaration(parameter.isNamePresent() ? name : null, type, refined));
    }
    Contract contract = compiler.compile(declarations, result(method, compiler));
    DeclaredProperty property =
        new DeclaredProperty(method, roles, contract, bounds, timeLimit(method, site));
    for (int index : property.indices(Role.RESOLVED)) {
      if (property.isGiven(index)) {
        throw new TargetException(
            "A refinement names %s, which has no value until the try starts. Give it @ForAll."
                .formatted(parameters[index].getName()));
      }
    }
    return property;
  }

  private static @Nullable TypeUse result(Method method, Compiler compiler) {
    if (!refinesResult(method)) {
      return null;
    }
    String place = method.getName();
    TypeUse type =
        compiler.read(method.getAnnotatedReturnType(), MetaAnnotations.on(method), place);
    List<SpecText> texts = new ArrayList<>(type.refinements());
    Returns returns = method.getAnnotation(Returns.class);
    if (returns != null) {
      texts.add(0, new SpecText("@Returns on " + place, returns.value()));
    }
    return type.withRefinements(texts);
  }

  private static @Nullable Duration timeLimit(Method method, AnnotationContext site) {
    List<Scope> scopes = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      scopes.addAll(Scopes.on(parameter));
    }
    scopes.addAll(site.scopes());
    return Scopes.timeLimit(scopes);
  }
}
