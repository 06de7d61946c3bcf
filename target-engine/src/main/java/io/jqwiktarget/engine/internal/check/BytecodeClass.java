package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one subclass of {@link BytecodeCheck}, with a method for each definition and closure. */
final class BytecodeClass {
  static final String BASE = Type.getInternalName(BytecodeCheck.class);
  static final String NAME = BASE + "$Compiled";
  static final String OBJECT = "Ljava/lang/Object;";

  private static final int MAX_LOADED = 16;

  /** The latest classes, each with its bytes and its constants. */
  private static final Deque<Map.Entry<Object[], BytecodeCheck>> LOADED = new ArrayDeque<>();

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
          return "java/lang/Object";
        }
      };

  private final List<Object> constants = new ArrayList<>();
  private final IdentityHashMap<Object, Target> definitions = new IdentityHashMap<>();

  /** For each number of inputs, the methods of the closures that take so many. */
  private final Map<Integer, List<Target>> closures = new HashMap<>();

  private final Deque<Runnable> pending = new ArrayDeque<>();
  private int methods;

  /** A method, which takes the depth and then an object for each parameter. */
  record Target(String name, List<Variable> parameters, BytecodeMethod.Kind result) {
    String descriptor() {
      return "(I" + OBJECT.repeat(parameters.size()) + ")" + result.descriptor;
    }
  }

  BytecodeClass() {
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, BASE, null);
  }

  /** Loads the class, once all the methods that the check itself needs are written. */
  BytecodeCheck load() throws ReflectiveOperationException {
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    closures.forEach(this::writeDispatch);
    writeConstruction();
    return loadOnce(writer.toByteArray(), constants.toArray());
  }

  /**
   * A run compiles its contract anew at each depth, and the JIT would start over with each class.
   */
  private static BytecodeCheck loadOnce(byte[] bytes, Object[] constants)
      throws ReflectiveOperationException {
    Object[] content = {bytes, constants};
    synchronized (LOADED) {
      for (Map.Entry<Object[], BytecodeCheck> earlier : LOADED) {
        if (Arrays.deepEquals(earlier.getKey(), content)) {
          return earlier.getValue();
        }
      }
      Class<?> loaded =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(bytes, constants, true)
              .lookupClass();
      BytecodeCheck check = (BytecodeCheck) loaded.getDeclaredConstructor().newInstance();
      if (LOADED.size() == MAX_LOADED) {
        LOADED.removeLast();
      }
      LOADED.addFirst(Map.entry(content, check));
      return check;
    }
  }

  /** Writes {@link BytecodeCheck#run}, which hands its arguments to a method. */
  void writeEntry(Target check) {
    MethodVisitor code =
        writer.visitMethod(0, "run", "(" + OBJECT + "[" + OBJECT + ")Z", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ALOAD, 1);
    callWithArray(code, check, 1, 2);
    finish(code);
  }

  /** The method for an alias or a measure, whose body is written once, and later. */
  Target definition(
      Object key,
      List<Variable> parameters,
      BytecodeMethod.Kind result,
      Consumer<BytecodeMethod> body) {
    return definitions.computeIfAbsent(key, unused -> method(parameters, result, body));
  }

  /** The code of a new closure, whose parameters are its inputs and then what it captures. */
  int closure(int inputs, List<Variable> parameters, Consumer<BytecodeMethod> body) {
    List<Target> alike = closuresTaking(inputs);
    alike.add(method(parameters, BytecodeMethod.Kind.BOOLEAN, body));
    return alike.size() - 1;
  }

  /** The method that calls any closure with so many inputs. It takes the closure last. */
  Target dispatch(int inputs) {
    closuresTaking(inputs);
    return new Target(
        "invoke",
        Collections.nCopies(inputs + 1, new Variable("", Sort.Basic.NOTHING)),
        BytecodeMethod.Kind.BOOLEAN);
  }

  /** The name of a static final field with a value, which the JIT treats as a constant. */
  String constant(Object value) {
    constants.add(value);
    return "c" + (constants.size() - 1);
  }

  private List<Target> closuresTaking(int inputs) {
    return closures.computeIfAbsent(inputs, unused -> new ArrayList<>());
  }

  private Target method(
      List<Variable> parameters, BytecodeMethod.Kind result, Consumer<BytecodeMethod> body) {
    Target target = new Target("m" + methods++, parameters, result);
    pending.add(
        () -> {
          MethodVisitor code =
              writer.visitMethod(Opcodes.ACC_FINAL, target.name(), target.descriptor(), null, null);
          body.accept(new BytecodeMethod(this, code, parameters));
          code.visitInsn(result.returns);
          finish(code);
        });
    return target;
  }

  private void writeDispatch(int inputs, List<Target> targets) {
    Target dispatch = dispatch(inputs);
    MethodVisitor code =
        writer.visitMethod(Opcodes.ACC_FINAL, dispatch.name(), dispatch.descriptor(), null, null);
    int closure = 2 + inputs;
    code.visitVarInsn(Opcodes.ALOAD, closure);
    BytecodeMethod.help(code, "captured");
    code.visitVarInsn(Opcodes.ASTORE, closure + 1);
    for (int i = 0; i < targets.size(); i++) {
      Label other = new Label();
      code.visitVarInsn(Opcodes.ALOAD, closure);
      BytecodeMethod.help(code, "code");
      code.visitLdcInsn(i);
      code.visitJumpInsn(Opcodes.IF_ICMPNE, other);
      code.visitVarInsn(Opcodes.ALOAD, 0);
      code.visitVarInsn(Opcodes.ILOAD, 1);
      for (int input = 0; input < inputs; input++) {
        code.visitVarInsn(Opcodes.ALOAD, 2 + input);
      }
      callWithArray(code, targets.get(i), inputs, closure + 1);
      code.visitLabel(other);
    }
    code.visitInsn(Opcodes.ICONST_0);
    code.visitInsn(Opcodes.IRETURN);
    finish(code);
  }

  /**
   * Returns what a method gives. Those of its arguments that are not on the stack are in an array.
   */
  private static void callWithArray(MethodVisitor code, Target target, int pushed, int array) {
    for (int i = pushed; i < target.parameters().size(); i++) {
      code.visitVarInsn(Opcodes.ALOAD, array);
      code.visitLdcInsn(i - pushed);
      code.visitInsn(Opcodes.AALOAD);
    }
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, NAME, target.name(), target.descriptor(), false);
    code.visitInsn(Opcodes.IRETURN);
  }

  private void writeConstruction() {
    MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    finish(code);

    code = writer.visitMethod(0, "fresh", "()L" + BASE + ";", null, null);
    code.visitTypeInsn(Opcodes.NEW, NAME);
    code.visitInsn(Opcodes.DUP);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, NAME, "<init>", "()V", false);
    code.visitInsn(Opcodes.ARETURN);
    finish(code);

    code = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        "java/lang/invoke/MethodHandles",
        "lookup",
        "()Ljava/lang/invoke/MethodHandles$Lookup;",
        false);
    BytecodeMethod.help(code, "constants");
    for (int i = 0; i < constants.size(); i++) {
      writer.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "c" + i, OBJECT, null, null);
      code.visitInsn(Opcodes.DUP);
      code.visitLdcInsn(i);
      code.visitInsn(Opcodes.AALOAD);
      code.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "c" + i, OBJECT);
    }
    code.visitInsn(Opcodes.RETURN);
    finish(code);
  }

  private static void finish(MethodVisitor code) {
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
