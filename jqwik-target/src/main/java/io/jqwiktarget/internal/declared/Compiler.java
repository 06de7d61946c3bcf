package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Adapters;
import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.AnnotationReader;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles declarations with the definitions and adapters that reach them. */
final class Compiler {
  private final AnnotationContext site;
  private final JqwikAnnotations meanings;
  private final TypeModel model;
  private final TypeScan scan;
  private final List<List<SpecText>> layers = new ArrayList<>();

  /** The definitions and adapters given here are nearer than those of the site. */
  Compiler(
      AnnotationContext site,
      TypeScan scan,
      List<SpecText> definitions,
      List<Targetable<?>> adapters) {
    this.site = site;
    this.scan = scan.intoClasses();
    Placements.checkDeclarations(scan);
    Set<Adapters> registered = new LinkedHashSet<>(site.adapters());
    scan.classes().forEach(type -> registered.addAll(MetaAnnotations.find(type, Adapters.class)));
    // Of two for one type, the model takes the earlier.
    List<Targetable<?>> chosen = new ArrayList<>(adapters);
    for (Adapters each : registered) {
      List.of(each.value()).forEach(type -> chosen.add(instantiate(type)));
      if (each.decimalScale() != Scope.UNSET) {
        chosen.add(Targetables.bigDecimal(each.decimalScale()));
      }
    }
    meanings = new JqwikAnnotations(chosen);
    model = new TypeModel(meanings, chosen);
    layers.add(definitions);
    layers.addAll(site.layers());
  }

  TypeUse read(AnnotatedType type, List<Annotation> onDeclaration, String place) {
    return read(model, type, onDeclaration, place);
  }

  /** Reads the type of a value that jqwik supplies, whose annotations are jqwik's business. */
  TypeUse readPlain(AnnotatedType type, String place) {
    return read(new TypeModel(AnnotationReader.NONE, List.of()), type, List.of(), place);
  }

  /** Makes a type that was put together in code, and so has no declaration to read. */
  TypeUse assemble(
      Class<?> raw, List<TypeUse> arguments, List<Annotation> annotations, String place) {
    TypeUse bare = TypeUse.of(raw, arguments.toArray(TypeUse[]::new));
    return new TypeUse(
        raw,
        arguments,
        meanings.refinements(annotations, bare, place),
        meanings.nullable(annotations),
        meanings.adapter(annotations, raw),
        Bounds.DEFAULT,
        annotations);
  }

  void audit(TypeUse generated, String place, Bounds bounds) {
    new ConstraintAudit(model, scan, bounds).check(generated, place);
  }

  Contract compile(List<Declaration> parameters, @Nullable TypeUse result) {
    List<List<SpecText>> all = new ArrayList<>(layers);
    // Read last, as the audits add to the scan.
    all.add(SpecsReader.behind(scan.intoClasses().annotations()));
    return Contracts.compile(model, all, parameters, result);
  }

  private TypeUse read(
      TypeModel reader, AnnotatedType type, List<Annotation> onDeclaration, String place) {
    Map<TypeVariable<?>, TypeUse> bindings = new HashMap<>();
    site.typeVariables()
        .forEach(
            (variable, bound) ->
                bindings.put(variable, reader.read(bound, List.of(), bindings, place)));
    return reader.read(type, onDeclaration, bindings, place);
  }

  private static Targetable<?> instantiate(Class<? extends Targetable<?>> type) {
    try {
      Constructor<? extends Targetable<?>> constructor = type.getDeclaredConstructor();
      constructor.trySetAccessible();
      return constructor.newInstance();
    } catch (InvocationTargetException thrown) {
      throw new TargetException(
          "The constructor of the adapter %s threw %s."
              .formatted(type.getSimpleName(), thrown.getCause()),
          thrown.getCause());
    } catch (ReflectiveOperationException unusable) {
      throw new TargetException(
          ("@Adapters cannot create %s. Make it a top-level or static class with a constructor "
                  + "that takes no arguments.")
              .formatted(type.getSimpleName()));
    }
  }
}
