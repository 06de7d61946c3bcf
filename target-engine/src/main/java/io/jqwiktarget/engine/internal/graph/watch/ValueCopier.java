package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives what a real object is to the copied classes, or throws {@link Undecided} if it cannot be
 * sure.
 */
final class ValueCopier {
  /** Classes of the JDK whose objects hold none of the user's. */
  private static final Pattern SELF_CONTAINED =
      Pattern.compile(
          "java\\.(lang\\.(Boolean|Character|Object|String.*)|time\\..*|io\\.PrintStream"
              + "|util\\.(BitSet|Currency|Locale|Optional.+|UUID|regex\\.Pattern))");

  /** Collections that an ArrayList, a LinkedHashSet or a LinkedHashMap can stand for. */
  private static final Pattern ORDINARY =
      Pattern.compile(
          "java\\.util\\.(ArrayList|Arrays.*|(Linked)?Hash(Set|Map)|.*Enum(Set|Map)|Immutable.*|Collections.Empty.*)");

  final LastingState lasting;
  private final RuleWatcher watcher;
  private final WatchingLoader loader;
  private final IdentityHashMap<Object, Object> constants = new IdentityHashMap<>();

  ValueCopier(RuleWatcher watcher, WatchingLoader loader) {
    this.watcher = watcher;
    this.loader = loader;
    lasting = new LastingState(loader);
  }

  /** For an object that lasts, such as that of a static field. Each has one copy. */
  @Nullable Object copy(@Nullable Object real) throws ReflectiveOperationException {
    IdentityHashMap<Object, Object> copies = new IdentityHashMap<>(constants);
    Object copy = copy(real, copies);
    constants.putAll(copies);
    copies.keySet().forEach(lasting::leaveAlone);
    lasting.add(copy);
    return copy;
  }

  /** For a value that was just built. */
  @Nullable Object copyFresh(@Nullable Object real) throws ReflectiveOperationException {
    return real == null || isScalar(real) ? real : copy(real, new IdentityHashMap<>(constants));
  }

  private @Nullable Object copy(@Nullable Object real, IdentityHashMap<Object, Object> copies)
      throws ReflectiveOperationException {
    if (real == null || isScalar(real)) {
      return real;
    }
    Class<?> type = real.getClass();
    Object copy = copies.get(real);
    if (copy != null) {
      return copy;
    } else if (real instanceof Enum<?> constant) {
      return loader.copyOf(constant.getDeclaringClass()).getEnumConstants()[constant.ordinal()];
    } else if (real instanceof Class<?> named) {
      return loader.copyOf(named);
    } else if (real instanceof RandomGenerator || real instanceof InstantSource) {
      throw watcher.refuse("a " + type.getSimpleName());
    } else if (type.isArray()) {
      copy = copyArray(real, copies);
    } else if (type.isHidden()) {
      copy = lambda(real);
    } else {
      copy = Types.isJdk(type) ? copyOfJdk(real, copies) : copyFields(real, copies);
    }
    copies.put(real, copy);
    return copy;
  }

  static boolean isScalar(Object real) {
    return real instanceof String
        || real instanceof Boolean
        || real instanceof Character
        || (real instanceof Number && Types.isJdk(real.getClass()));
  }

  private Object copyArray(Object real, IdentityHashMap<Object, Object> copies)
      throws ReflectiveOperationException {
    int length = Array.getLength(real);
    Object array = Array.newInstance(loader.copyOf(real.getClass().getComponentType()), length);
    copies.put(real, array);
    for (int i = 0; i < length; i++) {
      Array.set(array, i, copy(Array.get(real, i), copies));
    }
    return array;
  }

  private Object copyFields(Object real, IdentityHashMap<Object, Object> copies)
      throws ReflectiveOperationException {
    Object copy = Members.blankConstructor(loader.copyOf(real.getClass())).newInstance();
    copies.put(real, copy);
    for (Field field : instanceFields(real.getClass())) {
      if (Types.isJdk(field.getDeclaringClass()) || !field.trySetAccessible()) {
        throw cannotCopy(real);
      }
      set(loader.copyOf(field), copy, copy(field.get(real), copies));
    }
    return copy;
  }

  /** Sets a field of a copy. Rewritten code trusts that none holds a token. */
  void set(Field field, @Nullable Object owner, @Nullable Object value)
      throws IllegalAccessException {
    if (field.getType().isPrimitive() && (value instanceof Integer || value instanceof Long)) {
      watcher.tokens().plain(((Number) value).longValue());
    }
    field.set(owner, value);
  }

  private Object copyOfJdk(Object real, IdentityHashMap<Object, Object> copies)
      throws ReflectiveOperationException {
    String name = real.getClass().getName();
    if (real instanceof Optional<?> optional) {
      return Optional.ofNullable(copy(optional.orElse(null), copies));
    } else if (!(real instanceof Collection || real instanceof Map)) {
      if (SELF_CONTAINED.matcher(name).matches() || instanceFields(real.getClass()).isEmpty()) {
        return real;
      }
      throw cannotCopy(real);
    }
    List<@Nullable Object> parts = LastingState.contents(real);
    // An empty collection may be meant for objects of the user's classes.
    boolean same = !parts.isEmpty();
    for (int i = 0; i < parts.size(); i++) {
      same &= parts.set(i, copy(parts.get(i), copies)) == parts.get(i);
    }
    if (same) {
      return real;
    } else if (!ORDINARY.matcher(name).matches()) {
      throw cannotCopy(real);
    } else if (real instanceof Collection) {
      return real instanceof List ? parts : new LinkedHashSet<>(parts);
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i += 2) {
      map.put(parts.get(i), parts.get(i + 1));
    }
    return map;
  }

  /** A lambda has no class file to copy. It is called as it is, but only on plain values. */
  private Object lambda(Object real) {
    Class<?>[] interfaces = real.getClass().getInterfaces();
    if (!Arrays.stream(interfaces).allMatch(Types::isJdk)) {
      throw cannotCopy(real);
    }
    return Proxy.newProxyInstance(
        loader, interfaces, (proxy, method, arguments) -> call(real, method, arguments));
  }

  private @Nullable Object call(
      Object lambda, Method method, @Nullable Object @Nullable [] arguments) throws Throwable {
    for (Object argument : arguments == null ? new Object[0] : arguments) {
      if (argument != null && !isScalar(argument)) {
        throw watcher.giveUp("it hands an object to a lambda that was made outside it");
      }
    }
    watcher.beforeUncounted();
    try {
      return copyFresh(method.invoke(lambda, arguments));
    } catch (InvocationTargetException e) {
      throw e.getCause();
    } catch (ReflectiveOperationException | Undecided e) {
      throw watcher.giveUp("it calls a lambda that was made outside it");
    }
  }

  static List<Field> instanceFields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  private static Undecided cannotCopy(Object real) {
    return new Undecided("it uses a " + real.getClass().getName() + " that was made outside it");
  }
}
