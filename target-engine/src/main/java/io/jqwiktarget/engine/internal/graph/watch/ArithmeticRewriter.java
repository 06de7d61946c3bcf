package io.jqwiktarget.engine.internal.graph.watch;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.FLOAT_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;

import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites every instruction that looks at an integer, since that may be one of the {@link
 * NumberTokens}.
 */
class ArithmeticRewriter extends MethodVisitor implements Opcodes {
  static final Type OBJECT = Type.getObjectType("java/lang/Object");

  /** The types under which an array of tokens can be passed. */
  private static final Set<String> ARRAY_HOLDERS =
      Set.of("[I", "[J", "Ljava/lang/Object;", "Ljava/lang/Cloneable;", "Ljava/io/Serializable;");

  private final MethodNode method;
  private final boolean exchangesTokens;

  ArithmeticRewriter(MethodVisitor next, MethodNode method) {
    super(ASM9, next);
    this.method = method;
    exchangesTokens = ClassRewriter.isTwin(method.name);
  }

  @Override
  public void visitCode() {
    super.visitCode();
    int local = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      if (!exchangesTokens && isWide(parameter)) {
        mv.visitVarInsn(parameter.getOpcode(ILOAD), local);
        checkPlain(parameter);
        mv.visitVarInsn(parameter.getOpcode(ISTORE), local);
      }
      local += parameter.getSize();
    }
  }

  @Override
  public void visitInsn(int opcode) {
    switch (opcode) {
      case IADD -> hook("add", "(II)I");
      case LADD -> hook("add", "(JJ)J");
      case ISUB -> hook("subtract", "(II)I");
      case LSUB -> hook("subtract", "(JJ)J");
      case LCMP -> hook("compare", "(JJ)I");
      case IALOAD -> hook("element", "([II)I");
      case LALOAD -> hook("element", "([JI)J");
      default -> {
        settle(operands(opcode));
        mv.visitInsn(opcode);
        checkPlain(result(opcode));
      }
    }
  }

  @Override
  public void visitIincInsn(int local, int increment) {
    mv.visitVarInsn(ILOAD, local);
    mv.visitLdcInsn(increment);
    hook("add", "(II)I");
    mv.visitVarInsn(ISTORE, local);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    boolean binary = opcode >= IF_ICMPEQ && opcode <= IF_ICMPLE;
    int jump = binary ? opcode - IF_ICMPEQ + IFEQ : opcode;
    if (jump >= IFEQ && jump <= IFLE) {
      mv.visitIntInsn(SIPUSH, jump);
      hook(binary ? "order" : "sign", binary ? "(III)I" : "(II)I");
    }
    mv.visitJumpInsn(jump, target);
  }

  @Override
  public void visitLdcInsn(Object constant) {
    mv.visitLdcInsn(constant);
    if ((constant instanceof Integer || constant instanceof Long)
        && NumberTokens.isToken(((Number) constant).longValue())) {
      checkPlain(constant instanceof Long ? LONG_TYPE : INT_TYPE);
    }
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == NEWARRAY) {
      settle(INT_TYPE);
    }
    mv.visitIntInsn(opcode, operand);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    if (opcode == ANEWARRAY) {
      settle(INT_TYPE);
    }
    mv.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    settle(Type.getArgumentTypes("(" + "I".repeat(dimensions) + ")V"));
    mv.visitMultiANewArrayInsn(descriptor, dimensions);
  }

  @Override
  public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
    beforeSwitch();
    mv.visitTableSwitchInsn(min, max, otherwise, labels);
  }

  @Override
  public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] labels) {
    beforeSwitch();
    mv.visitLookupSwitchInsn(otherwise, keys, labels);
  }

  final void hook(String name, String descriptor) {
    mv.visitMethodInsn(INVOKESTATIC, ClassRewriter.HOOKS, name, descriptor, false);
  }

  final void settle(Type... operands) {
    settle(true, operands);
  }

  /** Makes sure that the operands on top of the stack hold no token, within arrays too if asked. */
  final void settle(boolean arrays, Type... operands) {
    int first = 0;
    while (first < operands.length && !mayHoldToken(operands[first], arrays)) {
      first++;
    }
    int local = method.maxLocals;
    for (int i = operands.length - 1; i > first; i--) {
      mv.visitVarInsn(operands[i].getOpcode(ISTORE), local);
      local += operands[i].getSize();
    }
    for (int i = first; i < operands.length; i++) {
      Type operand = operands[i];
      if (i > first) {
        local -= operand.getSize();
        mv.visitVarInsn(operand.getOpcode(ILOAD), local);
      }
      if (isWide(operand)) {
        hook("known", Type.getMethodDescriptor(operand, operand));
      } else if (mayHoldToken(operand, arrays)) {
        mv.visitInsn(DUP);
        hook("release", "(Ljava/lang/Object;)V");
      }
    }
  }

  /** Makes sure that the value on top of the stack will not be mistaken for a token. */
  final void checkPlain(Type type) {
    if (isWide(type)) {
      hook("plain", Type.getMethodDescriptor(type, type));
    }
  }

  /** Whether the type reaches as far as the tokens. */
  static boolean isWide(Type type) {
    return type.equals(INT_TYPE) || type.equals(LONG_TYPE);
  }

  private static boolean mayHoldToken(Type type, boolean arrays) {
    return isWide(type) || (arrays && ARRAY_HOLDERS.contains(type.getDescriptor()));
  }

  /** A switch may jump backwards. */
  private void beforeSwitch() {
    hook("step", "()V");
    settle(INT_TYPE);
  }

  private Type[] operands(int opcode) {
    return switch (opcode) {
      case IMUL, IDIV, IREM, ISHL, ISHR, IUSHR, IAND, IOR, IXOR -> of(INT_TYPE, INT_TYPE);
      case LMUL, LDIV, LREM, LAND, LOR, LXOR -> of(LONG_TYPE, LONG_TYPE);
      case LSHL, LSHR, LUSHR -> of(LONG_TYPE, INT_TYPE);
      case INEG, I2F, I2D, I2B, I2C, I2S -> of(INT_TYPE);
      case LNEG, L2I, L2F, L2D -> of(LONG_TYPE);
      case FALOAD, DALOAD, AALOAD, BALOAD, CALOAD, SALOAD -> of(INT_TYPE);
      case IASTORE, BASTORE, CASTORE, SASTORE -> of(INT_TYPE, INT_TYPE);
      case LASTORE -> of(INT_TYPE, LONG_TYPE);
      case FASTORE -> of(INT_TYPE, FLOAT_TYPE);
      case DASTORE -> of(INT_TYPE, DOUBLE_TYPE);
      case AASTORE -> of(INT_TYPE, OBJECT);
      case IRETURN, LRETURN, ARETURN ->
          exchangesTokens ? of() : of(Type.getReturnType(method.desc));
      default -> of();
    };
  }

  private static Type result(int opcode) {
    return switch (opcode) {
      case IMUL, IDIV, IREM, ISHL, ISHR, IUSHR, IAND, IOR, IXOR, INEG, L2I, F2I, D2I -> INT_TYPE;
      case LMUL, LDIV, LREM, LSHL, LSHR, LUSHR, LAND, LOR, LXOR, LNEG, F2L, D2L -> LONG_TYPE;
      default -> Type.VOID_TYPE;
    };
  }

  private static Type[] of(Type... types) {
    return types;
  }
}
