package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.classfile.ClassFiles;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;

/** The subclasses of a class that can have no others. Reflection drops those it cannot load. */
public final class Subclasses {
  private Subclasses() {}

  /** Those that a sealed class permits. */
  public static List<Class<?>> permitted(Class<?> sealed) {
    ClassNode file = ClassFiles.of(sealed);
    if (file == null || file.permittedSubclasses == null) {
      return List.of(sealed.getPermittedSubclasses());
    }
    List<Class<?>> subclasses = new ArrayList<>();
    for (String name : file.permittedSubclasses) {
      subclasses.add(load(name, sealed));
    }
    return subclasses;
  }

  /** Before Java 11, nested classes reach a private constructor through a synthetic one. */
  public static boolean hasOnlyPrivateConstructors(Class<?> type) {
    boolean closed = type.getDeclaredConstructors().length > 0;
    for (Executable constructor : type.getDeclaredConstructors()) {
      int modifiers = constructor.getModifiers();
      closed &=
          Modifier.isPrivate(modifiers)
              || (constructor.isSynthetic() && !Modifier.isPublic(modifiers));
    }
    return closed;
  }

  /**
   * Those, by name, of an abstract class whose constructors are all private. That is as good as
   * sealed, since only classes of the same top-level class extend it. Any other has none here.
   */
  public static List<Class<?>> nested(Class<?> type) {
    List<Class<?>> subclasses = new ArrayList<>();
    if (Modifier.isAbstract(type.getModifiers()) && hasOnlyPrivateConstructors(type)) {
      Class<?> top = type;
      while (top.getEnclosingClass() != null) {
        top = top.getEnclosingClass();
      }
      subclasses.addAll(
          ClassFiles.of(top) == null ? List.of(type.getNestMembers()) : within(top, type));
      subclasses.removeIf(member -> member.getSuperclass() != type);
      subclasses.sort(Comparator.comparing(Class::getName));
    }
    return subclasses;
  }

  /** The classes within a top-level class, but for those whose files name another superclass. */
  private static List<Class<?>> within(Class<?> top, Class<?> parent) {
    List<String> names = new ArrayList<>(List.of(internalName(top)));
    List<Class<?>> found = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      ClassNode file = ClassFiles.beside(top, names.get(i));
      if (file == null || internalName(parent).equals(file.superName)) {
        found.add(load(names.get(i), parent));
      }
      for (InnerClassNode inner : file == null ? List.<InnerClassNode>of() : file.innerClasses) {
        if (inner.name.startsWith(names.get(0) + "$") && !names.contains(inner.name)) {
          names.add(inner.name);
        }
      }
    }
    return found;
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  private static Class<?> load(String internalName, Class<?> parent) {
    String name = internalName.replace('/', '.');
    try {
      return Class.forName(name, false, parent.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      throw new TargetException(
          ("The values of %s are not all known, because %s cannot be loaded (%s). Put that class,"
                  + " and all that it needs, on the class path.")
              .formatted(parent.getSimpleName(), name, e),
          e);
    }
  }
}
