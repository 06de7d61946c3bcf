package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.data.Blueprint.Slot;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The constructors of the optionals and of a map's entry, which never count in a size. */
public final class JdkBlueprints {
  private JdkBlueprints() {}

  public static boolean covers(Class<?> raw) {
    return raw == Optional.class
        || raw == OptionalInt.class
        || raw == OptionalLong.class
        || raw == Map.Entry.class;
  }

  public static List<Blueprint> of(TypeUse use) {
    Class<?> raw = use.raw();
    List<TypeUse> arguments = Types.arguments(use);
    if (raw == Map.Entry.class) {
      List<Slot> slots =
          List.of(
              new Slot("key", arguments.get(0), new TypeTemplate.Argument(0)),
              new Slot("value", arguments.get(1), new TypeTemplate.Argument(1)));
      return List.of(new Blueprint("Entry", use, slots, true, new Entry()));
    }
    Class<?> held = raw == OptionalInt.class ? int.class : long.class;
    Slot value =
        raw == Optional.class
            ? new Slot(
                "value", Types.withNullable(arguments.get(0), false), new TypeTemplate.Argument(0))
            : new Slot("value", TypeUse.of(held), TypeTemplate.PLAIN);
    Object empty =
        raw == Optional.class
            ? Optional.empty()
            : raw == OptionalInt.class ? OptionalInt.empty() : OptionalLong.empty();
    Some some = new Some(raw, raw == Optional.class ? Object.class : held, empty);
    return List.of(
        new Blueprint("None", use, List.of(), true, new ConstantAccess(empty)),
        new Blueprint("Some", use, List.of(value), true, some));
  }

  private record Some(Class<?> raw, Class<?> held, Object empty) implements Blueprint.Access {
    /** The JVM compiles each handle anew, so every run gets the same one. */
    private static final Map<Class<?>, MethodHandle> HANDLES = new ConcurrentHashMap<>();

    @Override
    public boolean matches(Object value) {
      return raw.isInstance(value) && !empty.equals(value);
    }

    @Override
    public MethodHandle builder() throws ReflectiveOperationException {
      MethodHandle of =
          MethodHandles.publicLookup().findStatic(raw, "of", MethodType.methodType(raw, held));
      return HANDLES.computeIfAbsent(raw, type -> of.asType(MethodType.genericMethodType(1)));
    }

    @Override
    public Object read(Object value, int index) {
      if (value instanceof OptionalInt number) {
        return number.orElseThrow();
      } else if (value instanceof OptionalLong number) {
        return number.orElseThrow();
      }
      return ((Optional<?>) value).orElseThrow();
    }
  }

  private static final class Entry implements Blueprint.Access {
    @Override
    public boolean matches(Object value) {
      return value instanceof Map.Entry;
    }

    @Override
    public MethodHandle builder() throws ReflectiveOperationException {
      return MethodHandles.publicLookup()
          .findConstructor(
              AbstractMap.SimpleImmutableEntry.class,
              MethodType.methodType(void.class, Object.class, Object.class));
    }

    @Override
    public @Nullable Object read(Object value, int index) {
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) value;
      return index == 0 ? entry.getKey() : entry.getValue();
    }
  }
}
