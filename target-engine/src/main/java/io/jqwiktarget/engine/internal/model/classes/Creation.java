package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an object of a plain class is made: a call that takes some fields, after which the others are
 * set directly.
 *
 * @param source a constructor, a static factory, a static field that holds the only instance, or
 *     the class itself where no constructor is to run
 * @param fields all that are generated, in the order of their declaration
 * @param passed the field that each parameter of the call takes
 * @param computed the final values that the call works out. An object must agree with those that
 *     are also generated.
 * @param guessed whether that pairing is unproven, so that every object is read back
 */
record Creation(
    Object source, List<Field> fields, List<Field> passed, List<Field> computed, boolean guessed)
    implements ClassBlueprints.Maker {

  /** Generates some of the computed fields too, each at its place among all of the class's. */
  Creation exposing(List<Field> all, Collection<String> names) {
    List<Field> generated = new ArrayList<>();
    for (Field field : all) {
      if (fields.contains(field) || (computed.contains(field) && names.contains(field.getName()))) {
        generated.add(field);
      }
    }
    return new Creation(source, generated, passed, computed, guessed);
  }

  @Override
  public List<String> hiddenFields() {
    List<String> names = new ArrayList<>();
    for (Field field : computed) {
      if (!fields.contains(field)) {
        names.add(field.getName());
      }
    }
    return names;
  }

  @Override
  public MethodHandle handle() throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType all = MethodType.genericMethodType(fields.size());
    int[] order = passed.stream().mapToInt(fields::indexOf).toArray();
    MethodHandle call =
        call(lookup).asFixedArity().asType(MethodType.genericMethodType(order.length));
    MethodHandle create = MethodHandles.permuteArguments(call, all, order);
    if (passed.size() == fields.size() && !guessed) {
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
    if (guessed || !Collections.disjoint(fields, computed)) {
      MethodHandle readBack =
          lookup
              .bind(
                  this, "readBack", MethodType.methodType(void.class, Object.class, Object[].class))
              .asCollector(Object[].class, fields.size());
      finish = MethodHandles.foldArguments(finish, readBack);
    }
    return MethodHandles.foldArguments(finish, create);
  }

  private MethodHandle call(MethodHandles.Lookup lookup) throws ReflectiveOperationException {
    if (source instanceof Constructor<?> constructor) {
      return lookup.unreflectConstructor(constructor);
    } else if (source instanceof Method factory) {
      return lookup.unreflect(factory);
    } else if (source instanceof Field constant) {
      return MethodHandles.constant(Object.class, constant.get(null));
    }
    // As serialization does. The class is exported for this use, but javac warns where it is named.
    Class<?> reflection = Class.forName("sun.reflect.ReflectionFactory");
    Object blank =
        reflection
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                reflection.getMethod("getReflectionFactory").invoke(null),
                source,
                Object.class.getConstructor());
    MethodHandle instantiate =
        lookup.findVirtual(
            Constructor.class, "newInstance", MethodType.methodType(Object.class, Object[].class));
    return MethodHandles.insertArguments(instantiate.asFixedArity(), 0, blank, new Object[0]);
  }

  void readBack(Object made, @Nullable Object[] values) throws IllegalAccessException {
    for (Field field : guessed ? passed : List.<Field>of()) {
      Object given = values[fields.indexOf(field)];
      Object held = field.get(made);
      if (held != given && !Objects.deepEquals(held, given) && !mayBeCopy(held, given, values)) {
        throw new TargetException(
            ("%s was given %s for the field '%s', which then held %s, so its parameters are not"
                    + " simply its fields. If it only normalises them, state the normal form in the"
                    + " spec. If not, name them as the fields and compile with -parameters, or"
                    + " describe the class with a Targetable adapter.")
                .formatted(source, given, field.getName(), held));
      }
    }
    for (Field field : computed) {
      int index = fields.indexOf(field);
      if (index >= 0 && !Objects.equals(field.get(made), values[index])) {
        throw new TargetException(
            ("The spec is weaker than the class: it lets the field '%s' of %s be %s where the"
                    + " constructor computes %s. As the spec names that field, equate it with a measure"
                    + " in the type of every input.")
                .formatted(
                    field.getName(),
                    made.getClass().getSimpleName(),
                    values[index],
                    field.get(made)));
      }
    }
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
