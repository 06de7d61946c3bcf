package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.classfile.ClassFiles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Loads a watched copy of each class that a rule needs, other than the JDK's. */
final class WatchingLoader extends ClassLoader implements Supplier<RuleWatcher> {
  private static final List<Class<?>> SHARED =
      List.of(RuleWatcher.class, NumberTokens.class, StandIn.class);

  private final RuleWatcher watcher;
  private final Set<ClassLoader> sources = new LinkedHashSet<>();
  private final Map<String, Class<?>> originals = new HashMap<>();
  private final Set<Class<?>> holders = new HashSet<>();
  private final List<Field> watched = new ArrayList<>();
  private final List<Field> statics = new ArrayList<>();

  /** It watches the fields of the given classes. */
  WatchingLoader(RuleWatcher watcher, Collection<Class<?>> graphClasses) {
    super("watched", ClassLoader.getPlatformClassLoader());
    sources.add(ClassLoader.getPlatformClassLoader());
    this.watcher = watcher;
    SHARED.forEach(shared -> originals.put(shared.getName(), shared));
    originals.put(RuleHooks.class.getName(), RuleHooks.class);
    for (Class<?> graphClass : graphClasses) {
      for (Class<?> type = graphClass; !Types.isJdk(type); type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers()) && !watched.contains(field)) {
            watched.add(field);
          }
        }
        if (Types.isJdk(type.getSuperclass())) {
          holders.add(type);
        }
      }
    }
  }

  static String describe(Field field) {
    return field.getDeclaringClass().getSimpleName() + "." + field.getName();
  }

  @Override
  public RuleWatcher get() {
    return watcher;
  }

  Class<?> copyOf(Class<?> real) throws ClassNotFoundException {
    if (real.isArray()) {
      return copyOf(real.getComponentType()).arrayType();
    } else if (Types.isJdk(real)) {
      return real;
    }
    sources.add(real.getClassLoader());
    if (originals.computeIfAbsent(real.getName(), name -> real) != real) {
      throw new ClassNotFoundException("two classes are called " + real.getName());
    }
    return loadClass(real.getName());
  }

  /** The copy of a field, made accessible. */
  Field copyOf(Field real) throws ReflectiveOperationException {
    Field copy = copyOf(real.getDeclaringClass()).getDeclaredField(real.getName());
    copy.setAccessible(true);
    return copy;
  }

  /** The copy of a method, made accessible. */
  Method copyOf(Method real) throws ReflectiveOperationException {
    Class<?> owner = real.getDeclaringClass();
    if (Types.isJdk(owner)) {
      throw new Undecided("it is a method of the JDK");
    }
    Class<?>[] parameters = real.getParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = copyOf(parameters[i]);
    }
    Method copy = copyOf(owner).getDeclaredMethod(real.getName(), parameters);
    copy.setAccessible(true);
    return copy;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    Class<?> real = original(name);
    if (Types.isJdk(real) || SHARED.contains(real)) {
      return real;
    }
    byte[] source = ClassFiles.bytes(real);
    if (source == null) {
      throw new ClassNotFoundException("the class file of " + name + " cannot be read");
    }
    try {
      byte[] copy = real == RuleHooks.class ? source : ClassRewriter.rewrite(real, source, this);
      return defineClass(name, copy, 0, copy.length);
    } catch (RuntimeException e) {
      // Were it to pass through the rule, it would look like the rule's own rejection.
      throw new ClassNotFoundException(name + " cannot be rewritten", e);
    }
  }

  /** Whether the class gets the field that leads from an object of the graph to its vertex. */
  boolean holdsStandIn(Class<?> real) {
    return holders.contains(real);
  }

  /** The instance fields of the graph's classes, by their numbers. */
  List<Field> watchedFields() {
    return watched;
  }

  /** Its number, or -1 for a field that no object of the graph has. */
  int numberOfWatched(Field field) {
    return watched.indexOf(field);
  }

  int numberOfStatic(Field field) {
    if (!statics.contains(field)) {
      statics.add(field);
    }
    return statics.indexOf(field);
  }

  Field staticField(int number) {
    return statics.get(number);
  }

  /** The real field that an instruction names. */
  @Nullable Field field(String owner, String name) {
    try {
      return field(original(owner.replace('/', '.')), name);
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  /**
   * The class that declares the method that an instruction names, or else the interface that the
   * instruction names. Null for a method that a user's class has from an interface.
   */
  @Nullable Class<?> declaring(String owner, String name, String descriptor) {
    try {
      Class<?> named = original(owner.replace('/', '.'));
      if (named.isInterface() || name.equals("<init>")) {
        return named;
      }
      for (Class<?> type = named; type != null; type = type.getSuperclass()) {
        if (type != Object.class && Types.isJdk(type) && !name.equals("hashCode")) {
          return name.equals("clone") && !declares(type, name, descriptor) ? Object.class : type;
        } else if (declares(type, name, descriptor)) {
          return type;
        }
      }
      return null;
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  private static boolean declares(Class<?> type, String name, String descriptor) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && Type.getMethodDescriptor(method).equals(descriptor)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Field field(@Nullable Class<?> type, String name) {
    if (type == null) {
      return null;
    }
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    for (Class<?> parent : type.getInterfaces()) {
      Field inherited = field(parent, name);
      if (inherited != null) {
        return inherited;
      }
    }
    return field(type.getSuperclass(), name);
  }

  Class<?> original(String name) throws ClassNotFoundException {
    ClassNotFoundException missing = null;
    for (Iterator<ClassLoader> rest = sources.iterator();
        !originals.containsKey(name) && rest.hasNext(); ) {
      try {
        originals.put(name, Class.forName(name, false, rest.next()));
      } catch (ClassNotFoundException e) {
        missing = e;
      }
    }
    Class<?> real = originals.get(name);
    if (real == null) {
      throw new ClassNotFoundException(name, missing);
    }
    return real;
  }
}
