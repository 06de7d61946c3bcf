package io.jqwiktarget.engine.internal.model.classfile;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Value;

/** A value in traced code, known by where it comes from: an argument, or one instruction. */
final class Origin implements Value {
  final BasicValue basic;

  /** What it was worked out from. For a merge, the values that it may be. */
  final Set<Origin> inputs = new LinkedHashSet<>();

  /** What may have been put into it afterwards. */
  final Set<Origin> fillings = new LinkedHashSet<>();

  /** Its position among the arguments of the whole trace, or -1. */
  int argument = -1;

  boolean isMerge;
  boolean isNewArray;

  /** The class that {@code new} made it of, where the trace follows that class. */
  @Nullable Class<?> exactClass;

  /** The value that it equals. */
  @Nullable Origin original;

  /** For a copy of a collection: {@code List}, {@code Set} or {@code Map}. */
  @Nullable Class<?> copiedAs;

  /** The parameter whose variable it was assigned to. */
  @Nullable Origin replaces;

  /** The object or array that it was read from. */
  @Nullable Origin holder;

  /** The field that it was read from. */
  @Nullable Field field;

  Origin(BasicValue basic) {
    this.basic = basic;
  }

  static Origin object() {
    return new Origin(BasicValue.REFERENCE_VALUE);
  }

  /** A merge only grows, so that a loop settles at once. */
  Origin or(Origin other) {
    if (other == this) {
      return this;
    }
    Origin merge = isMerge ? this : new Origin(basic);
    merge.isMerge = true;
    merge.inputs.add(this);
    merge.inputs.add(other);
    return merge;
  }

  /** Itself, and all that it reaches along inputs without leaving the values that pass a test. */
  Set<Origin> closure(Predicate<Origin> through) {
    Set<Origin> found = new LinkedHashSet<>();
    Deque<Origin> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Origin next = open.pop();
      if (found.add(next) && through.test(next)) {
        open.addAll(next.inputs);
      }
    }
    return found;
  }

  @Override
  public int getSize() {
    return basic.getSize();
  }
}
