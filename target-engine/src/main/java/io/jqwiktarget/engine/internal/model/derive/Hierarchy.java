package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.builder.AccessorBlueprints;
import io.jqwiktarget.engine.internal.model.classes.ClassBlueprints;
import io.jqwiktarget.engine.internal.model.classes.Subclasses;
import io.jqwiktarget.engine.internal.model.container.LibraryCollection;
import io.jqwiktarget.engine.internal.model.data.AdaptedBlueprints;
import io.jqwiktarget.engine.internal.model.data.Blueprint;
import io.jqwiktarget.engine.internal.model.data.ConstantAccess;
import io.jqwiktarget.engine.internal.model.data.FixedFields;
import io.jqwiktarget.engine.internal.model.generics.AppliedClass;
import io.jqwiktarget.engine.internal.model.generics.TypeUseReader;
import io.jqwiktarget.engine.internal.model.library.ProtobufMessages;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the constructors of a class and of the subtypes that it permits. */
final class Hierarchy {
  private final TypeUseReader reader;
  private final AdapterRegistry adapters;
  private final Map<Class<?>, List<String>> exposed;
  private final List<Blueprint> blueprints = new ArrayList<>();
  private final Set<Class<?>> visited = new HashSet<>();

  private Hierarchy(
      TypeUseReader reader, AdapterRegistry adapters, Map<Class<?>, List<String>> exposed) {
    this.exposed = exposed;
    this.reader = reader;
    this.adapters = adapters;
  }

  static List<Blueprint> blueprints(
      TypeUse use,
      @Nullable Targetable<?> adapter,
      TypeUseReader reader,
      AdapterRegistry adapters,
      Map<Class<?>, List<String>> exposed)
      throws NotEnumerable {
    Hierarchy hierarchy = new Hierarchy(reader, adapters, exposed);
    hierarchy.add(AppliedClass.of(use), adapter);
    if (hierarchy.blueprints.isEmpty()) {
      throw new NotEnumerable("none of its subtypes has a value at these type arguments");
    }
    return hierarchy.blueprints;
  }

  private void add(AppliedClass instance, @Nullable Targetable<?> adapter) throws NotEnumerable {
    Class<?> raw = instance.raw();
    if (!visited.add(raw)) {
      return;
    }
    boolean concrete = !Modifier.isAbstract(raw.getModifiers());
    if (adapter instanceof Targetable.Data<?> data) {
      blueprints.addAll(AdaptedBlueprints.of(instance, data));
    } else if (adapter instanceof Targetable.Scalar<?>) {
      throw new NotEnumerable("its adapter makes it a scalar, which cannot be a constructor");
    } else if (adapter instanceof Targetable.Container<?, ?>
        && !(adapter instanceof LibraryCollection)) {
      throw new NotEnumerable("its adapter makes it a container, which cannot be a constructor");
    } else if (adapter instanceof Targetable.Subtypes<?> listed) {
      addSubtypes(instance, listed.subtypes());
    } else if (raw.isEnum()) {
      addConstants(instance);
    } else if (Types.isJdk(raw) && !adapters.opens(raw)) {
      throw new NotEnumerable("it is a class of the JDK that has no adapter");
    } else if (!concrete && !raw.isSealed()) {
      addAbstract(instance);
    } else {
      if (concrete) {
        addClass(instance);
      }
      if (raw.isSealed()) {
        addSubtypes(instance, Subclasses.permitted(raw));
      }
    }
  }

  private void addClass(AppliedClass instance) throws NotEnumerable {
    Class<?> raw = instance.raw();
    Blueprint derived = ProtobufMessages.of(raw, reader);
    derived = derived != null ? derived : AccessorBlueprints.of(instance, reader);
    if (derived == null) {
      derived = ClassBlueprints.of(instance, reader, exposed.getOrDefault(raw, List.of()));
    }
    blueprints.add(FixedFields.apply(derived, adapters.fixing(raw)));
  }

  private void addAbstract(AppliedClass instance) throws NotEnumerable {
    List<Class<?>> subclasses = Subclasses.nested(instance.raw());
    Blueprint built = subclasses.isEmpty() ? AccessorBlueprints.of(instance, reader) : null;
    if (built != null) {
      blueprints.add(FixedFields.apply(built, adapters.fixing(instance.raw())));
    } else if (subclasses.isEmpty()) {
      throw new NotEnumerable(
          "it is %s that is not sealed, so its subtypes are unknown"
              .formatted(instance.raw().isInterface() ? "an interface" : "an abstract class"));
    }
    addSubtypes(instance, subclasses);
  }

  private void addSubtypes(AppliedClass parent, List<Class<?>> subtypes) throws NotEnumerable {
    for (Class<?> subtype : subtypes) {
      if (!parent.raw().isAssignableFrom(subtype)) {
        throw new TargetException(
            "The adapter for %s lists %s, which is not a subtype of it."
                .formatted(parent.raw().getSimpleName(), subtype.getSimpleName()));
      }
      if (subtype == parent.raw()) {
        addClass(parent);
        continue;
      }
      AppliedClass narrowed = parent.narrow(subtype);
      try {
        if (narrowed != null) {
          add(narrowed, adapters.find(TypeUse.of(subtype)));
        }
      } catch (NotEnumerable e) {
        throw new NotEnumerable(
            "its subtype %s cannot be enumerated, as %s"
                .formatted(subtype.getSimpleName(), e.reason()));
      }
    }
  }

  private void addConstants(AppliedClass instance) {
    for (Object constant : instance.raw().getEnumConstants()) {
      String name = ((Enum<?>) constant).name();
      blueprints.add(
          new Blueprint(name, instance.use(), List.of(), true, new ConstantAccess(constant)));
    }
  }
}
