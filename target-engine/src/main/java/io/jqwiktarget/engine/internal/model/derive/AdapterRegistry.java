package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.container.ContainerClass;
import io.jqwiktarget.engine.internal.model.container.LibraryCollection;
import io.jqwiktarget.engine.internal.model.data.JdkBlueprints;
import io.jqwiktarget.engine.internal.model.scalar.BuiltInScalar;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the adapter for a type: its use's own, a given one, a service, or a built-in one. */
final class AdapterRegistry {
  private final List<Targetable<?>> given;
  private @Nullable List<Targetable<?>> services;

  /** By class. There is none for a library's collection whose insides a spec speaks of. */
  private final Map<Class<?>, Optional<Targetable<?>>> builtIn = new LinkedHashMap<>();

  AdapterRegistry(List<Targetable<?>> given) {
    this.given = List.copyOf(given);
  }

  /** As {@link TypeModel#withInsides}. */
  AdapterRegistry withInsides(Class<?> collection) {
    AdapterRegistry fresh = new AdapterRegistry(given);
    fresh.builtIn.putAll(builtIn);
    fresh.builtIn.put(collection, Optional.empty());
    return fresh;
  }

  /** As {@link TypeModel#libraryCollections}. */
  List<Class<?>> libraryCollections() {
    List<Class<?>> found = new ArrayList<>(builtIn.keySet());
    found.removeIf(
        raw ->
            Modifier.isAbstract(raw.getModifiers())
                || !(builtIn(raw) instanceof LibraryCollection));
    return found;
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
    return adapter != null ? adapter : builtIn(raw);
  }

  private @Nullable Targetable<?> builtIn(Class<?> raw) {
    Optional<Targetable<?>> known = builtIn.get(raw);
    if (known == null) {
      Targetable<?> adapter = BuiltInAdapters.find(raw);
      boolean opened = adapter instanceof LibraryCollection && adaptsInsides(raw, new HashSet<>());
      known = Optional.ofNullable(opened ? null : adapter);
      builtIn.put(raw, known);
    }
    return known.orElse(null);
  }

  /** Whether the user has an adapter for a field of the class, or for a field of those. */
  private boolean adaptsInsides(Class<?> raw, Set<Class<?>> seen) {
    if (Types.isJdk(raw) || !seen.add(raw)) {
      return false;
    }
    for (Field field : raw.getDeclaredFields()) {
      Class<?> held = field.getType();
      if (!Modifier.isStatic(field.getModifiers())
          && !Types.isJdk(held)
          && (among(given, held) != null
              || among(services(), held) != null
              || adaptsInsides(held, seen))) {
        return true;
      }
    }
    return !fixing(raw).isEmpty();
  }

  /**
   * Whether a class of the JDK is taken field by field: one with a fixed field, or one within it.
   */
  boolean opens(Class<?> raw) {
    for (Targetable<?> adapter : given) {
      if (adapter instanceof Targetable.Fixed<?>
          && Types.isJdk(raw)
          && (adapter.type() == raw
              || (adapter.type() == raw.getEnclosingClass() && !raw.isInterface()))) {
        return true;
      }
    }
    return false;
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
