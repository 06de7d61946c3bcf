package io.jqwiktarget.engine.internal.graph.watch;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the watched copy of a class.
 *
 * <p>A method that takes or gives integers moves to a <em>twin</em>, which only rewritten code
 * calls, and with which it exchanges {@link NumberTokens}. Its old name is left to other callers,
 * such as the JDK, and deals in values.
 */
final class ClassRewriter implements Opcodes {
  static final String HOOKS = Type.getInternalName(RuleHooks.class);
  static final String STAND_IN = Type.getDescriptor(StandIn.class);
  static final String STAND_IN_FIELD = "$standIn";
  private static final String TWIN = "$tokens";

  private ClassRewriter() {}

  static byte[] rewrite(Class<?> real, byte[] source, WatchingLoader loader) {
    ClassNode type = new ClassNode();
    new ClassReader(source).accept(type, ClassReader.SKIP_DEBUG);
    if (!real.isInterface()) {
      type.fields.forEach(field -> field.access &= ~ACC_FINAL);
    }
    MethodNode[] methods = type.methods.toArray(new MethodNode[0]);
    type.methods.clear();
    if (loader.holdsStandIn(real)) {
      type.fields.add(
          new FieldNode(ACC_PUBLIC | ACC_SYNTHETIC, STAND_IN_FIELD, STAND_IN, null, null));
      if (loader.declaring(type.name, "hashCode", "()I") == Object.class) {
        addHashCode(type);
      }
    }
    ClassWriter copy = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(copy);
    for (MethodNode method : methods) {
      if (!real.isInterface() && hasTwin(method.name, method.desc)) {
        write(callOfTwin(type.name, method), copy, loader);
        method.name = twin(method.name);
      }
      if (!method.name.equals("<clinit>") || initialisesItself(real)) {
        write(method, copy, loader);
      }
    }
    return copy.toByteArray();
  }

  /**
   * Whether the copy runs its static initialiser. Any other class takes its static fields from the
   * real one, whose initialiser may have effects, and whose fields may have changed since.
   */
  static boolean initialisesItself(Class<?> real) {
    return real.isEnum() || real.isInterface();
  }

  static boolean hasTwin(String name, String descriptor) {
    if (name.startsWith("<") || name.equals("hashCode")) {
      return false;
    }
    boolean integers = ArithmeticRewriter.isWide(Type.getReturnType(descriptor));
    for (Type parameter : Type.getArgumentTypes(descriptor)) {
      integers |= ArithmeticRewriter.isWide(parameter);
    }
    return integers || descriptor.endsWith(")[I") || descriptor.endsWith(")[J");
  }

  static String twin(String name) {
    return name + TWIN;
  }

  static boolean isTwin(String name) {
    return name.endsWith(TWIN);
  }

  private static void write(MethodNode method, ClassWriter copy, WatchingLoader loader) {
    MethodVisitor code = copy.visitMethod(method.access, method.name, method.desc, null, null);
    method.accept(new MethodRewriter(code, method, loader));
  }

  /** A method that calls itself, which the rewriting then turns into a call of its twin. */
  private static MethodNode callOfTwin(String owner, MethodNode method) {
    MethodNode call = new MethodNode(method.access, method.name, method.desc, null, null);
    if ((method.access & (ACC_ABSTRACT | ACC_NATIVE)) == 0) {
      boolean isStatic = (method.access & ACC_STATIC) != 0;
      if (!isStatic) {
        call.visitVarInsn(ALOAD, call.maxLocals++);
      }
      for (Type parameter : Type.getArgumentTypes(method.desc)) {
        call.visitVarInsn(parameter.getOpcode(ILOAD), call.maxLocals);
        call.maxLocals += parameter.getSize();
      }
      call.visitMethodInsn(
          isStatic ? INVOKESTATIC : INVOKESPECIAL, owner, method.name, method.desc, false);
      call.visitInsn(Type.getReturnType(method.desc).getOpcode(IRETURN));
    }
    return call;
  }

  private static void addHashCode(ClassNode type) {
    MethodVisitor hash = type.visitMethod(ACC_PUBLIC, "hashCode", "()I", null, null);
    hash.visitVarInsn(ALOAD, 0);
    hash.visitInsn(DUP);
    hash.visitFieldInsn(GETFIELD, type.name, STAND_IN_FIELD, STAND_IN);
    hash.visitMethodInsn(
        INVOKESTATIC, HOOKS, "hash", "(Ljava/lang/Object;" + STAND_IN + ")I", false);
    hash.visitInsn(IRETURN);
  }
}
