package io.jqwiktarget.engine.internal.model.classfile;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which arguments end up in which fields of a new object. Where a class file cannot be read,
 * nothing is known, and nothing is claimed.
 */
public final class FieldSources {
  private final CallTrace trace;
  private final List<Origin> arguments = new ArrayList<>();
  private final Origin made;

  /**
   * Traces the making of an object, and numbers the arguments of all the calls in a row.
   *
   * @param calls a constructor or a factory; or else the call that makes a builder, its setters,
   *     and its build method
   */
  public FieldSources(Class<?> type, List<? extends Executable> calls) {
    trace = new CallTrace(type);
    Origin last = trace.call(calls.get(0), argumentsOf(calls.get(0)));
    for (Executable call : calls.subList(1, calls.size())) {
      List<Origin> operands = argumentsOf(call);
      operands.add(0, last);
      Origin result = trace.call(call, operands);
      last = ((Method) call).getReturnType() == void.class ? last : result;
    }
    made = last;
  }

  private List<Origin> argumentsOf(Executable call) {
    List<Origin> own = new ArrayList<>();
    for (Class<?> type : call.getParameterTypes()) {
      Origin argument = CallTrace.valueOf(type);
      argument.argument = arguments.size();
      arguments.add(argument);
      own.add(argument);
    }
    return own;
  }

  /**
   * The argument of which the code says {@code this.field = parameter}, or -1. The parameter may
   * have been assigned to before.
   *
   * @param throughCopies whether the likes of {@code List.copyOf(parameter)} count too
   */
  public int assignedArgument(Field field, boolean throughCopies) {
    Set<Integer> found = new HashSet<>();
    Set<Origin> seen = new HashSet<>();
    Deque<Origin> open = new ArrayDeque<>(held(field));
    while (!open.isEmpty()) {
      Origin next = open.pop();
      if (!seen.add(next)) {
        continue;
      }
      if (next.argument >= 0) {
        found.add(next.argument);
      } else if (next.replaces != null) {
        open.add(next.replaces);
      } else if (next.isMerge) {
        open.addAll(next.inputs);
      } else if (next.original != null && (throughCopies || next.copiedAs == null)) {
        open.add(next.original);
      }
    }
    return found.size() == 1 ? found.iterator().next() : -1;
  }

  /** Whether the field is sure to hold the argument, or an equal copy of it. */
  public boolean holds(Field field, int argument) {
    Origin value = trace.heap.get(made, field);
    Set<Origin> seen = new HashSet<>();
    while (value != null && value.original != null && seen.add(value)) {
      Class<?> kind = value.copiedAs;
      if (kind != null
          && !kind.isAssignableFrom(field.getType())
          && !(kind == List.class && field.getType().isAssignableFrom(List.class))) {
        return false;
      }
      value = value.original;
    }
    return value == arguments.get(argument)
        && trace.isExact
        && !trace.heap.isUncertain(made, field);
  }

  /** Whether code that could change the argument's content gets hold of it. */
  public boolean exposes(int argument) {
    return trace.heap.hasEscaped(arguments.get(argument));
  }

  /** The arguments that the field's value is worked out from. */
  public BitSet inputsOf(Field field) {
    BitSet inputs = new BitSet();
    Set<Origin> seen = new HashSet<>();
    Deque<Origin> open = new ArrayDeque<>(held(field));
    while (!open.isEmpty()) {
      Origin next = open.pop();
      if (next.argument >= 0) {
        inputs.set(next.argument);
      } else if (seen.add(next)) {
        open.addAll(next.inputs);
        open.addAll(next.fillings);
        open.addAll(next.isMerge ? trace.conditions : Set.of());
      }
    }
    return inputs;
  }

  /** Whether the field holds a new array into which nothing is put. */
  public boolean isBlankArray(Field field) {
    Origin value = trace.heap.get(made, field);
    return value != null
        && value.isNewArray
        && value.fillings.isEmpty()
        && trace.changed.stream().noneMatch(row -> row.holder == value);
  }

  private List<Origin> held(Field field) {
    Origin value = trace.heap.get(made, field);
    return value == null ? List.of() : List.of(value);
  }
}
