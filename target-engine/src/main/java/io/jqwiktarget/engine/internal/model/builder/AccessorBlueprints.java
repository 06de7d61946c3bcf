package io.jqwiktarget.engine.internal.model.builder;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.classfile.ClassFileNullness;
import io.jqwiktarget.engine.internal.model.classfile.ClassFiles;
import io.jqwiktarget.engine.internal.model.data.Blueprint;
import io.jqwiktarget.engine.internal.model.generics.AppliedClass;
import io.jqwiktarget.engine.internal.model.generics.TypeUseReader;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The one constructor of a type that is known by its accessors and made by a builder, as those of
 * AutoValue and Immutables are. What its objects keep in their fields is the generator's business.
 */
public final class AccessorBlueprints {
  private AccessorBlueprints() {}

  /** Whether it is one, where it might else be taken for a functional interface. */
  public static boolean isGenerated(Class<?> raw) {
    return !Types.isJdk(raw) && immutable(raw) != null;
  }

  /** Null where the type is not such a one. */
  public static @Nullable Blueprint of(AppliedClass own, TypeUseReader reader)
      throws NotEnumerable {
    Class<?> raw = own.raw();
    Class<?> described = describedBy(raw);
    if (described == null) {
      return null;
    }
    Class<?> immutable = immutable(described);
    Map<BuilderProperty, Method> accessors = new LinkedHashMap<>();
    for (Method method : accessors(described)) {
      // Only Immutables lets an attribute have a body, which gives its default.
      if (Modifier.isAbstract(method.getModifiers()) || immutable != null) {
        accessors.put(
            new BuilderProperty(name(method), method.getReturnType(), method::invoke, null),
            method);
      }
    }
    List<BuilderProperty> properties = new ArrayList<>(accessors.keySet());
    BuilderCalls calls =
        BuilderMatcher.find(
            raw, immutable == null ? List.of(raw) : List.of(raw, immutable), properties);
    calls = calls != null ? calls : autoValueFactory(raw, properties);
    if (calls == null) {
      return null;
    }
    AppliedClass instance = own.withSupertypes(reader);
    Map<BuilderProperty, Blueprint.Slot> slots = new LinkedHashMap<>();
    for (Map.Entry<BuilderProperty, Method> accessor : accessors.entrySet()) {
      Method method = accessor.getValue();
      if (calls.taken().contains(accessor.getKey())) {
        slots.put(
            accessor.getKey(),
            slot(accessor.getKey().name(), Members.open(method), instance, reader));
      } else if (Modifier.isAbstract(method.getModifiers())) {
        throw new NotEnumerable("its builder has no setter for %s()".formatted(method.getName()));
      }
    }
    return blueprint(own.use(), slots, calls);
  }

  /** The slots are those of the properties that the calls take. */
  public static Blueprint blueprint(
      TypeUse owner, Map<BuilderProperty, Blueprint.Slot> slots, BuilderCalls calls) {
    Access access = new Access(owner.raw(), List.copyOf(slots.keySet()), calls);
    return new Blueprint(
        owner.raw().getSimpleName(), owner, List.copyOf(slots.values()), false, access);
  }

  private static Blueprint.Slot slot(
      String name, Method accessor, AppliedClass instance, TypeUseReader reader) {
    TypeUse use =
        reader.read(
            accessor.getAnnotatedReturnType(),
            List.of(accessor.getAnnotations()),
            ClassFileNullness.on(accessor),
            instance.uses(),
            String.join(".", instance.raw().getSimpleName(), name));
    return new Blueprint.Slot(name, use, instance.template(accessor.getGenericReturnType()));
  }

  /** An abstract type describes itself, and a class that Immutables wrote is described by one. */
  private static @Nullable Class<?> describedBy(Class<?> raw) {
    if (Modifier.isAbstract(raw.getModifiers())) {
      return raw;
    }
    for (Class<?> parent : Types.supertypes(raw)) {
      if (raw.getSimpleName().startsWith("Immutable")
          && !Types.isJdk(parent)
          && immutable(parent) == raw) {
        return parent;
      }
    }
    return null;
  }

  /** The class that Immutables wrote for a type, under its usual name. */
  private static @Nullable Class<?> immutable(Class<?> described) {
    return ClassFiles.isAnnotated(described, "Lorg/immutables/value/Value$Immutable;")
        ? generated("Immutable", described.getSimpleName().replaceFirst("^Abstract", ""), described)
        : null;
  }

  private static @Nullable Class<?> generated(String prefix, String name, Class<?> described) {
    String home = described.getPackageName().isEmpty() ? "" : described.getPackageName() + ".";
    Class<?> found = Members.classNamed(home + prefix + name, described);
    return found != null && described.isAssignableFrom(found) ? found : null;
  }

  /** Those of supertypes first, and then as they are declared. */
  private static List<Method> accessors(Class<?> type) {
    List<Method> accessors = Members.instanceMethods(type);
    accessors.removeIf(
        method ->
            method.getParameterCount() > 0
                || method.getReturnType() == void.class
                || method.getName().matches("toBuilder|toString|hashCode"));
    List<Class<?>> owners = Types.supertypes(type);
    accessors.sort(
        Comparator.comparingInt((Method method) -> -owners.indexOf(method.getDeclaringClass()))
            .thenComparingInt(ClassFiles::position));
    return accessors;
  }

  private static String name(Method accessor) {
    String name = accessor.getName().replaceFirst("^(get|is)(?=\\p{Lu})", "");
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** An AutoValue class without a builder has a static method that takes every property. */
  private static @Nullable BuilderCalls autoValueFactory(
      Class<?> raw, List<BuilderProperty> properties) throws NotEnumerable {
    String nested = raw.getName().substring(raw.getName().lastIndexOf('.') + 1).replace('$', '_');
    Method[] methods =
        generated("AutoValue_", nested, raw) == null ? new Method[0] : raw.getDeclaredMethods();
    Arrays.sort(methods, Comparator.comparing(Method::toString));
    for (Method method : methods) {
      if (Modifier.isStatic(method.getModifiers()) && method.getReturnType() == raw) {
        List<BuilderProperty> taken = BuilderMatcher.parametersOf(method, properties, null);
        if (taken != null && taken.size() == properties.size()) {
          return new BuilderCalls(method, taken, Map.of(), null, List.of());
        }
      }
    }
    return null;
  }

  private record Access(Class<?> raw, List<BuilderProperty> properties, BuilderCalls calls)
      implements Blueprint.Access {
    @Override
    public boolean matches(Object value) {
      return raw.isInstance(value);
    }

    @Override
    public MethodHandle builder() throws ReflectiveOperationException {
      int[] order = calls.taken().stream().mapToInt(properties::indexOf).toArray();
      return MethodHandles.permuteArguments(
          calls.handle(), MethodType.genericMethodType(properties.size()), order);
    }

    @Override
    public @Nullable Object read(Object value, int index) throws Exception {
      return properties.get(index).getter().get(value);
    }

    @Override
    public boolean storesArguments(IntPredicate isImmutable) {
      return false;
    }
  }
}
