package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Puts hooks before a method's reads of fields, its calls, and the turns of its loops. Like its
 * superclass it adds no jump, so the method's stack map frames stay right.
 */
final class MethodRewriter extends ArithmeticRewriter {
  private final MethodNode method;
  private final WatchingLoader loader;
  private final Set<Label> passed = new HashSet<>();
  private final Set<Label> handlers = new HashSet<>();
  private boolean atHandler;

  /** The last one visited that names a field, for a look at what follows it. */
  private @Nullable AbstractInsnNode fieldInstruction;

  /** The objects whose constructors are still to be called, this one included in a constructor. */
  private int uninitialised;

  private boolean beforeSuper;

  MethodRewriter(MethodVisitor next, MethodNode method, WatchingLoader loader) {
    super(next, method);
    this.method = method;
    this.loader = loader;
    beforeSuper = method.name.equals("<init>");
  }

  @Override
  public void visitCode() {
    super.visitCode();
    hook("step", "()V");
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
    // The handler of a synchronized block covers itself, and would catch its own hook for ever.
    if (type != null) {
      handlers.add(handler);
    }
    super.visitTryCatchBlock(start, end, handler, type);
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    atHandler = handlers.contains(label);
    super.visitLabel(label);
  }

  @Override
  public void visitFrame(int type, int locals, Object[] local, int stacked, Object[] stack) {
    super.visitFrame(type, locals, local, stacked, stack);
    if (atHandler) {
      mv.visitInsn(DUP);
      hook("caught", "(Ljava/lang/Throwable;)V");
    }
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      hook("step", "()V");
    }
    super.visitJumpInsn(opcode, target);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    uninitialised += opcode == NEW ? 1 : 0;
    super.visitTypeInsn(opcode, type);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    do {
      fieldInstruction =
          fieldInstruction == null ? method.instructions.getFirst() : fieldInstruction.getNext();
    } while (!(fieldInstruction instanceof FieldInsnNode));
    Field field = loader.field(owner, name);
    Type type = Type.getType(descriptor);
    boolean writes = opcode == PUTFIELD || opcode == PUTSTATIC;
    if (writes) {
      settle(type);
    }
    if (field == null) {
      giveUp("it uses the field %s, which was not found".formatted(name));
    } else if (!Types.isJdk(field.getDeclaringClass())) {
      watch(opcode, owner, field, type);
    }
    mv.visitFieldInsn(opcode, owner, name, descriptor);
    if (!writes && (field == null || Types.isJdk(field.getDeclaringClass()))) {
      checkPlain(type);
    } else if (!writes && field != null && mayHoldOwnState(field)) {
      mv.visitInsn(DUP);
      hook("afterConstant", "(Ljava/lang/Object;)V");
    }
  }

  private boolean mayHoldOwnState(Field field) {
    Class<?> declaring = field.getDeclaringClass();
    Class<?> type = field.getType();
    return (declaring.isInterface() || Enum.class.isAssignableFrom(declaring))
        && !(type.isPrimitive() || type.isEnum() || field.isSynthetic())
        && !method.name.startsWith("<");
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean onInterface) {
    if (name.equals("<init>") && uninitialised-- == 0) {
      beforeSuper = false;
    }
    if (name.equals("compare")
        && (owner.equals("java/lang/Integer") || owner.equals("java/lang/Long"))) {
      hook("compare", descriptor);
      return;
    }
    boolean onArray = owner.startsWith("[");
    Class<?> declaring = onArray ? null : loader.declaring(owner, name, descriptor);
    boolean rewritten = declaring != null && !Types.isJdk(declaring) && !declaring.isInterface();
    if (rewritten && ClassRewriter.hasTwin(name, descriptor)) {
      mv.visitMethodInsn(opcode, owner, ClassRewriter.twin(name), descriptor, onInterface);
      return;
    }
    if (onArray && name.equals("clone")) {
      settle(OBJECT);
    } else if (!onArray) {
      guard(owner, name, descriptor);
    }
    settle(!rewritten, Type.getArgumentTypes(descriptor));
    mv.visitMethodInsn(opcode, owner, name, descriptor, onInterface);
    checkPlain(Type.getReturnType(descriptor));
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    boolean ownLambda = false;
    for (Object argument : arguments) {
      if (argument instanceof Handle target && target.getTag() > H_PUTSTATIC) {
        guard(target.getOwner(), target.getName(), target.getDesc());
        ownLambda = target.getName().startsWith("lambda$");
      }
    }
    if (!bootstrap.getOwner().startsWith("java/lang/")) {
      giveUp("it makes a dynamic call through " + bootstrap.getOwner());
    }
    settle(!ownLambda, Type.getArgumentTypes(descriptor));
    mv.visitInvokeDynamicInsn(name, descriptor, bootstrap, arguments);
    checkPlain(Type.getReturnType(descriptor));
  }

  private void watch(int opcode, String owner, Field field, Type type) {
    Class<?> declaring = field.getDeclaringClass();
    boolean constant = Modifier.isFinal(field.getModifiers());
    if (Modifier.isStatic(field.getModifiers())) {
      if (!ClassRewriter.initialisesItself(declaring)
          || !(constant || method.name.equals("<clinit>"))) {
        mv.visitLdcInsn(loader.numberOfStatic(field));
        hook("beforeStatic", "(I)V");
      }
    } else if (opcode == GETFIELD && !constant && Enum.class.isAssignableFrom(declaring)) {
      giveUp("it reads %s, which can change".formatted(WatchingLoader.describe(field)));
    } else if (loader.numberOfWatched(field) >= 0) {
      watchGraph(opcode, owner, field, type);
    }
  }

  private void watchGraph(int opcode, String owner, Field field, Type type) {
    if (opcode == GETFIELD && loadComparedObject()) {
      mv.visitFieldInsn(GETFIELD, owner, ClassRewriter.STAND_IN_FIELD, ClassRewriter.STAND_IN);
      mv.visitLdcInsn(loader.numberOfWatched(field));
      hook("beforeCompare", "(Ljava/lang/Object;" + ClassRewriter.STAND_IN + "I)V");
    } else if (opcode == GETFIELD) {
      loadStandIn(owner);
      mv.visitLdcInsn(loader.numberOfWatched(field));
      hook("beforeRead", "(" + ClassRewriter.STAND_IN + "I)V");
    } else if (beforeSuper) {
      giveUp("it makes an object that sets a field before its superclass's constructor runs");
    } else {
      mv.visitVarInsn(type.getOpcode(ISTORE), method.maxLocals);
      loadStandIn(owner);
      hook("beforeWrite", "(" + ClassRewriter.STAND_IN + ")V");
      mv.visitVarInsn(type.getOpcode(ILOAD), method.maxLocals);
    }
  }

  /**
   * In {@code a.f == b} or {@code b == a.f}, pushes b and then a again. False for any other read.
   */
  private boolean loadComparedObject() {
    AbstractInsnNode next = Objects.requireNonNull(fieldInstruction).getNext();
    if (comparesObjects(next)) {
      mv.visitInsn(DUP2);
      return true;
    } else if (next instanceof VarInsnNode load
        && load.getOpcode() == ALOAD
        && comparesObjects(load.getNext())) {
      mv.visitInsn(DUP);
      mv.visitVarInsn(ALOAD, load.var);
      mv.visitInsn(SWAP);
      return true;
    }
    return false;
  }

  private static boolean comparesObjects(AbstractInsnNode instruction) {
    return instruction.getOpcode() == IF_ACMPEQ || instruction.getOpcode() == IF_ACMPNE;
  }

  private void loadStandIn(String owner) {
    mv.visitInsn(DUP);
    mv.visitFieldInsn(GETFIELD, owner, ClassRewriter.STAND_IN_FIELD, ClassRewriter.STAND_IN);
  }

  private void guard(String owner, String name, String descriptor) {
    Class<?> declaring = owner.startsWith("[") ? null : loader.declaring(owner, name, descriptor);
    if (declaring == null || !Types.isJdk(declaring)) {
      return;
    }
    String jdkOwner = Type.getInternalName(declaring);
    String call =
        name.equals("<init>")
            ? "new " + declaring.getSimpleName()
            : declaring.getSimpleName() + "." + name;
    if (JdkCalls.isUnsteady(jdkOwner, name, descriptor)) {
      mv.visitLdcInsn(call);
      hook("refuse", "(Ljava/lang/String;)V");
    } else if (!JdkCalls.isWatchable(jdkOwner, name)) {
      giveUp("it calls " + call);
    } else if (JdkCalls.mayNotEnd(jdkOwner, name)) {
      hook("beforeUncounted", "()V");
    }
  }

  private void giveUp(String reason) {
    mv.visitLdcInsn(reason);
    hook("giveUp", "(Ljava/lang/String;)V");
  }
}
