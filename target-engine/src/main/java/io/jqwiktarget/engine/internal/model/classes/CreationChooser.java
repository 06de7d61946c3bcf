package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.scalar.BuiltInScalar;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses how to make the objects of a plain class. */
final class CreationChooser {
  private static final Set<String> FACTORY_NAMES =
      Set.of("of", "create", "from", "valueOf", "make", "newInstance");

  /** Reflection lists members in no fixed order, so the signature breaks ties. */
  private static final Comparator<Pairing> BEST_FIRST =
      Comparator.<Pairing>comparingInt(pairing -> -pairing.passed().size())
          .thenComparing(Pairing::guessed)
          .thenComparing(pairing -> Modifier.isPrivate(pairing.call().getModifiers()))
          .thenComparing(pairing -> pairing.call().toString());

  private record Pairing(Executable call, List<Field> passed, boolean guessed) {}

  private final Class<?> raw;
  private final List<Field> fields;
  private final List<TypeUse> uses;

  private CreationChooser(Class<?> raw, List<Field> fields, List<TypeUse> uses) {
    this.raw = raw;
    this.fields = fields;
    this.uses = uses;
  }

  static Creation choose(Class<?> raw, List<Field> fields, List<TypeUse> uses, boolean hasTransient)
      throws NotEnumerable, IllegalAccessException {
    return new CreationChooser(raw, fields, uses).choose(hasTransient);
  }

  /** Whether the class's values are immutable and compare by content. */
  static boolean isValueClass(Class<?> type) {
    return type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || type == String.class
        || BuiltInScalar.of(type) != null
        || (Types.isJdk(type) && Number.class.isAssignableFrom(type) && !isAtomic(type))
        || type.getPackageName().equals("java.time");
  }

  private static boolean isAtomic(Class<?> type) {
    return type.getPackageName().equals("java.util.concurrent.atomic");
  }

  private Creation choose(boolean hasTransient) throws NotEnumerable, IllegalAccessException {
    List<Pairing> constructors = new ArrayList<>();
    boolean allPaired = true;
    for (Constructor<?> constructor : raw.getDeclaredConstructors()) {
      Pairing pairing = constructor.isSynthetic() ? null : pair(constructor);
      if (pairing != null) {
        constructors.add(pairing);
      }
      allPaired &= pairing != null || constructor.isSynthetic() || isCopying(constructor);
    }
    constructors.sort(BEST_FIRST);
    Pairing best = constructors.isEmpty() ? null : constructors.get(0);
    List<Field> generated = fields;
    if (best != null && allPaired && constructors.stream().allMatch(c -> covers(best, c))) {
      generated = withoutComputed(best);
    }
    List<Field> computed = new ArrayList<>();
    for (Field field : fields) {
      if (!generated.contains(field) && !isLock(field)) {
        computed.add(field);
      }
    }
    Field singleton = generated.isEmpty() ? singleton() : null;
    if (singleton != null) {
      return new Creation(singleton, generated, List.of(), computed, false);
    }
    boolean hidden = best == null || Modifier.isPrivate(best.call().getModifiers());
    Pairing factory = hidden ? factory(generated) : null;
    if (factory != null) {
      return new Creation(
          ClassBlueprints.open(factory.call(), raw), generated, factory.passed(), computed, true);
    }
    if (best != null) {
      return new Creation(
          ClassBlueprints.open(best.call(), raw),
          generated,
          best.passed(),
          computed,
          best.guessed());
    }
    if (hasTransient) {
      throw new NotEnumerable("no constructor takes its fields, and some of those are transient");
    }
    return new Creation(raw, fields, List.of(), List.of(), false);
  }

  private static boolean covers(Pairing wide, Pairing narrow) {
    return wide.passed().containsAll(narrow.passed());
  }

  /** A final value that no constructor takes, such as a cached size, is the constructor's work. */
  private List<Field> withoutComputed(Pairing constructor) {
    List<Field> generated = new ArrayList<>();
    for (Field field : fields) {
      if (constructor.passed().contains(field)
          || !Modifier.isFinal(field.getModifiers())
          || !(isValueClass(field.getType()) || isLock(field))) {
        generated.add(field);
      }
    }
    return generated;
  }

