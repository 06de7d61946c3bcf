package io.jqwiktarget.engine.internal.model.builder;

import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.classfile.ClassFiles;
import io.jqwiktarget.engine.internal.model.classfile.FieldSources;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs the properties of a class with the parameters and setters of its builder. */
public final class BuilderMatcher {
  private final Class<?> built;
  private final BuilderClass builder;
  private final List<BuilderProperty> properties;
  private final Map<BuilderProperty, Member> setters = new LinkedHashMap<>();

  /** Those that are named after no property. */
  private final List<Method> others;

  private BuilderMatcher(Class<?> built, BuilderClass builder, List<BuilderProperty> properties) {
    this.built = built;
    this.builder = builder;
    this.properties = properties;
    this.others = builder.setters();
  }

  /**
   * Null unless there is a builder that takes some of the properties.
   *
   * @param hosts the classes that may hold the builder
   */
  public static @Nullable BuilderCalls find(
      Class<?> built, List<Class<?>> hosts, List<BuilderProperty> properties) throws NotEnumerable {
    for (Class<?> host : hosts) {
      for (BuilderClass builder : BuilderClass.of(built, host)) {
        BuilderCalls calls = new BuilderMatcher(built, builder, properties).match();
        if (calls != null) {
          return calls;
        }
      }
    }
    return null;
  }

  private @Nullable BuilderCalls match() throws NotEnumerable {
    for (BuilderProperty property : properties) {
      Method setter = named(property);
      if (setter != null) {
        setters.put(property, setter);
      }
    }
    others.removeIf(
        other ->
            properties.stream()
                .anyMatch(
                    each ->
                        (setters.containsKey(each) || ownField(each) != null)
                            && isAlsoFor(each, other)));
    // One trace of every call shows where the arguments go whose names say nothing.
    List<Executable> calls = new ArrayList<>(List.of(builder.start()));
    setters.values().forEach(setter -> calls.add((Method) setter));
    int firstOther = builder.start().getParameterCount() + setters.size();
    calls.addAll(others);
    calls.add(builder.build());
    boolean hasFields = properties.stream().anyMatch(property -> property.field() != null);
    FieldSources trace = hasFields ? new FieldSources(built, calls) : null;
    List<BuilderProperty> first = parametersOf(builder.start(), properties, trace);
    if (first == null) {
      return null;
    }
    setters.keySet().removeAll(first);
    BitSet unused = new BitSet();
    unused.set(firstOther, firstOther + others.size());
    for (BuilderProperty property : properties) {
      if (!setters.containsKey(property) && !first.contains(property)) {
        int other = assigned(property, trace) - firstOther;
        Field own = ownField(property);
        if (other >= 0 && property.fits(others.get(other).getParameterTypes()[0])) {
          setters.put(property, others.get(other));
          unused.clear(firstOther + other);
        } else if (own != null) {
          setters.put(property, own);
        }
      }
    }
    List<BuilderProperty> computed = new ArrayList<>();
    for (BuilderProperty property : properties) {
      Field field = property.field();
      BitSet inputs = trace == null || field == null ? new BitSet() : trace.inputsOf(field);
      if (!inputs.isEmpty() && !inputs.intersects(unused)) {
        computed.add(property);
      }
    }
    return first.isEmpty() && setters.isEmpty() && !properties.isEmpty()
        ? null
        : new BuilderCalls(builder.start(), first, setters, builder.build(), computed);
  }

  /** Of several overloads, the one with the narrowest parameter. */
  private @Nullable Method named(BuilderProperty property) {
    Method best = null;
    for (Method setter : others) {
      if (isNamedAfter(property, setter)
          && property.fits(setter.getParameterTypes()[0])
          && (best == null
              || best.getParameterTypes()[0].isAssignableFrom(setter.getParameterTypes()[0]))) {
        best = setter;
      }
    }
    // A builder often takes the content of an optional, and leaves it empty otherwise.
    return best != null || property.type() != Optional.class
        ? best
        : others.stream().filter(setter -> isNamedAfter(property, setter)).findFirst().orElse(null);
  }

  private static boolean isNamedAfter(BuilderProperty property, Method setter) {
    String name = setter.getName();
    return Stream.of("", "set", "with", "is", "addAll", "putAll")
        .anyMatch(prefix -> name.equalsIgnoreCase(prefix + property.name()));
  }

  /** As {@code tag(..)} and {@code addTag(..)} are beside {@code tags(..)}. */
  private static boolean isAlsoFor(BuilderProperty property, Method setter) {
    String stem = setter.getName().replaceFirst("^(add|put)", "").toLowerCase(Locale.ROOT);
    String name = property.name().toLowerCase(Locale.ROOT);
    return isNamedAfter(property, setter)
        || List.of(stem, stem + "s", stem + "es", stem.replaceFirst("y$", "ies")).contains(name);
  }

  /** A builder that only adds single elements has its collection replaced. */
  private @Nullable Field ownField(BuilderProperty property) {
    for (Field field : builder.type().getDeclaredFields()) {
      if (field.getName().equals(property.name())
          && !Modifier.isStatic(field.getModifiers())
          && property.field() != null
          && property.fits(field.getType())) {
        return field;
      }
    }
    return null;
  }

  private static int assigned(BuilderProperty property, @Nullable FieldSources trace) {
    Field field = property.field();
    return trace == null || field == null ? -1 : trace.assignedArgument(field, true);
  }

  /**
   * The property for each parameter: by where it is stored, by name, or else the first of its type.
   * Null where one has none.
   */
  static @Nullable List<BuilderProperty> parametersOf(
      Executable call, List<BuilderProperty> properties, @Nullable FieldSources trace) {
    List<BuilderProperty> open = new ArrayList<>(properties);
    List<BuilderProperty> taken = new ArrayList<>();
    for (Class<?> type : call.getParameterTypes()) {
      int index = taken.size();
      String name = ClassFiles.parameterName(call, index);
      Optional<BuilderProperty> found =
          open.stream()
              .filter(property -> property.fits(type))
              .min(
                  Comparator.comparing(
                          (BuilderProperty property) -> assigned(property, trace) != index)
                      .thenComparing(property -> !property.name().equals(name)));
      if (found.isEmpty()) {
        return null;
      }
      open.remove(found.get());
      taken.add(found.get());
    }
    return taken;
  }
}
