package io.jqwiktarget.engine.internal.validation;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.classfile.ClassFiles;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Tells the classes that take whatever they are given, and so can be counted without building. */
final class Refusals {
  private Refusals() {}

  /** Whether building a value of a type, or a part of one, might throw. */
  static boolean arePossible(JavaType root) {
    for (JavaType type : TypesInUse.within(List.of(root))) {
      for (Constructor constructor :
          type instanceof DataType data ? data.constructors() : List.<Constructor>of()) {
        if (!constructor.storesArguments() || mayThrow(constructor.owner())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean mayThrow(Class<?> type) {
    if (Types.isJdk(type) || type.isEnum()) {
      return false;
    }
    ClassNode code = type.isInterface() ? null : ClassFiles.of(type);
    return code == null
        || code.methods.stream().anyMatch(Refusals::mayThrow)
        || mayThrow(type.getSuperclass());
  }

  /** A static method may be a factory, or lead to a builder. */
  private static boolean mayThrow(MethodNode method) {
    if (!method.name.equals("<init>")) {
      return (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_STATIC
          && !method.name.equals("<clinit>");
    }
    for (AbstractInsnNode step : method.instructions) {
      int code = step.getOpcode();
      boolean isPlain =
          code <= Opcodes.ALOAD
              || code == Opcodes.PUTFIELD
              || code == Opcodes.RETURN
              || (step instanceof MethodInsnNode call && call.name.equals("<init>"));
      if (!isPlain) {
        return true;
      }
    }
    return false;
  }
}
