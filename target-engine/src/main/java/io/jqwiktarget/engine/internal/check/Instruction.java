package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.value.Null;

/** One step of a {@link CompiledExpression}, on a stack of values. */
final class Instruction {
  /** Pushes the operand. */
  static final int CONSTANT = 0;

  /** Pushes the slot. */
  static final int LOAD = 1;

  /** Pops into the slot. */
  static final int STORE = 2;

  static final int JUMP = 3;

  /** Pops a boolean, and jumps if it equals the flag. */
  static final int BRANCH = 4;

  /** Pops a value, and jumps if whether the operand made it equals the flag. */
  static final int BRANCH_ON_CONSTRUCTOR = 5;

  /** Replaces a node by its field. The operand has the position for each constructor. */
  static final int SELECT = 6;

  /** Applies the operand, an operator, to as many values as the slot says. */
  static final int OPERATE = 7;

  /** The same for an operation. */
  static final int COMPUTE = 8;

  /** Calls the operand, a routine. */
  static final int CALL = 9;

  /** Calls the predicate in the slot. */
  static final int INVOKE = 10;

  static final int RETURN = 11;

  /** Pops a collection, and puts in the slot a loop over it, of the kind that the operand is. */
  static final int LOOP = 12;

  /** Pushes the next element of the slot's loop. At its end, pushes its result and jumps. */
  static final int NEXT = 13;

  /** Pops a value, tells it to the slot's loop, and jumps. */
  static final int VOTE = 14;

  // The steps of a measure's pattern, each in one instruction, on the node in the slot.
  static final int BRANCH_ON_SLOT = 15;
  static final int SELECT_FROM_SLOT = 16;

  /** Stores the field in the slot that the target names. */
  static final int BIND_FIELD = 17;

  /** Ends the evaluation as undefined. */
  static final int FAIL = 18;

  final int code;
  int slot;
  int target;
  boolean flag;
  Object operand = Null.NULL;

  Instruction(int code) {
    this.code = code;
  }
}