  private static boolean isLock(Field field) {
    return field.getGenericType() == Object.class
        || field.getType().getPackageName().equals("java.util.concurrent.locks");
  }

  /** Code often compares a class without state to its one instance by identity. */
  private @Nullable Field singleton() throws IllegalAccessException {
    List<Class<?>> holders = new ArrayList<>(List.of(raw));
    if (raw.getEnclosingClass() != null) {
      holders.add(raw.getEnclosingClass());
    }
    holders.add(raw.getSuperclass());
    holders.addAll(List.of(raw.getInterfaces()));
    for (Class<?> holder : holders) {
      for (Field field : Types.isJdk(holder) ? new Field[0] : holder.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && Modifier.isFinal(field.getModifiers())
            && field.getType().isAssignableFrom(raw)
            && field.trySetAccessible()) {
          Object constant = field.get(null);
          if (constant != null && constant.getClass() == raw) {
            return field;
          }
        }
      }
    }
    return null;
  }

  /** The factory that takes every field and plainly stands in for the hidden constructor. */
  private @Nullable Pairing factory(List<Field> generated) {
    List<Pairing> conventional = new ArrayList<>();
    List<Pairing> named = new ArrayList<>();
    for (Method method : raw.getDeclaredMethods()) {
      if (Modifier.isStatic(method.getModifiers())
          && !Modifier.isPrivate(method.getModifiers())
          && method.getReturnType() == raw
          && method.getParameterCount() == generated.size()) {
        Pairing pairing = pair(method);
        if (pairing == null || !pairing.passed().containsAll(generated)) {
          continue;
        }
        if (FACTORY_NAMES.contains(method.getName())) {
          conventional.add(pairing);
        } else if (!pairing.guessed()) {
          named.add(pairing);
        }
      }
    }
    conventional.sort(BEST_FIRST);
    if (!conventional.isEmpty()) {
      return conventional.get(0);
    }
    return named.size() == 1 ? named.get(0) : null;
  }

  private boolean isCopying(Executable call) {
    return call.getParameterCount() == 1 && call.getParameterTypes()[0] == raw;
  }

  /** Pairs parameters with fields: by what the code stores, by name, and last by type and order. */
  private @Nullable Pairing pair(Executable call) {
    Parameter[] parameters = call.getParameters();
    List<@Nullable Field> passed = Arrays.asList(new Field[parameters.length]);
    @Nullable String[] stored = StoredParameters.of(call);
    for (int i = 0; i < parameters.length; i++) {
      String name = stored[i];
      passed.set(i, name == null ? null : find(parameters[i], name, false, passed));
    }
    for (int i = 0; i < parameters.length; i++) {
      if (passed.get(i) == null && parameters[i].isNamePresent()) {
        passed.set(i, find(parameters[i], parameters[i].getName(), false, passed));
      }
    }
    boolean guessed = passed.contains(null);
    for (boolean exact : new boolean[] {true, false}) {
      for (int i = 0; i < parameters.length; i++) {
        if (passed.get(i) == null) {
          Field guess = find(parameters[i], null, exact, passed);
          passed.set(i, guess != null && isPlausible(guess, parameters.length) ? guess : null);
        }
      }
    }
    if (passed.contains(null) || (guessed && isCopying(call))) {
      return null;
    }
    return new Pairing(call, List.copyOf(passed), guessed);
  }

  /** In {@code Buffer(int capacity)}, the parameter is none of the mutable fields of its type. */
  private boolean isPlausible(Field guess, int parameters) {
    return Modifier.isFinal(guess.getModifiers()) || parameters == fields.size();
  }

  private @Nullable Field find(
      Parameter parameter, @Nullable String name, boolean exact, List<@Nullable Field> taken) {
    // By name, a subclass's field hides an inherited one. By type, the first declared comes first.
    for (int n = 0; n < fields.size(); n++) {
      int i = name == null ? n : fields.size() - 1 - n;
      Field field = fields.get(i);
      String declared = field.getGenericType().getTypeName();
      if (!taken.contains(field)
          && (name == null || field.getName().equals(name))
          && (!exact || declared.equals(parameter.getParameterizedType().getTypeName()))
          && Types.box(parameter.getType()).isAssignableFrom(Types.box(uses.get(i).raw()))) {
        return field;
      }
    }
    return null;
  }
}
