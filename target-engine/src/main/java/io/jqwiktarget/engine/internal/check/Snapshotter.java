package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.value.Values;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Takes the snapshots of one parameter or result, try after try. Neighbouring inputs, and an input
 * and its result, share most of their objects, and those that cannot change are read only once.
 */
final class Snapshotter {
  private final JavaType type;
  private final boolean immutable;

  /** Weak, so that a huge value does not outlive its try. Threads may replace each other's. */
  private volatile WeakReference<Object> last = new WeakReference<>(null);

  Snapshotter(JavaType type) {
    this.type = type;
    this.immutable =
        type instanceof DataType
            && TypesInUse.within(List.of(type)).stream().allMatch(Snapshotter::cannotChange);
  }

  Object take(@Nullable Object object) {
    if (!immutable) {
      return Values.snapshot(object, type);
    }
    Object earlier = last.get();
    Object value = Values.snapshot(object, type, earlier);
    if (value != earlier) {
      last = new WeakReference<>(value);
    }
    return value;
  }

  /** The same for an object that may have been made from that of a snapshot at this type. */
  Object take(@Nullable Object object, @Nullable Object source) {
    return Values.snapshot(object, type, immutable ? source : null);
  }

  /** A snapshot holds an opaque object or a function as it is, so their changes do not matter. */
  private static boolean cannotChange(JavaType type) {
    if (type instanceof DataType data) {
      // Only the entries that the engine itself makes are sure to refuse setValue.
      return data.raw() != Map.Entry.class
          && data.constructors().stream().allMatch(Constructor::isImmutable);
    } else if (type instanceof ScalarType scalar) {
      return scalar.kind() != ScalarType.Kind.ADAPTED;
    }
    return !(type instanceof ContainerType) || type.raw() == String.class;
  }
}
