package io.jqwiktarget.engine.internal.model.classfile;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Runs calls on unknown arguments, along all their paths, to see what ends up in which field. It
 * follows calls within the packages of one class and its superclasses. Any other call may change
 * all that it is handed.
 */
final class CallTrace {
  private static final int MAX_DEPTH = 8;
  private static final int MAX_STEPS = 5_000;

  /** The state after the calls so far, on the paths that return. */
  TracedHeap heap = new TracedHeap();

  /** The values that decide a branch. */
  final Set<Origin> conditions = new HashSet<>();

  /** The arrays that are stored into, and the objects on which the likes of add are called. */
  final Set<Origin> changed = new HashSet<>();

  /** False once code was met that catches exceptions, after which the heap is a guess. */
  boolean isExact = true;

  /** Whether to follow no calls but those within the class itself and its supertypes. */
  boolean staysInClass;

  private final Class<?> subject;
  private int steps;

  CallTrace(Class<?> subject) {
    this.subject = subject;
  }

  static Origin valueOf(Class<?> type) {
    return new Origin(new BasicInterpreter().newValue(Type.getType(type)));
  }

  /** Gives the new object or the result. The operands of an instance method start with its own. */
  Origin call(Executable call, List<Origin> operands) {
    Class<?> owner = call.getDeclaringClass();
    List<Origin> all = new ArrayList<>(operands);
    int opcode =
        Modifier.isStatic(call.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    if (!(call instanceof Method)) {
      opcode = Opcodes.INVOKESPECIAL;
      all.add(0, Origin.object());
      all.get(0).exactClass = owner;
    }
    MethodInsnNode instruction =
        new MethodInsnNode(
            opcode,
            Type.getInternalName(owner),
            ClassFiles.name(call),
            ClassFiles.descriptor(call));
    Activation.State state = new Activation(0).new State(0, 0, heap);
    Origin result = state.invoke(instruction, all);
    heap = state.heap;
    return call instanceof Method ? result : all.get(0);
  }

  /** Null for a class that the trace does not follow. */
  private @Nullable Class<?> followed(String internalName) {
    String name = internalName.replace('/', '.');
    String home = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    for (Class<?> type = subject; type != null && !Types.isJdk(type); type = type.getSuperclass()) {
      if (type.getPackageName().equals(home) && !name.startsWith("[")) {
        return Members.classNamed(name, type);
      }
    }
    return null;
  }

  /** As the JVM resolves it, so that a field that hides another is told from it. */
  private @Nullable Field field(FieldInsnNode access) {
    for (Class<?> type = followed(access.owner); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(access.name)) {
          return field;
        }
      }
    }
    return null;
  }

  /** The code that runs, where that is certain. */
  private @Nullable MethodNode target(MethodInsnNode call, List<Origin> operands) {
    boolean virtual =
        call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
    Class<?> named = followed(call.owner);
    if (staysInClass && (named == null || !named.isAssignableFrom(subject))) {
      return null;
    }
    MethodNode own = named == null ? null : ClassFiles.method(named, call.name, call.desc);
    if (own != null && (own.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)) != 0) {
      return own;
    }
    Class<?> type = virtual ? operands.get(0).exactClass : named;
    for (; type != null && !Types.isJdk(type); type = type.getSuperclass()) {
      MethodNode found = ClassFiles.method(type, call.name, call.desc);
      if (found != null || ClassFiles.of(type) == null) {
        return found;
      }
    }
    return null;
  }

  /** One call of one method. It stays the same while a loop around it is gone through again. */
  private final class Activation {
    private final int depth;
    private final OriginInterpreter values = new OriginInterpreter();
    private final Map<MethodInsnNode, Activation> callees = new HashMap<>();

    Activation(int depth) {
      this.depth = depth;
    }

    /** Moves the caller's heap on. Null where the method never returns, or cannot be read. */
    @Nullable Origin run(MethodNode method, List<Origin> operands, State caller) {
      values.pass(operands);
      isExact &= method.tryCatchBlocks.isEmpty();
      Analyzer<Origin> analyzer =
          new Analyzer<>(values) {
            @Override
            protected Frame<Origin> newFrame(int locals, int stack) {
              return new State(locals, stack, caller.heap.copy());
            }

            @Override
            protected Frame<Origin> newFrame(Frame<? extends Origin> frame) {
              return new State(frame.getLocals(), frame.getMaxStackSize(), caller.heap).init(frame);
            }
          };
      Frame<Origin>[] frames;
      try {
        frames = analyzer.analyze("java/lang/Object", method);
      } catch (AnalyzerException unreadable) {
        return null;
      }
      Origin result = null;
      for (int i = 0; i < frames.length; i++) {
        int opcode = method.instructions.get(i).getOpcode();
        if (Opcodes.IRETURN <= opcode && opcode <= Opcodes.RETURN && frames[i] != null) {
          State exit = (State) frames[i];
          Origin value = opcode == Opcodes.RETURN ? Origin.object() : exit.pop();
          if (result == null) {
            caller.heap = exit.heap;
          }
          caller.heap.merge(exit.heap);
          result = result == null ? value : result.or(value);
        }
      }
      return result;
    }

    /** The variables, the operand stack and the heap before one instruction. */
    private final class State extends Frame<Origin> {
      private TracedHeap heap;

      State(int locals, int stack, TracedHeap heap) {
        super(locals, stack);
        this.heap = heap;
      }

      @Override
      public Frame<Origin> init(Frame<? extends Origin> frame) {
        heap = ((State) frame).heap.copy();
        return super.init(frame);
      }

      @Override
      public boolean merge(Frame<? extends Origin> frame, Interpreter<Origin> interpreter)
          throws AnalyzerException {
        boolean grew = super.merge(frame, interpreter);
        return heap.merge(((State) frame).heap) || grew;
      }

      @Override
      public void execute(AbstractInsnNode at, Interpreter<Origin> interpreter)
          throws AnalyzerException {
        steps++;
        int opcode = at.getOpcode();
        if (at instanceof MethodInsnNode call) {
          int receivers = opcode == Opcodes.INVOKESTATIC ? 0 : 1;
          List<Origin> operands = top(Type.getArgumentCount(call.desc) + receivers);
          operands.forEach(operand -> pop());
          Origin result = invoke(call, operands);
          if (!call.desc.endsWith(")V")) {
            push(result);
          }
        } else if (opcode == Opcodes.GETFIELD) {
          push(read((FieldInsnNode) at, pop()));
        } else {
          noteEffects(at);
          super.execute(at, interpreter);
          if (opcode == Opcodes.NEW) {
            top(1).get(0).exactClass = followed(((TypeInsnNode) at).desc);
          }
        }
      }

      private List<Origin> top(int count) {
        List<Origin> operands = new ArrayList<>();
        for (int i = getStackSize() - count; i < getStackSize(); i++) {
          operands.add(getStack(i));
        }
        return operands;
      }

      private void noteEffects(AbstractInsnNode at) {
        int opcode = at.getOpcode();
        Field field = opcode == Opcodes.PUTFIELD ? field((FieldInsnNode) at) : null;
        if (field != null) {
          heap.put(top(2).get(0), field, top(2).get(1));
        } else if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
          handOver(top(opcode == Opcodes.PUTFIELD ? 2 : 1));
        } else if (Opcodes.IASTORE <= opcode && opcode <= Opcodes.SASTORE) {
          changed.add(top(3).get(0));
          handOver(top(3));
        } else if (at instanceof InvokeDynamicInsnNode lambda && !lambda.name.contains("Concat")) {
          handOver(top(Type.getArgumentCount(lambda.desc)));
        } else if (Opcodes.IF_ICMPEQ <= opcode && opcode <= Opcodes.IF_ACMPNE) {
          conditions.addAll(top(2));
        } else if ((at instanceof JumpInsnNode && opcode != Opcodes.GOTO)
            || opcode == Opcodes.TABLESWITCH
            || opcode == Opcodes.LOOKUPSWITCH) {
          conditions.addAll(top(1));
        }
      }

      private Origin read(FieldInsnNode at, Origin object) {
        Field field = field(at);
        Origin held = field == null ? null : heap.get(object, field);
        if (field != null && held != null && !heap.isUncertain(object, field)) {
          return held;
        }
        BasicValue type = new BasicInterpreter().newValue(Type.getType(at.desc));
        Origin read = values.result(at, type, List.of(held == null ? object : held));
        read.holder = object;
        read.field = field;
        return read;
      }

      private Origin invoke(MethodInsnNode call, List<Origin> operands) {
        if (LibraryCalls.returnsOperand(call)) {
          return boxed(call, operands.get(0));
        }
        MethodNode code = depth < MAX_DEPTH && steps < MAX_STEPS ? target(call, operands) : null;
        Origin returned =
            code == null
                ? null
                : callees
                    .computeIfAbsent(call, key -> new Activation(depth + 1))
                    .run(code, operands, this);
        return returned != null ? returned : invokeUnseen(call, operands);
      }

      private Origin boxed(MethodInsnNode call, Origin value) {
        if (value.basic.isReference()) {
          return value;
        }
        Origin box = values.result(call, BasicValue.REFERENCE_VALUE, List.of(value));
        box.original = value;
        return box;
      }

      private Origin invokeUnseen(MethodInsnNode call, List<Origin> operands) {
        BasicValue type = new BasicInterpreter().newValue(Type.getReturnType(call.desc));
        Origin result = values.result(call, type, operands);
        Class<?> copiedAs = LibraryCalls.copyKind(call);
        if (copiedAs != null) {
          Origin copy = call.name.equals("<init>") ? operands.get(0) : result;
          copy.original = operands.get(operands.size() - 1);
          copy.inputs.add(copy.original);
          copy.copiedAs = copiedAs;
        } else if (!LibraryCalls.onlyReads(call) && !LibraryCalls.reservesRoom(call)) {
          handOver(operands);
          int target = LibraryCalls.changedOperand(call);
          if (0 <= target && target < operands.size()) {
            changed.add(operands.get(target));
          }
          result.holder =
              call.name.startsWith("get") && !operands.isEmpty() ? operands.get(0) : null;
        }
        return result;
      }

      /** Code that is not traced may change each object, and fill it from the other operands. */
      private void handOver(List<Origin> operands) {
        for (Origin operand : operands) {
          heap.escape(operand);
          if (operand.basic.isReference() && operand.argument < 0 && operand.exactClass == null) {
            operands.stream().filter(other -> other != operand).forEach(operand.fillings::add);
          }
        }
      }
    }
  }
}
