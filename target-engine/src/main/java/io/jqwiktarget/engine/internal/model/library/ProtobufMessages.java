package io.jqwiktarget.engine.internal.model.library;

import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.builder.AccessorBlueprints;
import io.jqwiktarget.engine.internal.model.builder.BuilderCalls;
import io.jqwiktarget.engine.internal.model.builder.BuilderMatcher;
import io.jqwiktarget.engine.internal.model.builder.BuilderProperty;
import io.jqwiktarget.engine.internal.model.container.LibraryCollection;
import io.jqwiktarget.engine.internal.model.data.Blueprint;
import io.jqwiktarget.engine.internal.model.generics.TypeUseReader;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one constructor of a generated protobuf message. A field that can tell whether it is set is
 * null where it is not.
 */
public final class ProtobufMessages {
  private static final String NUMBER = "_FIELD_NUMBER";

  private final Class<?> raw;
  private final TypeUseReader reader;
  private final Map<BuilderProperty, Blueprint.Slot> slots = new LinkedHashMap<>();

  /** By the enum of each oneof, its fields so far. */
  private final Map<Class<?>, List<String>> oneofs = new HashMap<>();

  private ProtobufMessages(Class<?> raw, TypeUseReader reader) {
    this.raw = raw;
    this.reader = reader;
  }

  /** A {@code ByteString} is an array of bytes. Null for any other class. */
  public static @Nullable Targetable<?> adapterFor(Class<?> raw) {
    if (!raw.getSimpleName().equals("ByteString")) {
      return null;
    }
    return new LibraryCollection(
        raw,
        FieldType.of(byte[].class),
        false,
        bytes -> raw.getMethod("copyFrom", byte[].class).invoke(null, bytes),
        string -> raw.getMethod("toByteArray").invoke(string));
  }

  /** Null for any other class. */
  public static @Nullable Blueprint of(Class<?> raw, TypeUseReader reader) throws NotEnumerable {
    Class<?> parent = raw.getSuperclass();
    if (parent == null || !parent.getName().startsWith("com.google.protobuf.GeneratedMessage")) {
      return null;
    }
    try {
      return new ProtobufMessages(raw, reader).blueprint();
    } catch (ReflectiveOperationException e) {
      throw new NotEnumerable("it is a protobuf message of an unknown form (" + e + ")");
    }
  }

  private Blueprint blueprint() throws NotEnumerable, ReflectiveOperationException {
    Map<Integer, String> byNumber = new TreeMap<>();
    for (Field constant : raw.getDeclaredFields()) {
      if (constant.getName().endsWith(NUMBER)) {
        byNumber.put(Members.open(constant).getInt(null), constant.getName().replace(NUMBER, ""));
      }
    }
    for (Map.Entry<Integer, String> field : byNumber.entrySet()) {
      add(field.getValue(), field.getKey());
    }
    BuilderCalls calls = BuilderMatcher.find(raw, List.of(raw), List.copyOf(slots.keySet()));
    if (calls == null || calls.taken().size() < slots.size()) {
      throw new NoSuchMethodException("a setter for each field");
    }
    return AccessorBlueprints.blueprint(TypeUse.of(raw), slots, calls);
  }

  private void add(String constant, int number) throws NotEnumerable, ReflectiveOperationException {
    Method single = method("get" + constant);
    Method many = method("get" + constant + "List");
    Method element = method("get" + constant, int.class);
    Method map =
        method("get" + constant + "OrThrow", 1) == null ? null : method("get" + constant + "Map");
    Method has = method("has" + constant);
    Method named = element != null && many != null ? element : single;
    if (named == null) {
      throw new NoSuchMethodException("a getter for " + constant);
    }
    Method getter = map != null ? map : named == element ? Objects.requireNonNull(many) : named;
    String name = Character.toLowerCase(named.getName().charAt(3)) + named.getName().substring(4);
    String place = String.join(".", raw.getSimpleName(), name);
    TypeUse use =
        known(
            reader.read(
                (map != null ? map : named).getAnnotatedReturnType(), List.of(), Map.of(), place),
            place);
    if (named == element) {
      use = TypeUse.of(List.class, boxed(use));
    } else if (has != null && !isRequired(number)) {
      use = alone(Types.withNullable(boxed(use), true), constant, name, place);
    }
    Variant.Getter<Object> read =
        message -> has == null || (Boolean) has.invoke(message) ? getter.invoke(message) : null;
    slots.put(
        new BuilderProperty(name, use.raw(), read, null),
        new Blueprint.Slot(name, use, TypeTemplate.PLAIN));
  }

  private static TypeUse boxed(TypeUse use) {
    return use.raw().isPrimitive() ? TypeUse.of(Types.box(use.raw())) : use;
  }

  /** No builder takes the constant that stands for the numbers of later versions. */
  private static TypeUse known(TypeUse use, String place) {
    if (use.raw() == Map.class) {
      return TypeUse.of(Map.class, use.arguments().get(0), known(use.arguments().get(1), place));
    }
    return hasConstant(use.raw(), "UNRECOGNIZED")
        ? use.withRefinements(
            List.of(SpecText.standard("the enum of " + place, "v != UNRECOGNIZED")))
        : use;
  }

  /** A field of a oneof is set only where those before it are not. */
  private TypeUse alone(TypeUse use, String constant, String name, String place) {
    List<SpecText> refinements = new ArrayList<>(use.refinements());
    for (Method method : raw.getDeclaredMethods()) {
      if (method.getName().endsWith("Case")
          && method.getReturnType().getDeclaringClass() == raw
          && hasConstant(method.getReturnType(), constant)) {
        List<String> earlier =
            oneofs.computeIfAbsent(method.getReturnType(), key -> new ArrayList<>());
        if (!earlier.isEmpty()) {
          String rule = "v == null || " + String.join(" == null && ", earlier) + " == null";
          refinements.add(SpecText.standard("the oneof of " + place, rule));
        }
        earlier.add(name);
      }
    }
    return use.withRefinements(refinements);
  }

  private static boolean hasConstant(Class<?> type, String name) {
    return type.isEnum()
        && Stream.of(type.getEnumConstants())
            .anyMatch(each -> ((Enum<?>) each).name().equals(name));
  }

  /** The lite runtime keeps no descriptors. Its builders still refuse a message that lacks one. */
  private boolean isRequired(int number) throws NotEnumerable, ReflectiveOperationException {
    Method descriptor = method("getDescriptor");
    if (descriptor == null) {
      return false;
    }
    Object message = descriptor.invoke(null);
    Object field =
        message.getClass().getMethod("findFieldByNumber", int.class).invoke(message, number);
    return (Boolean) field.getClass().getMethod("isRequired").invoke(field);
  }

  private @Nullable Method method(String name, Class<?>... parameters) throws NotEnumerable {
    Method found = method(name, parameters.length);
    return found != null && Arrays.equals(found.getParameterTypes(), parameters) ? found : null;
  }

  /** By its name in any mix of cases and underscores. */
  private @Nullable Method method(String name, int parameters) throws NotEnumerable {
    for (Method method : raw.getDeclaredMethods()) {
      if (method.getParameterCount() == parameters
          && !method.isSynthetic()
          && method.getName().replace("_", "").equalsIgnoreCase(name.replace("_", ""))) {
        return Members.open(method);
      }
    }
    return null;
  }
}
