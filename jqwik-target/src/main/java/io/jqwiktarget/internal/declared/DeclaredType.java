package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.ContractBuilder;
import io.jqwiktarget.engine.spi.WrittenType;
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
  public CompiledContract compile(Bounds bounds) {
    TypeScan scan = new TypeScan(site.typeVariables());
    scan(type, scan);
    VisibleDefinitions visible = new VisibleDefinitions(site, scan, definitions, adapters);
    ContractBuilder builder = visible.newContract();
    builder.generate("value", place(), read(type, builder), refinements, bounds);
    return builder.compile(visible.layers());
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

  private WrittenType read(TypeUsage usage, ContractBuilder builder) {
    AnnotatedType annotated = usage.getAnnotatedType();
    if (annotated != null) {
      return builder.read(annotated, usage.getAnnotations(), place());
    }
    List<WrittenType> arguments =
        usage.getComponentType().map(List::of).orElseGet(usage::getTypeArguments).stream()
            .map(argument -> read(argument, builder))
            .toList();
    return builder.assemble(usage.getRawType(), arguments, usage.getAnnotations(), place());
  }
}
