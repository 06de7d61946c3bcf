package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.NotEnumerable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;

/** Gets at the members of other people's classes. */
public final class Members {
  private Members() {}

  static <M extends AccessibleObject & Member> M open(M member) throws NotEnumerable {
    if (!member.trySetAccessible()) {
      throw new NotEnumerable(howToOpen(member.getDeclaringClass()));
    }
    return member;
  }

  /** Why a class's members are out of reach and what to do, as the end of a sentence. */
  public static String howToOpen(Class<?> owner) {
    Module engine = Members.class.getModule();
    return "%s does not open the package %s (run java with --add-opens %s/%2$s=%s)"
        .formatted(
            owner.getModule(),
            owner.getPackageName(),
            owner.getModule().getName(),
            engine.isNamed() ? engine.getName() : "ALL-UNNAMED");
  }

  /** A handle that takes nothing, and gives an object on which no constructor has run. */
  public static MethodHandle blankObjects(Class<?> type) throws ReflectiveOperationException {
    // As serialization does. The class is exported for this use, but javac warns where it is named.
    Class<?> reflection = Class.forName("sun.reflect.ReflectionFactory");
    Object blank =
        reflection
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(
                reflection.getMethod("getReflectionFactory").invoke(null),
                type,
                Object.class.getConstructor());
    MethodHandle instantiate =
        MethodHandles.lookup()
            .findVirtual(
                Constructor.class,
                "newInstance",
                MethodType.methodType(Object.class, Object[].class));
    return MethodHandles.insertArguments(instantiate.asFixedArity(), 0, blank, new Object[0]);
  }
}
