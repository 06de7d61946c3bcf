package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.container.ContainerClass;
import io.jqwiktarget.engine.internal.model.data.JdkBlueprints;
import io.jqwiktarget.engine.internal.model.scalar.BuiltInScalar;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the adapter for a type: its use's own, a given one, a service, or a built-in one. */
final class AdapterRegistry {
  private final List<Targetable<?>> given;
  private @Nullable List<Targetable<?>> services;

  AdapterRegistry(List<Targetable<?>> given) {
    this.given = List.copyOf(given);
  }

  @Nullable Targetable<?> find(TypeUse use) {
    Class<?> raw = use.raw();
    Targetable<?> own = use.adapter();
    if (own != null && own.type() != raw) {
      throw new TargetException(
          "An adapter for %s was chosen where the type is %s. Put it on that type itself."
              .formatted(own.type().getSimpleName(), Types.name(use)));
    }
    Targetable<?> adapter = own != null ? own : among(given, raw);
    if (adapter == null && needsServices(raw)) {
      adapter = among(services(), raw);
    }
    boolean date = raw.getName().equals("java.time.LocalDate");
    return adapter == null && date ? Targetables.localDate() : adapter;
  }

  /** Those that fix a field of a class, or one that it inherits. */
  List<Targetable.Fixed<?>> fixing(Class<?> raw) {
    List<Targetable.Fixed<?>> found = new ArrayList<>();
    for (List<Targetable<?>> adapters : List.of(given, services())) {
      for (Targetable<?> adapter : adapters) {
        if (adapter instanceof Targetable.Fixed<?> fixed && fixed.type().isAssignableFrom(raw)) {
          found.add(fixed);
        }
      }
    }
    return found;
  }

  /** The look-up reads the class path, which the types that are built in are spared. */
  private static boolean needsServices(Class<?> raw) {
    return BuiltInScalar.of(raw) == null
        && !raw.isArray()
        && !(Types.isJdk(raw) && (ContainerClass.of(raw) != null || JdkBlueprints.covers(raw)));
  }

  private List<Targetable<?>> services() {
    if (services == null) {
      List<Targetable<?>> found = new ArrayList<>();
      try {
        for (Targetable<?> adapter : ServiceLoader.load(Targetable.class)) {
          found.add(adapter);
        }
      } catch (ServiceConfigurationError e) {
        throw new TargetException(
            ("An adapter in META-INF/services could not be loaded: %s. Each line there must name a"
                    + " public class with a public constructor that takes nothing.")
                .formatted(e.getMessage()),
            e);
      }
      services = found;
    }
    return services;
  }

  private static @Nullable Targetable<?> among(List<Targetable<?>> adapters, Class<?> raw) {
    for (Targetable<?> adapter : adapters) {
      if (adapter.type() == raw && !(adapter instanceof Targetable.Fixed<?>)) {
        return adapter;
      }
    }
    return null;
  }
}
