package io.jqwiktarget.engine.internal.model.data;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/** A constructor without fields that has one instance. */
public record ConstantAccess(Object constant) implements Blueprint.Access {
  @Override
  public boolean matches(Object value) {
    return constant instanceof Enum ? value == constant : constant.equals(value);
  }

  @Override
  public MethodHandle builder() {
    return MethodHandles.constant(Object.class, constant);
  }

  @Override
  public Object read(Object value, int index) {
    throw new IndexOutOfBoundsException(index);
  }
}
