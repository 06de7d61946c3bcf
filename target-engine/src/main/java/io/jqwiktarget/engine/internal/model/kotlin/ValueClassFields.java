package io.jqwiktarget.engine.internal.model.kotlin;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.data.Blueprint;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Shows a field whose Kotlin type is a value class as an object of that class, though the JVM keeps
 * only the content there. It also runs a value class's {@code init} block.
 */
public final class ValueClassFields implements Blueprint.Access {
  private final Blueprint.Access inner;
  private final List<Blueprint.Slot> slots;

  /** By the position of a field: the value class that it stands for. */
  private final Map<Integer, Class<?>> unboxed = new HashMap<>();

  private @Nullable Method init;

  private ValueClassFields(Blueprint blueprint) {
    this.inner = blueprint.access();
    this.slots = new ArrayList<>(blueprint.slots());
  }

  /** The fields are those of the slots. Any class that has no use for this stays as it is. */
  public static Blueprint apply(Blueprint blueprint, List<Field> fields) throws NotEnumerable {
    Class<?> raw = blueprint.owner().raw();
    ValueClassFields access = new ValueClassFields(blueprint);
    if (KotlinMetadata.isValueClass(raw)) {
      if (raw.getName().startsWith("kotlin.")) {
        throw new NotEnumerable(
            "it is Kotlin's value class %s, whose content is encoded".formatted(raw.getName()));
      }
      access.init = Members.open(method(raw, "constructor-impl", fields.get(0).getType()));
    }
    for (int i = 0; i < fields.size(); i++) {
      Class<?> valueClass = KotlinMetadata.unboxedIn(fields.get(i));
      if (valueClass != null) {
        access.box(i, valueClass);
      }
    }
    return access.init == null && access.unboxed.isEmpty()
        ? blueprint
        : new Blueprint(
            blueprint.name(), blueprint.owner(), access.slots, blueprint.immutable(), access);
  }

  private void box(int position, Class<?> valueClass) {
    Blueprint.Slot slot = slots.get(position);
    TypeUse use = slot.use();
    TypeUse boxed =
        new TypeUse(
            valueClass,
            List.of(),
            use.refinements(),
            use.nullable(),
            null,
            use.scope(),
            use.annotations());
    slots.set(position, new Blueprint.Slot(slot.name(), boxed, TypeTemplate.PLAIN));
    unboxed.put(position, valueClass);
  }

  /** A method that the compiler writes for every value class. */
  static Method method(Class<?> valueClass, String name, Class<?>... parameters) {
    try {
      Method method = valueClass.getDeclaredMethod(name, parameters);
      method.trySetAccessible();
      return method;
    } catch (NoSuchMethodException e) {
      throw new TargetException(
          "The Kotlin value class %s has a form that is not known. Describe it with a Targetable adapter."
              .formatted(valueClass.getSimpleName()),
          e);
    }
  }

  static Method boxing(Class<?> valueClass) {
    return method(valueClass, "box-impl", method(valueClass, "unbox-impl").getReturnType());
  }

  @Override
  public boolean matches(Object value) {
    return inner.matches(value);
  }

  @Override
  public MethodHandle builder() throws ReflectiveOperationException {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType one = MethodType.genericMethodType(1);
    MethodHandle make = inner.builder().asType(MethodType.genericMethodType(slots.size()));
    if (init != null) {
      make = MethodHandles.filterArguments(make, 0, lookup.unreflect(init).asType(one));
    }
    MethodHandle isNull =
        lookup.findStatic(Objects.class, "isNull", one.changeReturnType(boolean.class));
    for (Map.Entry<Integer, Class<?>> field : unboxed.entrySet()) {
      MethodHandle unbox = lookup.unreflect(method(field.getValue(), "unbox-impl")).asType(one);
      make =
          MethodHandles.filterArguments(
              make,
              field.getKey(),
              MethodHandles.guardWithTest(isNull, MethodHandles.identity(Object.class), unbox));
    }
    return make;
  }

  @Override
  public @Nullable Object read(Object value, int index) throws Exception {
    Object held = inner.read(value, index);
    Class<?> valueClass = unboxed.get(index);
    return valueClass == null || (held == null && slots.get(index).use().nullable())
        ? held
        : boxing(valueClass).invoke(null, held);
  }

  @Override
  public boolean storesArguments(IntPredicate isImmutable) {
    return (init == null || isImmutable.test(0)) && inner.storesArguments(isImmutable);
  }

  @Override
  public List<String> hiddenFields() {
    return inner.hiddenFields();
  }
}
