package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Adapters;
import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.Engine;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.ContractBuilder;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The definitions and adapters that reach some declarations. */
final class VisibleDefinitions {
  private final AnnotationContext site;
  private final List<Targetable<?>> chosen;
  private final List<List<SpecText>> layers = new ArrayList<>();

  /** The definitions and adapters given here are nearer than those of the site. */
  VisibleDefinitions(
      AnnotationContext site,
      TypeScan scan,
      List<SpecText> definitions,
      List<Targetable<?>> adapters) {
    this.site = site;
    Placements.checkDeclarations(scan.intoClasses());
    Set<Adapters> registered = new LinkedHashSet<>(site.adapters());
    scan.classes().forEach(type -> registered.addAll(MetaAnnotations.find(type, Adapters.class)));
    // Of two for one type, the model takes the earlier.
    chosen = new ArrayList<>(adapters);
    site.fixed().forEach(fixed -> chosen.addAll(FixedReader.adapters(fixed, site.classes())));
    for (Adapters each : registered) {
      List.of(each.value()).forEach(type -> chosen.add(instantiate(type)));
      if (each.decimalScale() != Scope.UNSET) {
        chosen.add(Targetables.bigDecimal(each.decimalScale()));
      }
    }
    layers.add(definitions);
    layers.addAll(site.layers());
    layers.add(SpecsReader.behind(scan.annotations()));
  }

  ContractBuilder newContract() {
    ContractBuilder builder = Engine.newContract(chosen, site.typeVariables());
    site.classes().forEach(builder::lookBeside);
    return builder;
  }

  /** Nearest first. */
  List<List<SpecText>> layers() {
    return layers;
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
