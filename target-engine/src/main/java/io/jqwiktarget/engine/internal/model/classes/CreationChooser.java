package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.builder.BuilderCalls;
import io.jqwiktarget.engine.internal.model.builder.BuilderMatcher;
import io.jqwiktarget.engine.internal.model.builder.BuilderProperty;
import io.jqwiktarget.engine.internal.model.classes.Creator.Call;
import io.jqwiktarget.engine.internal.model.classfile.ClassFiles;
import io.jqwiktarget.engine.internal.model.classfile.FieldSources;
import io.jqwiktarget.engine.internal.model.classfile.FieldUses;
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
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses how to make the objects of a plain class. */
final class CreationChooser {
  private static final Set<String> FACTORY_NAMES =
      Set.of("of", "create", "from", "valueOf", "make", "newInstance");

  /** Reflection lists members in no fixed order, so the signature breaks ties. */
  private static final Comparator<Call> BEST_FIRST =
      Comparator.<Call>comparingInt(pairing -> -pairing.passed().size())
          .thenComparing(Call::guessed)
          .thenComparing(pairing -> Modifier.isPrivate(pairing.call().getModifiers()))
          .thenComparing(Call::toString);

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
    List<Call> constructors = new ArrayList<>();
    boolean allPaired = true;
    for (Constructor<?> constructor : raw.getDeclaredConstructors()) {
      Call pairing = constructor.isSynthetic() ? null : pair(constructor);
      if (pairing != null) {
        constructors.add(pairing);
      }
      allPaired &= pairing != null || constructor.isSynthetic() || isCopying(constructor);
    }
    constructors.sort(BEST_FIRST);
    Call best = constructors.isEmpty() ? null : constructors.get(0);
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
    Object singleton = generated.isEmpty() ? singleton() : null;
    if (singleton != null) {
      return new Creation(new Creator.Singleton(singleton), generated, computed);
    }
    boolean hidden = best == null || Modifier.isPrivate(best.call().getModifiers());
    Call factory = hidden ? factory(generated) : null;
    Call chosen = factory != null ? factory : best;
    boolean offered =
        factory != null
            || (best != null
                && Modifier.isPublic(best.call().getModifiers())
                && best.passed().containsAll(generated));
    Creation built = offered ? null : throughBuilder(computed);
    if (built != null) {
      return built;
    }
    if (chosen != null) {
      Members.open(chosen.call());
      return new Creation(chosen, generated, computed);
    }
    if (hasTransient) {
      throw new NotEnumerable("no constructor takes its fields, and some of those are transient");
    }
    return new Creation(new Creator.Blank(raw), fields, List.of());
  }

  /** Null where there is no builder. The fields that the constructor computes are known. */
  private @Nullable Creation throughBuilder(List<Field> known) throws NotEnumerable {
    List<BuilderProperty> properties = fields.stream().map(BuilderProperty::of).toList();
    BuilderCalls calls = BuilderMatcher.find(raw, List.of(raw), properties);
    if (calls == null) {
      return null;
    }
    List<Field> generated = new ArrayList<>();
    List<Field> computed = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      if (calls.taken().contains(properties.get(i)) || !Modifier.isFinal(field.getModifiers())) {
        generated.add(field);
      } else if (known.contains(field)
          || (calls.computes(properties.get(i)) && !FieldUses.isChangedLater(raw, field))) {
        computed.add(field);
      } else if (!isLock(field)) {
        generated.add(field);
      }
    }
    return new Creation(new Creator.Built(raw, calls), generated, computed);
  }

  private static boolean covers(Call wide, Call narrow) {
    return wide.passed().containsAll(narrow.passed());
  }

  /** A final field that the constructor does not take, such as a cached size, is its work. */
  private List<Field> withoutComputed(Call constructor) {
    List<Field> generated = new ArrayList<>();
    for (Field field : fields) {
      if (constructor.passed().contains(field)
          || !Modifier.isFinal(field.getModifiers())
          || !(isValueClass(field.getType())
              || isLock(field)
              || isDerived(field, constructor.trace()))) {
        generated.add(field);
      }
    }
    return generated;
  }

  /** A list that methods go on to add to is state, even if it starts out with an argument. */
  private boolean isDerived(Field field, FieldSources trace) {
    return !trace.inputsOf(field).isEmpty()
        && (trace.isBlankArray(field) || !FieldUses.isChangedLater(raw, field));
  }

  private static boolean isLock(Field field) {
    return field.getGenericType() == Object.class
        || field.getType().getPackageName().equals("java.util.concurrent.locks");
  }

  /** Code often compares a class without state to its one instance by identity. */
  private @Nullable Object singleton() throws IllegalAccessException {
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
            return constant;
          }
        }
      }
    }
    return null;
  }

  /** The factory that takes every field and plainly stands in for the hidden constructor. */
  private @Nullable Call factory(List<Field> generated) {
    List<Call> conventional = new ArrayList<>();
    List<Call> named = new ArrayList<>();
    for (Method method : raw.getDeclaredMethods()) {
      if (Modifier.isStatic(method.getModifiers())
          && !Modifier.isPrivate(method.getModifiers())
          && method.getReturnType() == raw
          && method.getParameterCount() == generated.size()) {
        Call pairing = pair(method);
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
  private @Nullable Call pair(Executable call) {
    Parameter[] parameters = call.getParameters();
    List<@Nullable Field> passed = Arrays.asList(new Field[parameters.length]);
    for (Parameter parameter : parameters) {
      if (find(parameter, null, false, passed) == null) {
        return null;
      }
    }
    FieldSources trace = new FieldSources(raw, List.of(call));
    for (int i = 0; i < parameters.length; i++) {
      Field direct = assigned(trace, i, parameters[i], false);
      passed.set(i, direct != null ? direct : assigned(trace, i, parameters[i], true));
    }
    for (int i = 0; i < parameters.length; i++) {
      if (passed.get(i) == null && parameters[i].isNamePresent()) {
        passed.set(i, find(parameters[i], parameters[i].getName(), false, passed));
      }
    }
    boolean storesOrNames = !passed.contains(null);
    boolean guessed = false;
    for (boolean exact : new boolean[] {true, false}) {
      for (int i = 0; i < parameters.length; i++) {
        if (passed.get(i) == null) {
          Field guess = find(parameters[i], null, exact, passed);
          passed.set(i, guess != null && isPlausible(guess, parameters.length) ? guess : null);
          guessed |=
              passed.get(i) != null
                  && !Objects.requireNonNull(guess)
                      .getName()
                      .equals(ClassFiles.parameterName(call, i));
        }
      }
    }
    if (passed.contains(null) || (isCopying(call) && !storesOrNames)) {
      return null;
    }
    return new Call(call, List.copyOf(passed), guessed);
  }

  /** A parameter that goes to two fields proves nothing. */
  private @Nullable Field assigned(
      FieldSources trace, int index, Parameter parameter, boolean throughCopies) {
    List<Field> found = new ArrayList<>();
    for (int i = 0; i < fields.size(); i++) {
      if (trace.assignedArgument(fields.get(i), throughCopies) == index && takes(parameter, i)) {
        found.add(fields.get(i));
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  private boolean takes(Parameter parameter, int field) {
    return Types.box(parameter.getType()).isAssignableFrom(Types.box(uses.get(field).raw()));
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
          && takes(parameter, i)) {
        return field;
      }
    }
    return null;
  }
}
