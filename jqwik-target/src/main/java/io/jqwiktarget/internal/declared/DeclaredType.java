package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.reflect.AnnotatedType;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.providers.TypeUsage;

/**
 * A refined type that stands alone, outside a property's parameters.
 *
 * @param refinements what is said of it beyond its annotations
 * @param definitions nearer than those of the site, as are the adapters
 */
public record DeclaredType(
    TypeUsage type,
    AnnotationContext site,
    List<SpecText> refinements,
    List<SpecText> definitions,
    List<Targetable<?>> adapters) {

  /** A type of which only its annotations speak. */
  public static DeclaredType of(TypeUsage type, AnnotationContext site) {
    return new DeclaredType(type, site, List.of(), List.of(), List.of());
  }

  /** What the annotations on the type and around it say. */
  public Bounds annotatedBounds() {
    List<Scope> scopes = new ArrayList<>(Scopes.among(type.getAnnotations()));
    scopes.addAll(site.scopes());
    return Scopes.bounds(scopes, place());
  }

  /** A contract with this type as its one parameter, to be generated within these bounds. */
  public Contract compile(Bounds bounds) {
    TypeScan scan = new TypeScan(site.typeVariables());
    scan(type, scan);
    Compiler compiler = new Compiler(site, scan, definitions, adapters);
    TypeUse use = read(type, compiler);
    compiler.audit(use, place(), bounds);
    List<SpecText> texts = new ArrayList<>(refinements);
    texts.addAll(use.refinements());
    return compiler.compile(
        List.of(new Declaration("value", use.withRefinements(texts), true)), null);
  }

  private String place() {
    return type.getRawType().getSimpleName();
  }

  private static void scan(TypeUsage usage, TypeScan scan) {
    AnnotatedType annotated = usage.getAnnotatedType();
    if (annotated != null) {
      scan.add(usage.getAnnotations(), annotated);
    } else {
      scan.addClass(usage.getRawType());
      usage.getTypeArguments().forEach(argument -> scan(argument, scan));
    }
  }

  private TypeUse read(TypeUsage usage, Compiler compiler) {
    AnnotatedType annotated = usage.getAnnotatedType();
    if (annotated != null) {
      return compiler.read(annotated, usage.getAnnotations(), place());
    }
    List<TypeUse> arguments =
        usage.getComponentType().map(List::of).orElseGet(usage::getTypeArguments).stream()
            .map(argument -> read(argument, compiler))
            .toList();
    return compiler.assemble(usage.getRawType(), arguments, usage.getAnnotations(), place());
  }
}
