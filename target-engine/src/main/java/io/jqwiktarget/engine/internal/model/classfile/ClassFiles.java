package io.jqwiktarget.engine.internal.model.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** The class files of loaded classes. Whoever reads one must also cope with its absence. */
public final class ClassFiles {
  /** Where the major version stands in a class file, in two bytes. */
  private static final int VERSION = 6;

  private static final ClassValue<Optional<ClassNode>> PARSED =
      new ClassValue<>() {
        @Override
        protected Optional<ClassNode> computeValue(Class<?> type) {
          return Optional.ofNullable(parse(bytes(type)));
        }
      };

  private ClassFiles() {}

  /** Null for a class that was made at run time. */
  public static byte @Nullable [] bytes(Class<?> type) {
    return bytes(type, type.getName().replace('.', '/'));
  }

  private static byte @Nullable [] bytes(Class<?> neighbour, String internalName) {
    try (InputStream in = neighbour.getResourceAsStream("/" + internalName + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** Shared, so it must not be changed. Null where there is no file that ASM can read. */
  public static @Nullable ClassNode of(Class<?> type) {
    return PARSED.get(type).orElse(null);
  }

  /** The file of a class that need not be loaded, from where a neighbour's comes. */
  public static @Nullable ClassNode beside(Class<?> neighbour, String internalName) {
    return parse(bytes(neighbour, internalName));
  }

  private static @Nullable ClassNode parse(byte @Nullable [] bytes) {
    try {
      if (bytes == null) {
        return null;
      }
      // ASM refuses a newer version outright. Without it, it fails only on what is really new.
      bytes[VERSION] = 0;
      bytes[VERSION + 1] = (byte) Opcodes.V17;
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, ClassReader.SKIP_FRAMES);
      return node;
    } catch (RuntimeException unknownFormat) {
      return null;
    }
  }

  static @Nullable MethodNode method(Class<?> owner, String name, String descriptor) {
    ClassNode node = of(owner);
    for (MethodNode method : node == null ? List.<MethodNode>of() : node.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return method;
      }
    }
    return null;
  }

  static @Nullable MethodNode method(Executable call) {
    return method(call.getDeclaringClass(), name(call), descriptor(call));
  }

  static String name(Executable call) {
    return call instanceof Method ? call.getName() : "<init>";
  }

  static String descriptor(Executable call) {
    Class<?> result = call instanceof Method method ? method.getReturnType() : void.class;
    return MethodType.methodType(result, call.getParameterTypes()).toMethodDescriptorString();
  }

  /** Whether a class has an annotation that is kept in its file alone. */
  public static boolean isAnnotated(Class<?> type, String descriptor) {
    ClassNode node = of(type);
    return node != null
        && node.invisibleAnnotations != null
        && node.invisibleAnnotations.stream().anyMatch(each -> each.desc.equals(descriptor));
  }

  /** Where a method stands in its class, which reflection does not tell. Zero if unknown. */
  public static int position(Method method) {
    ClassNode node = of(method.getDeclaringClass());
    return node == null ? 0 : node.methods.indexOf(method(method));
  }

  /** The name of a parameter, from {@code -parameters} or from debug information. */
  public static @Nullable String parameterName(Executable call, int index) {
    if (call.getParameters()[index].isNamePresent()) {
      return call.getParameters()[index].getName();
    }
    int slot = Modifier.isStatic(call.getModifiers()) ? 0 : 1;
    for (Class<?> earlier : List.of(call.getParameterTypes()).subList(0, index)) {
      slot += earlier == long.class || earlier == double.class ? 2 : 1;
    }
    MethodNode method = method(call);
    if (method != null && method.localVariables != null) {
      for (LocalVariableNode variable : method.localVariables) {
        if (variable.index == slot) {
          return variable.name;
        }
      }
    }
    return null;
  }
}
