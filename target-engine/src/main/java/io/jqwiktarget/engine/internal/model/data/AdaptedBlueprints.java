package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.container.ContainerClass;
import io.jqwiktarget.engine.internal.model.data.Blueprint.Slot;
import io.jqwiktarget.engine.internal.model.generics.AppliedClass;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The constructors that an adapter describes. */
public final class AdaptedBlueprints {
  private final AppliedClass instance;
  private final TypeUse owner;

  private AdaptedBlueprints(AppliedClass instance, Targetable<?> adapter) {
    this.instance = instance;
    this.owner =
        new TypeUse(
            instance.raw(),
            instance.use().arguments(),
            List.of(),
            false,
            adapter,
            Bounds.DEFAULT,
            List.of());
  }

  public static List<Blueprint> of(AppliedClass instance, Targetable.Data<?> adapter) {
    return new AdaptedBlueprints(instance, adapter).blueprints(adapter.constructors());
  }

  /** The JDK's container that stands for an adapted one. */
  public static TypeUse contents(AppliedClass instance, Targetable.Container<?, ?> adapter) {
    AdaptedBlueprints reader = new AdaptedBlueprints(instance, adapter);
    TypeUse contents = reader.slot("contents", adapter.contents()).use();
    if (ContainerClass.of(contents.raw()) == null) {
      throw reader.faulty(
          "gives %s as its contents. Give a list, set, map, array or string of the JDK."
              .formatted(Types.name(contents)));
    } else if (holdsItself(adapter.contents(), instance.raw())) {
      throw reader.faulty("makes it a container of itself. Describe it with Targetables.data.");
    }
    return contents;
  }

  private static boolean holdsItself(FieldType type, Class<?> raw) {
    return type instanceof FieldType.OrNull orNull
        ? holdsItself(orNull.type(), raw)
        : type instanceof FieldType.Applied applied
            && (applied.raw() == raw
                || applied.arguments().stream().anyMatch(each -> holdsItself(each, raw)));
  }

  private List<Blueprint> blueprints(List<Variant> variants) {
    if (variants.isEmpty()) {
      throw faulty("has no constructors. Give it at least one variant.");
    }
    List<Blueprint> blueprints = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Variant variant : variants) {
      if (!names.add(variant.name())) {
        throw faulty("has two variants named " + variant.name() + ". Rename one with named(..).");
      }
      List<Slot> slots = new ArrayList<>();
      for (Variant.Part part : variant.fields()) {
        slots.add(slot(part.name(), part.type()));
      }
      Access access = new Access(instance.raw(), variant);
      blueprints.add(new Blueprint(variant.name(), owner, slots, variant.isImmutable(), access));
    }
    return blueprints;
  }

  private Slot slot(String name, FieldType type) {
    if (type instanceof FieldType.OrNull orNull) {
      Slot inner = slot(name, orNull.type());
      boolean nullable = !inner.use().raw().isPrimitive();
      return new Slot(name, Types.withNullable(inner.use(), nullable), inner.template());
    }
    if (type instanceof FieldType.Argument argument) {
      TypeVariable<?>[] variables = instance.raw().getTypeParameters();
      int index = argument.index();
      if (index < 0 || index >= variables.length) {
        throw faulty(
            "gives the field '%s' type argument %s, but the class has %s, counted from 0."
                .formatted(name, index, variables.length));
      }
      return new Slot(name, owner.arguments().get(index), instance.template(variables[index]));
    }
    FieldType.Applied applied = (FieldType.Applied) type;
    List<TypeUse> uses = new ArrayList<>();
    List<TypeTemplate> templates = new ArrayList<>();
    for (FieldType argument : applied.arguments()) {
      Slot inner = slot(name, argument);
      uses.add(inner.use());
      templates.add(inner.template());
    }
    TypeUse use = TypeUse.of(applied.raw(), uses.toArray(new TypeUse[0]));
    if (applied.raw() == owner.raw()) {
      // An adapter that was chosen for one place holds for the recursion beneath that place.
      use =
          new TypeUse(
              use.raw(),
              use.arguments(),
              List.of(),
              false,
              owner.adapter(),
              Bounds.DEFAULT,
              List.of());
    }
    return new Slot(name, use, AppliedClass.applied(templates));
  }

  private TargetException faulty(String fault) {
    return new TargetException("The adapter for " + instance.raw().getSimpleName() + " " + fault);
  }

  private record Access(Class<?> type, Variant variant) implements Blueprint.Access {
    @Override
    public boolean matches(Object value) {
      return variant.matches(value);
    }

    @Override
    public boolean storesArguments(IntPredicate isImmutable) {
      return variant.fields().isEmpty();
    }

    @Override
    public MethodHandle builder() throws ReflectiveOperationException {
      return MethodHandles.lookup()
          .bind(this, "build", MethodType.methodType(Object.class, Object[].class))
          .asCollector(Object[].class, variant.fields().size());
    }

    @SuppressWarnings("UnusedMethod") // The builder's handle calls it.
    Object build(@Nullable Object[] fields) throws Throwable {
      Object value;
      try {
        value = variant.factory().build(fields);
      } catch (InvocationTargetException e) {
        throw e.getCause() == null ? e : e.getCause();
      }
      if (!type.isInstance(value) || !variant.matches(value)) {
        throw new TargetException(
            "The adapter for %s built %s as a %s, but that variant does not match it."
                .formatted(type.getSimpleName(), value, variant.name()));
      }
      return value;
    }

    @Override
    public @Nullable Object read(Object value, int index) throws Exception {
      return variant.fields().get(index).getter().get(value);
    }
  }
}
