package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.classfile.FieldSources;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * How an object of a class is made: by a creator that takes some fields, after which the others are
 * set directly.
 *
 * @param fields all that are generated, in the order of their declaration
 * @param computed the final fields that the creator works out. An object must agree with those that
 *     are also generated.
 */
record Creation(Creator creator, List<Field> fields, List<Field> computed) {

  /** The JVM compiles each handle anew, so every run on a class gets the same one. */
  private static final ClassValue<Map<List<Object>, MethodHandle>> HANDLES =
      new ClassValue<>() {
        @Override
        protected Map<List<Object>, MethodHandle> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  /** Generates some of the computed fields too, each at its place among all of the class's. */
  Creation exposing(List<Field> all, Collection<String> names) {
    List<Field> generated = new ArrayList<>();
    List<Field> kept = new ArrayList<>(computed);
    for (Field field : all) {
      boolean named = computed.contains(field) && names.contains(field.getName());
      if (named || fields.contains(field)) {
        generated.add(field);
      }
      FieldSources trace = named ? creator.trace() : null;
      // Of a blank array the creator works out only the length. Its content is the spec's to say.
      if (trace != null && trace.isBlankArray(field)) {
        kept.remove(field);
      }
    }
    return new Creation(creator, generated, kept);
  }

  /** As {@link Blueprint.Access#storesArguments}. */
  boolean storesArguments(IntPredicate isImmutable) {
    List<Field> passed = creator.passed();
    FieldSources trace = passed.isEmpty() ? null : creator.trace();
    for (int i = 0; i < passed.size(); i++) {
      if (trace == null
          || !trace.holds(passed.get(i), i)
          || (trace.exposes(i) && !isImmutable.test(fields.indexOf(passed.get(i))))) {
        return false;
      }
    }
    return true;
  }

  /** As {@link PlainClass#derived}. */
  List<Field> derived() {
    List<Field> derived = new ArrayList<>();
    for (Field field : computed) {
      if (!fields.contains(field) && !CreationChooser.isValueClass(field.getType())) {
        FieldSources trace = creator.trace();
        derived.addAll(trace != null && trace.isBlankArray(field) ? List.of() : List.of(field));
      }
    }
    return derived;
  }

  /** As {@link PlainClass#workedWith}. */
  Set<Field> workedWith() {
    List<Field> passed = creator.passed();
    FieldSources trace = passed.isEmpty() ? null : creator.trace();
    BitSet inputs = new BitSet();
    for (Field field : trace == null ? List.<Field>of() : computed) {
      inputs.or(Objects.requireNonNull(trace).inputsOf(field));
    }
    Set<Field> found = new HashSet<>();
    for (int i = 0; i < passed.size(); i++) {
      if (trace == null || !trace.holds(passed.get(i), i) || inputs.get(i)) {
        found.add(passed.get(i));
      }
    }
    return found;
  }

  List<String> hiddenFields() {
    List<String> names = new ArrayList<>();
    for (Field field : computed) {
      if (!fields.contains(field)) {
        names.add(field.getName());
      }
    }
    return names;
  }

  /** Takes the fields in order. */
  MethodHandle handle() throws ReflectiveOperationException {
    if (!(creator instanceof Creator.Call known)) {
      return newHandle();
    }
    Map<List<Object>, MethodHandle> handles = HANDLES.get(known.call().getDeclaringClass());
    List<Object> key = List.of(known.call(), known.passed(), known.guessed(), fields, computed);
    if (!handles.containsKey(key)) {
      handles.put(key, newHandle());
    }
    return Objects.requireNonNull(handles.get(key));
  }

  private MethodHandle newHandle() throws ReflectiveOperationException {
    List<Field> passed = creator.passed();
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType all = MethodType.genericMethodType(fields.size());
    int[] order = new int[passed.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = fields.indexOf(passed.get(i));
    }
    MethodHandle call =
        creator.handle().asFixedArity().asType(MethodType.genericMethodType(order.length));
    MethodHandle create = MethodHandles.permuteArguments(call, all, order);
    if (passed.size() == fields.size() && !creator.guessed()) {
      return create;
    }
    // Each step takes the new object and all fields. The step that is folded in last runs first.
    MethodType step = MethodType.genericMethodType(fields.size() + 1).changeReturnType(void.class);
    MethodHandle finish =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, all.parameterList());
    for (int i = 0; i < fields.size(); i++) {
      if (!passed.contains(fields.get(i)) && !computed.contains(fields.get(i))) {
        MethodHandle set =
            lookup
                .unreflectSetter(fields.get(i))
                .asType(MethodType.methodType(void.class, Object.class, Object.class));
        finish =
            MethodHandles.foldArguments(
                finish, MethodHandles.permuteArguments(set, step, 0, i + 1));
      }
    }
    if (creator.guessed() || !Collections.disjoint(fields, computed)) {
      MethodHandle readBack =
          lookup
              .bind(
                  this, "readBack", MethodType.methodType(void.class, Object.class, Object[].class))
              .asCollector(Object[].class, fields.size());
      finish = MethodHandles.foldArguments(finish, readBack);
    }
    return MethodHandles.foldArguments(finish, create);
  }

  void readBack(Object made, @Nullable Object[] values) throws IllegalAccessException {
    for (Field field : creator.guessed() ? creator.passed() : List.<Field>of()) {
      Object given = values[fields.indexOf(field)];
      Object held = field.get(made);
      if (held != given && !Objects.deepEquals(held, given) && !mayBeCopy(held, given, values)) {
        throw new TargetException(
            ("%s was given %s for the field '%s', which then held %s, so its parameters are not"
                    + " simply its fields. If it only normalises them, state the normal form in the"
                    + " spec. If not, name them as the fields and compile with -parameters, or"
                    + " describe the class with a Targetable adapter.")
                .formatted(creator, given, field.getName(), held));
      }
    }
    for (Field field : computed) {
      int index = fields.indexOf(field);
      if (index >= 0 && !Objects.deepEquals(field.get(made), values[index])) {
        throw new TargetException(
            ("The spec is weaker than the class: it lets the field '%s' of %s be %s where the"
                    + " constructor computes %s. As the spec names that field, equate it with a measure"
                    + " in the type of every input, or speak of the fields that it is computed from.")
                .formatted(
                    field.getName(),
                    made.getClass().getSimpleName(),
                    shown(values[index]),
                    shown(field.get(made))));
      }
    }
  }

  private static String shown(@Nullable Object value) {
    String listed = Arrays.deepToString(new Object[] {value});
    return listed.substring(1, listed.length() - 1);
  }

  /** A defensive copy need not equal its original, but it is not one of the other arguments. */
  private static boolean mayBeCopy(
      @Nullable Object held, @Nullable Object given, @Nullable Object[] values) {
    if (held == null || given == null || CreationChooser.isValueClass(held.getClass())) {
      return false;
    }
    for (Object other : values) {
      if (Objects.deepEquals(held, other)) {
        return false;
      }
    }
    return true;
  }
}
