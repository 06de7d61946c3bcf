package io.jqwiktarget.engine.internal.model.builder;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.classfile.FieldSources;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls that make an object: one that gives a builder, its setters, and its build method. */
public final class BuilderCalls {
  private final Executable start;
  private final List<Member> setters;
  private final @Nullable Method build;
  private final List<BuilderProperty> taken;
  private final List<BuilderProperty> computed;

  /**
   * Opens the members.
   *
   * @param first what the parameters of {@code start} take
   * @param setters methods or fields of the builder
   * @param build null where {@code start} is a factory that gives the object itself
   */
  BuilderCalls(
      Executable start,
      List<BuilderProperty> first,
      Map<BuilderProperty, Member> setters,
      @Nullable Method build,
      List<BuilderProperty> computed)
      throws NotEnumerable {
    this.start = Members.open(start);
    this.setters = List.copyOf(setters.values());
    this.build = build == null ? null : Members.open(build);
    this.taken = Stream.concat(first.stream(), setters.keySet().stream()).toList();
    this.computed = computed;
    for (Member setter : this.setters) {
      Members.open((AccessibleObject & Member) setter);
    }
  }

  /** In the order of the arguments. */
  public List<BuilderProperty> taken() {
    return taken;
  }

  /** Whether a property is worked out from those that are taken, and from no other setter. */
  public boolean computes(BuilderProperty property) {
    return computed.contains(property) && !taken.contains(property);
  }

  /** Null where a field of the builder is set directly. */
  public @Nullable FieldSources trace(Class<?> built) {
    List<Executable> calls = new ArrayList<>(List.of(start));
    for (Member setter : setters) {
      if (!(setter instanceof Method method)) {
        return null;
      }
      calls.add(method);
    }
    calls.add(Objects.requireNonNull(build));
    return new FieldSources(built, calls);
  }

  /** Takes what is {@linkplain #taken taken}. */
  public MethodHandle handle() throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .bind(this, "make", MethodType.methodType(Object.class, Object[].class))
        .asCollector(Object[].class, taken.size());
  }

  Object make(@Nullable Object[] arguments) throws Throwable {
    int count = start.getParameterCount();
    Object[] first = Arrays.copyOf(arguments, count);
    try {
      Object builder =
          start instanceof Method method
              ? method.invoke(null, first)
              : ((Constructor<?>) start).newInstance(first);
      List<BuilderProperty> unset = new ArrayList<>();
      for (int i = count; i < arguments.length; i++) {
        Object next = set(builder, setters.get(i - count), arguments[i]);
        if (next != null) {
          builder = next;
        } else if (arguments[i] == null) {
          unset.add(taken.get(i));
        }
      }
      Object made = build == null ? builder : build.invoke(builder);
      for (BuilderProperty property : unset) {
        if (property.getter().get(made) != null) {
          throw new NullPointerException("the builder takes no null for " + property.name());
        }
      }
      return made;
    } catch (InvocationTargetException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }

  /** The builder to go on with, or null where the setter takes no absent value and is left out. */
  private static @Nullable Object set(Object builder, Member setter, @Nullable Object given)
      throws ReflectiveOperationException {
    if (setter instanceof Field field) {
      field.set(builder, given);
      return builder;
    }
    Method method = (Method) setter;
    Class<?> type = method.getParameterTypes()[0];
    boolean unwraps = given instanceof Optional && !type.isInstance(given);
    Object value = unwraps && given instanceof Optional<?> optional ? optional.orElse(null) : given;
    if (value == null && (unwraps || type.isPrimitive())) {
      return null;
    }
    try {
      return Objects.requireNonNullElse(method.invoke(builder, value), builder);
    } catch (InvocationTargetException refusal) {
      if (value != null) {
        throw refusal;
      }
      return null;
    }
  }
}
