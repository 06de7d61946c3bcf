package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs routines for one check. Its stack is on the heap, so a measure may recurse as deep as a
 * value goes, and it remembers each measure's result on the value, so none is worked out twice.
 */
final class Machine {
  private static final int SMALL_STACK = 48;

  /** Measures that call each other may open several calls at each object on their way. */
  private static final int MAX_CALLS_PER_OBJECT = 64;

  private static final int LARGE_STACK = 1 << 16;
  private static final CompiledExpression[] NO_CALLERS = {};
  private static final int[] NO_RETURNS = {};

  final ValueOperands operands = new ValueOperands();
  private Object[] stack = new Object[SMALL_STACK];
  private CompiledExpression[] callers = NO_CALLERS;

  /** For each caller, where it goes on and where its slots start. */
  private int[] returns = NO_RETURNS;

  private long calls;

  /** The measures and predicates that were entered, which is the measure of the work done. */
  long calls() {
    return calls;
  }

  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw Undefined.operand(value);
  }

  /** Runs a routine without parameters. */
  Object run(CompiledExpression routine, ValueEnvironment env) {
    enter(routine, env, 0);
    return execute(routine);
  }

  /** Runs a routine with one parameter. */
  Object run(CompiledExpression routine, Object argument, ValueEnvironment env) {
    enter(routine, env, 0);
    stack[0] = argument;
    return execute(routine);
  }

  private void enter(CompiledExpression routine, ValueEnvironment env, int base) {
    int needed = base + routine.room;
    if (needed > stack.length) {
      stack = Arrays.copyOf(stack, needed + needed / 2);
    }
    for (int i = 0; i < routine.free.length; i++) {
      stack[base + routine.arity + i] = env.get(routine.free[i]);
    }
  }

  private Object execute(CompiledExpression entry) {
    CompiledExpression routine = entry;
    Object[] values = stack;
    int depth = 0;
    int base = 0;
    int top = routine.slots;
    int next = 0;
    try {
      while (true) {
        Instruction step = routine.instructions[next++];
        switch (step.code) {
          case Instruction.CONSTANT -> values[top++] = step.operand;
          case Instruction.LOAD -> values[top++] = values[base + step.slot];
          case Instruction.STORE -> values[base + step.slot] = values[--top];
          case Instruction.JUMP -> next = step.target;
          case Instruction.BRANCH -> next = truth(values[--top]) == step.flag ? step.target : next;
          case Instruction.BRANCH_ON_CONSTRUCTOR ->
              next = isMadeBy(values[--top], step) == step.flag ? step.target : next;
          case Instruction.SELECT -> values[top - 1] = select(values[top - 1], step);
          case Instruction.BRANCH_ON_SLOT ->
              next = isMadeBy(values[base + step.slot], step) == step.flag ? step.target : next;
          case Instruction.SELECT_FROM_SLOT ->
              values[top++] = select(values[base + step.slot], step);
          case Instruction.BIND_FIELD ->
              values[base + step.target] = select(values[base + step.slot], step);
          case Instruction.OPERATE, Instruction.COMPUTE -> top = operate(step, values, top);
          case Instruction.FAIL -> throw Undefined.operand(Null.NULL);
          case Instruction.LOOP ->
              values[base + step.slot] = new Loop(values[--top], (Loop.Kind) step.operand);
          case Instruction.NEXT -> {
            Loop loop = (Loop) values[base + step.slot];
            next = loop.hasNext() ? next : step.target;
            values[top++] = loop.hasNext() ? loop.next() : loop.result();
          }
          case Instruction.VOTE -> {
            ((Loop) values[base + step.slot]).accept(values[--top]);
            next = step.target;
          }
          case Instruction.RETURN -> {
            Object result = values[top - 1];
            if (depth-- == 0) {
              return release(result);
            }
            remember(routine, base, result);
            values[base] = result;
            top = base + 1;
            routine = callers[depth];
            next = returns[2 * depth];
            base = returns[2 * depth + 1];
          }
          case Instruction.CALL, Instruction.INVOKE -> {
            CompiledExpression.Closure closure =
                step.code == Instruction.INVOKE
                    ? (CompiledExpression.Closure) values[base + step.slot]
                    : null;
            CompiledExpression callee =
                closure == null ? (CompiledExpression) step.operand : closure.routine;
            top -= callee.arity;
            Object known = recall(callee, top);
            if (known != null) {
              values[top++] = known;
              continue;
            }
            requireEnd(values[top], depth);
            suspend(depth++, routine, next, base);
            enter(callee, closure == null ? ValueEnvironment.EMPTY : closure.env, top);
            values = stack;
            routine = callee;
            base = top;
            top += callee.slots;
            next = 0;
          }
          default -> throw new IllegalStateException("No instruction " + step.code);
        }
      }
    } catch (Undefined undefined) {
      throw abandon(undefined, routine, base, depth);
    }
  }

  /** A measure recurses on the parts of its first argument, so only a cycle takes it this deep. */
  private static void requireEnd(Object subject, int depth) {
    int size =
        depth > MAX_CALLS_PER_OBJECT && subject instanceof Composite composite
            ? composite.cyclicSize()
            : 0;
    if (size > 0 && depth / MAX_CALLS_PER_OBJECT > size + 4) {
      throw Undefined.ENDLESS;
    }
  }

  /** Replaces the operands on the stack by the result, and gives the new top. */
  private int operate(Instruction step, Object[] values, int top) {
    int first = top - step.slot;
    values[first] =
        step.code == Instruction.COMPUTE
            ? operands.apply((ConcreteMeaning) step.operand, values, first, step.slot)
            : Operations.apply((Operator) step.operand, values[first], values[top - 1], operands);
    return first + 1;
  }

  /** A stack that has grown large would keep its dead values for the rest of the check. */
  private Object release(Object result) {
    if (stack.length > LARGE_STACK) {
      stack = new Object[SMALL_STACK];
      callers = NO_CALLERS;
      returns = NO_RETURNS;
    }
    return result;
  }

  private void suspend(int depth, CompiledExpression routine, int next, int base) {
    calls++;
    if (depth == callers.length) {
      callers = Arrays.copyOf(callers, depth + depth / 2 + 8);
      returns = Arrays.copyOf(returns, 2 * callers.length);
    }
    callers[depth] = routine;
    returns[2 * depth] = next;
    returns[2 * depth + 1] = base;
  }

  /** Every open call is undefined too, which an explanation will ask of each in turn. */
  private Undefined abandon(Undefined undefined, CompiledExpression routine, int base, int depth) {
    remember(routine, base, undefined);
    for (int i = 0; i < depth; i++) {
      remember(callers[i], returns[2 * i + 1], undefined);
    }
    return undefined;
  }

  private @Nullable Memo memo(CompiledExpression routine, int base) {
    return routine.memoised && stack[base] instanceof Composite subject && subject.size() > 0
        ? Memo.on(subject, this, routine, routine.arity)
        : null;
  }

  private @Nullable Object recall(CompiledExpression routine, int base) {
    Memo memo = memo(routine, base);
    Object known = memo == null ? null : memo.find(stack, base, routine.arity);
    if (known instanceof Undefined undefined) {
      throw undefined;
    }
    return known;
  }

  private void remember(CompiledExpression routine, int base, Object result) {
    Memo memo = memo(routine, base);
    if (memo != null) {
      memo.store(stack, base, routine.arity, result);
    }
  }

  private static boolean isMadeBy(Object value, Instruction step) {
    return value instanceof Node node && node.constructor().sameAs((Constructor) step.operand);
  }

  private static Object select(Object subject, Instruction step) {
    if (!(subject instanceof Node node)) {
      throw Undefined.operand(subject);
    }
    int position = ((int[]) step.operand)[node.constructor().index()];
    if (position < 0) {
      throw new Undefined(node.constructor().name() + " has no such field");
    }
    return node.field(position);
  }
}
