package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import org.jspecify.annotations.Nullable;

/**
 * The last result of one function on one node, or on each tail of one sequence. Memos hang on the
 * value itself, and belong to one check, so threads never share one.
 */
final class Memo {
  private final Object owner;
  private final Object function;
  private final @Nullable Memo next;

  /** A row for each tail: the result, and then the arguments after the first. */
  private final @Nullable Object[] cells;

  private Memo(Object owner, Object function, @Nullable Memo next, int cells) {
    this.owner = owner;
    this.function = function;
    this.next = next;
    this.cells = new Object[cells];
  }

  /** The function's memo on a value, made if need be. A row has a cell for each argument. */
  static Memo on(Composite value, Object owner, Object function, int arity) {
    Composite holder = value instanceof Seq seq ? seq.whole() : value;
    Memo first = holder.notes() instanceof Memo memo && memo.owner == owner ? memo : null;
    for (Memo memo = first; memo != null; memo = memo.next) {
      if (memo.function == function) {
        return memo;
      }
    }
    int rows = holder instanceof Seq ? holder.size() + 1 : 1;
    Memo memo = new Memo(owner, function, first, rows * arity);
    holder.notes(memo);
    return memo;
  }

  private static int row(Object value) {
    return value instanceof Seq seq ? seq.offset() : 0;
  }

  /** The result for the arguments that start at {@code from}, if it is known. */
  @Nullable Object find(Object[] arguments, int from, int arity) {
    int start = row(arguments[from]) * arity;
    for (int i = 1; i < arity; i++) {
      if (!isSame(cells[start + i], arguments[from + i])) {
        return null;
      }
    }
    return cells[start];
  }

  void store(Object[] arguments, int from, int arity, Object result) {
    int start = row(arguments[from]) * arity;
    cells[start] = result;
    for (int i = 1; i < arity; i++) {
      cells[start + i] = arguments[from + i];
    }
  }

  /** The results by tail, of a function that takes nothing else. */
  @Nullable Object[] results() {
    return cells;
  }

  /** Equality that takes constant time, and so may miss equal structures. */
  static boolean isSame(@Nullable Object one, Object other) {
    if (one instanceof Seq first && other instanceof Seq second) {
      return first.whole() == second.whole() && first.offset() == second.offset();
    }
    return one == other || (Values.isNumber(other) && other.equals(one));
  }

  /** A hash that agrees with {@link #isSame}. */
  static int hash(Object value) {
    if (value instanceof Seq seq) {
      return System.identityHashCode(seq.whole()) + seq.offset();
    }
    return Values.isNumber(value) ? value.hashCode() : System.identityHashCode(value);
  }
}
