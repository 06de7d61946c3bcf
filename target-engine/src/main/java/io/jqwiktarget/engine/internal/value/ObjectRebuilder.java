package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.MentionedScalars;
import io.jqwiktarget.engine.internal.model.scalar.TimeScalar;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Builds the Java object for a value, at any depth. */
final class ObjectRebuilder {
  private final Composite value;
  private final JavaType type;
  private final @Nullable ObjectRebuilder parent;
  private final @Nullable Object[] parts;
  private int next;

  private ObjectRebuilder(Composite value, JavaType type, @Nullable ObjectRebuilder parent) {
    this.value = value;
    this.type = type;
    this.parent = parent;
    this.parts = new Object[value.size()];
  }

  static @Nullable Object toJava(Object root, JavaType rootType) {
    if (!(root instanceof Composite composite)) {
      return atom(root, rootType);
    }
    IdentityHashMap<Object, Object> shared = new IdentityHashMap<>(1);
    ObjectRebuilder top = new ObjectRebuilder(composite, rootType, null);
    while (true) {
      if (top.next == top.parts.length) {
        Object built = build(top.value, top.type, top.parts);
        if (top.parent == null) {
          return built;
        }
        if (top.value.isShared()) {
          shared.put(top.value, built);
        }
        top = top.parent;
        top.parts[top.next++] = built;
        continue;
      }
      Object part = top.value.get(top.next);
      JavaType type = Values.partType(top.value, top.type, top.next);
      if (!(part instanceof Composite inner)) {
        top.parts[top.next++] = atom(part, type);
      } else if (inner.isShared() && shared.containsKey(inner)) {
        top.parts[top.next++] = shared.get(inner);
      } else {
        top = new ObjectRebuilder(inner, type, top);
      }
    }
  }

  static @Nullable Object atom(Object value, JavaType type) {
    if (value instanceof Long number && type instanceof ScalarType scalar) {
      return scalar.decode(number);
    }
    if (value instanceof BigInteger big
        && type instanceof ScalarType scalar
        && scalar.raw() == BigDecimal.class) {
      return new BigDecimal(big, scalar.scale());
    }
    if (value instanceof BigInteger big && type instanceof TimeScalar time) {
      return time.valueAt(big);
    }
    if (value instanceof BigInteger big && type.raw() == UUID.class) {
      return MentionedScalars.uuid(big);
    }
    return value == Null.NULL ? null : value;
  }

  static Object build(Composite value, JavaType type, @Nullable Object[] parts) {
    if (!(value instanceof Node node)) {
      return ((ContainerType) type).build(parts);
    }
    try {
      return node.constructor().builder().invokeWithArguments(parts);
    } catch (TargetException | VirtualMachineError e) {
      throw e;
    } catch (Throwable e) {
      throw new TargetException(
          "%s rejects %s with %s, so the spec is weaker than the class. Rule such values out."
              .formatted(node.constructor().name(), Values.show(value, type), e),
          e);
    }
  }
}
