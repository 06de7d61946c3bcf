package io.jqwiktarget.engine.internal.model.classfile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * Gives each instruction of one call of a method an {@link Origin}, with its operands as inputs.
 */
final class OriginInterpreter extends Interpreter<Origin> {
  private final BasicInterpreter basic = new BasicInterpreter();
  private final Map<AbstractInsnNode, Origin> results = new HashMap<>();

  /** By the slot of their variables. */
  private final Map<Integer, Origin> parameters = new HashMap<>();

  OriginInterpreter() {
    super(Opcodes.ASM9);
  }

  void pass(List<Origin> operands) {
    int slot = 0;
    for (Origin operand : operands) {
      parameters.put(slot, operand);
      slot += operand.getSize();
    }
  }

  Origin result(AbstractInsnNode at, @Nullable BasicValue type, List<? extends Origin> operands) {
    Origin result =
        results.computeIfAbsent(
            at, key -> new Origin(type == null ? BasicValue.UNINITIALIZED_VALUE : type));
    result.inputs.addAll(operands);
    return result;
  }

  @Override
  public @Nullable Origin newValue(@Nullable Type type) {
    BasicValue value = basic.newValue(type);
    return value == null ? null : new Origin(value);
  }

  @Override
  public @Nullable Origin newParameterValue(boolean isInstanceMethod, int slot, Type type) {
    return parameters.get(slot);
  }

  @Override
  public Origin newOperation(AbstractInsnNode at) throws AnalyzerException {
    return result(at, basic.newOperation(at), List.of());
  }

  @Override
  public Origin copyOperation(AbstractInsnNode at, Origin value) {
    if (at instanceof VarInsnNode store
        && store.getOpcode() >= Opcodes.ISTORE
        && parameters.containsKey(store.var)) {
      Origin assigned = result(at, value.basic, List.of(value));
      assigned.original = value;
      assigned.replaces = parameters.get(store.var);
      return assigned;
    }
    return value;
  }

  @Override
  public Origin unaryOperation(AbstractInsnNode at, Origin value) throws AnalyzerException {
    if (at.getOpcode() == Opcodes.CHECKCAST) {
      return value;
    }
    Origin result = result(at, basic.unaryOperation(at, value.basic), List.of(value));
    result.isNewArray = at.getOpcode() == Opcodes.NEWARRAY || at.getOpcode() == Opcodes.ANEWARRAY;
    result.replaces = at.getOpcode() == Opcodes.IINC ? value : null;
    return result;
  }

  @Override
  public Origin binaryOperation(AbstractInsnNode at, Origin left, Origin right)
      throws AnalyzerException {
    Origin result =
        result(at, basic.binaryOperation(at, left.basic, right.basic), List.of(left, right));
    result.holder = at.getOpcode() == Opcodes.AALOAD ? left : null;
    return result;
  }

  @Override
  public Origin ternaryOperation(AbstractInsnNode at, Origin array, Origin index, Origin value) {
    return array;
  }

  @Override
  public Origin naryOperation(AbstractInsnNode at, List<? extends Origin> operands)
      throws AnalyzerException {
    Origin result = result(at, basic.naryOperation(at, List.of()), operands);
    result.isNewArray = at.getOpcode() == Opcodes.MULTIANEWARRAY;
    return result;
  }

  @Override
  public void returnOperation(AbstractInsnNode at, Origin value, Origin expected) {}

  @Override
  public Origin merge(Origin one, Origin other) {
    return one.or(other);
  }
}
