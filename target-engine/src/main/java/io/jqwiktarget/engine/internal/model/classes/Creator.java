package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.builder.BuilderCalls;
import io.jqwiktarget.engine.internal.model.classfile.FieldSources;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The code that brings an object into being. It takes some of the object's fields. */
interface Creator {
  /** The field that each argument is for. */
  default List<Field> passed() {
    return List.of();
  }

  /** Takes the arguments in order. */
  MethodHandle handle() throws ReflectiveOperationException;

  /** What the code does with the arguments. Null where there is no code to tell by. */
  default @Nullable FieldSources trace() {
    return null;
  }

  /** Whether only their types pair the arguments with the fields. */
  default boolean guessed() {
    return false;
  }

  /** A constructor or a static factory. */
  record Call(Executable call, List<Field> passed, boolean guessed) implements Creator {
    @Override
    public MethodHandle handle() throws IllegalAccessException {
      return call instanceof Method factory
          ? MethodHandles.lookup().unreflect(factory)
          : MethodHandles.lookup().unreflectConstructor((Constructor<?>) call);
    }

    @Override
    public FieldSources trace() {
      return new FieldSources(call.getDeclaringClass(), List.of(call));
    }

    @Override
    public String toString() {
      return call.toString();
    }
  }

  /** A builder. */
  record Built(Class<?> type, BuilderCalls calls) implements Creator {
    @Override
    public List<Field> passed() {
      return calls.taken().stream().map(each -> Objects.requireNonNull(each.field())).toList();
    }

    @Override
    public MethodHandle handle() throws ReflectiveOperationException {
      return calls.handle();
    }

    @Override
    public @Nullable FieldSources trace() {
      return calls.trace(type);
    }
  }

  /** The only instance. */
  record Singleton(Object instance) implements Creator {
    @Override
    public MethodHandle handle() {
      return MethodHandles.constant(Object.class, instance);
    }
  }

  /** No constructor runs. */
  record Blank(Class<?> type) implements Creator {
    @Override
    public MethodHandle handle() throws ReflectiveOperationException {
      return Members.blankObjects(type);
    }
  }
}
