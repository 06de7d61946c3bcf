package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The code of one method of a {@link BytecodeClass}, with a local for each variable. */
final class BytecodeMethod {
  /** How a value stands on the JVM's stack. */
  enum Kind {
    OBJECT(BytecodeClass.OBJECT, Opcodes.ARETURN),
    LONG("J", Opcodes.LRETURN),
    BOOLEAN("Z", Opcodes.IRETURN);

    final String descriptor;
    final int returns;

    Kind(String descriptor, int returns) {
      this.descriptor = descriptor;
      this.returns = returns;
    }

    static Kind of(Sort sort) {
      return sort == Sort.Basic.BOOLEAN ? BOOLEAN : sort instanceof Sort.Numeric ? LONG : OBJECT;
    }
  }

  private static final int DEPTH = 1;
  private static final Map<String, Method> HELPERS =
      Stream.of(BytecodeCheck.class.getDeclaredMethods())
          .collect(Collectors.toMap(Method::getName, method -> method, (one, other) -> one));

  final BytecodeClass owner;
  final MethodVisitor code;
  private final Map<Variable, Integer> locals = new HashMap<>();
  private int next = DEPTH + 1;

  BytecodeMethod(BytecodeClass owner, MethodVisitor code, List<Variable> parameters) {
    this.owner = owner;
    this.code = code;
    for (Variable parameter : parameters) {
      locals.put(parameter, next++);
    }
    startCall();
    help("enter");
    code.visitVarInsn(Opcodes.ISTORE, DEPTH);
  }

  /** Calls a method of {@link BytecodeCheck}. */
  static void help(MethodVisitor code, String name) {
    Method helper = Objects.requireNonNull(HELPERS.get(name), name);
    int call =
        Modifier.isStatic(helper.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    code.visitMethodInsn(call, BytecodeClass.BASE, name, Type.getMethodDescriptor(helper), false);
  }

  void help(String name) {
    help(code, name);
  }

  /** Pops an object into a new local. */
  int store() {
    code.visitVarInsn(Opcodes.ASTORE, next);
    return next++;
  }

  void bind(Variable variable, int local) {
    locals.put(variable, local);
  }

  boolean knows(Variable variable) {
    return locals.containsKey(variable);
  }

  int local(Variable variable) {
    return Objects.requireNonNull(locals.get(variable), variable.name());
  }

  void load(int local) {
    code.visitVarInsn(Opcodes.ALOAD, local);
  }

  void loadThis() {
    load(0);
  }

  void constant(Object value) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC, BytecodeClass.NAME, owner.constant(value), BytecodeClass.OBJECT);
  }

  /** Pushes what comes before the arguments of a {@link #call}. */
  void startCall() {
    loadThis();
    code.visitVarInsn(Opcodes.ILOAD, DEPTH);
  }

  void call(BytecodeClass.Target target) {
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, BytecodeClass.NAME, target.name(), target.descriptor(), false);
  }

  /** Pushes an array, of which a step pushes each element. */
  <T> void array(List<T> elements, Consumer<T> push) {
    code.visitLdcInsn(elements.size());
    code.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
    for (int i = 0; i < elements.size(); i++) {
      code.visitInsn(Opcodes.DUP);
      code.visitLdcInsn(i);
      push.accept(elements.get(i));
      code.visitInsn(Opcodes.AASTORE);
    }
  }

  /** Pops a collection, and runs a step with the local of each element. Gives the loop's local. */
  int forEach(Loop.Kind kind, BiConsumer<Integer, Integer> loopAndElement) {
    constant(kind);
    help("loop");
    int loop = store();
    Label top = new Label();
    Label end = new Label();
    code.visitLabel(top);
    load(loop);
    help("hasNext");
    code.visitJumpInsn(Opcodes.IFEQ, end);
    load(loop);
    help("next");
    loopAndElement.accept(loop, store());
    code.visitJumpInsn(Opcodes.GOTO, top);
    code.visitLabel(end);
    return loop;
  }

  /** Runs one step where a jump is not taken, and another where it is. */
  void branch(int jump, Runnable fallen, Runnable jumped) {
    Label otherwise = new Label();
    Label end = new Label();
    code.visitJumpInsn(jump, otherwise);
    fallen.run();
    code.visitJumpInsn(Opcodes.GOTO, end);
    code.visitLabel(otherwise);
    jumped.run();
    code.visitLabel(end);
  }

  void push(boolean truth) {
    code.visitInsn(truth ? Opcodes.ICONST_1 : Opcodes.ICONST_0);
  }
}
