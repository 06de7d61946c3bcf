package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.data.Blueprint.Slot;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Applies a {@link Targetable.Fixed} to one field. Later stages see a class without it, or a null.
 */
public final class FixedFields implements Blueprint.Access {
  private final Blueprint.Access inner;
  private final int position;
  private final @Nullable Object value;
  private final boolean sentinel;

  private FixedFields(Blueprint.Access inner, int position, Targetable.Fixed<?> fixed) {
    this.inner = inner;
    this.position = position;
    value = fixed.value();
    sentinel = fixed.isSentinel();
  }

  /** Of two adapters for one field, the earlier wins. */
  public static Blueprint apply(Blueprint blueprint, List<Targetable.Fixed<?>> adapters) {
    Blueprint result = blueprint;
    List<String> done = new ArrayList<>();
    for (Targetable.Fixed<?> fixed : adapters) {
      for (String field : fixed.fields()) {
        result = done.contains(field) ? result : apply(result, field, fixed);
        done.add(field);
      }
    }
    return result;
  }

  private static Blueprint apply(Blueprint blueprint, String field, Targetable.Fixed<?> fixed) {
    List<Slot> slots = new ArrayList<>(blueprint.slots());
    List<String> names = slots.stream().map(Slot::name).toList();
    int position = names.lastIndexOf(field);
    if (position < 0) {
      throw new TargetException(
          "%s has no generated field '%s' to fix. Those that it has are %s."
              .formatted(blueprint.name(), field, names));
    }
    Slot slot = slots.remove(position);
    Class<?> type = slot.use().raw();
    Object value = fixed.value();
    if (value == null ? type.isPrimitive() : !Types.box(type).isInstance(value)) {
      throw new TargetException(
          "The field %s.%s has the type %s, so it cannot be fixed to %s."
              .formatted(
                  blueprint.name(),
                  field,
                  type.getSimpleName(),
                  value == null ? "null" : "a " + value.getClass().getSimpleName()));
    }
    if (fixed.isSentinel()) {
      slots.add(position, new Slot(field, Types.withNullable(slot.use(), true), slot.template()));
    }
    FixedFields access = new FixedFields(blueprint.access(), position, fixed);
    return new Blueprint(blueprint.name(), blueprint.owner(), slots, blueprint.immutable(), access);
  }

  @Override
  public boolean matches(Object object) {
    return inner.matches(object);
  }

  @Override
  public MethodHandle builder() throws ReflectiveOperationException {
    MethodHandle all = inner.builder();
    all = all.asType(all.type().generic());
    if (!sentinel) {
      return MethodHandles.insertArguments(all, position, new Object[] {value});
    }
    MethodHandle orElse =
        MethodHandles.publicLookup()
            .findStatic(Objects.class, "requireNonNullElse", MethodType.genericMethodType(2));
    return MethodHandles.filterArguments(
        all, position, MethodHandles.insertArguments(orElse, 1, new Object[] {value}));
  }

  @Override
  public @Nullable Object read(Object object, int index) throws Exception {
    Object held = inner.read(object, innerIndex(index));
    return sentinel && index == position && held == value ? null : held;
  }

  @Override
  public boolean storesArguments(IntPredicate isImmutable) {
    return inner.storesArguments(
        index ->
            (sentinel || index < position)
                ? isImmutable.test(index)
                : index == position || isImmutable.test(index - 1));
  }

  @Override
  public List<String> hiddenFields() {
    return inner.hiddenFields();
  }

  @Override
  public @Nullable PlainClass plainClass() {
    PlainClass plain = inner.plainClass();
    if (plain == null) {
      return null;
    }
    List<Field> fields = new ArrayList<>(plain.fields());
    Map<Field, @Nullable Object> fixedValues = new HashMap<>(plain.fixedValues());
    Map<Field, Object> sentinels = new HashMap<>(plain.sentinels());
    if (sentinel) {
      sentinels.put(fields.get(position), Objects.requireNonNull(value));
    } else {
      fixedValues.put(fields.remove(position), value);
    }
    return new PlainClass(
        fields,
        fixedValues,
        sentinels,
        plain.hasOtherFields(),
        plain.passed(),
        plain.workedWith(),
        plain.derived());
  }

  private int innerIndex(int index) {
    return sentinel || index < position ? index : index + 1;
  }
}
