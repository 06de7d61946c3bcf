package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import org.jspecify.annotations.Nullable;

/**
 * The operators that read a whole sequence. On a long one they are remembered, for every tail if
 * tails are asked, so that a type may use them at each element and still check in linear time.
 */
final class Folds {
  private static final int SHORT = 16;

  private Folds() {}

  static Object apply(Operator operator, Seq seq, Object owner) {
    if (seq.size() == 0 && (operator == Operator.LEAST || operator == Operator.GREATEST)) {
      throw new Undefined("an empty collection has no least and no greatest element");
    }
    @Nullable Object[] known =
        seq.size() > SHORT ? Memo.on(seq, owner, operator, 1).results() : null;
    int offset = seq.offset();
    int from = 0;
    Object result = null;
    while (known != null && result == null && from < seq.size()) {
      result = known[offset + from];
      from += result == null ? 1 : 0;
    }
    if (result == null) {
      from = seq.size();
      result = start(operator, seq);
    }
    for (int i = from - 1; i >= 0; i--) {
      result = step(operator, seq, i, result);
      if (known != null && (i == 0 || offset > 0)) {
        known[offset + i] = result;
      }
    }
    return result;
  }

  private static Object start(Operator operator, Seq seq) {
    return switch (operator) {
      case SUM -> 0L;
      case SORTED -> true;
      case ELEMENTS -> ValueSet.EMPTY;
      default -> seq.get(seq.size() - 1);
    };
  }

  /** The result from an index on, given the result for what follows it. */
  private static Object step(Operator operator, Seq seq, int index, Object rest) {
    Object head = seq.get(index);
    return switch (operator) {
      case SUM -> UnboundedArithmetic.apply(Operator.ADD, head, rest);
      case SORTED ->
          UnboundedArithmetic.compare(head, seq.get(Math.min(index + 1, seq.size() - 1))) <= 0
              && (Boolean) rest;
      case ELEMENTS -> ((ValueSet) rest).with(head);
      default ->
          Operations.binary(operator == Operator.LEAST ? Operator.MIN : Operator.MAX, head, rest);
    };
  }

  /** The indices of a sequence, or the keys or values of a map. */
  static Object project(Operator operator, Seq seq, Object owner) {
    boolean keep = seq.size() > SHORT && seq.offset() == 0;
    @Nullable Object[] known = keep ? Memo.on(seq, owner, operator, 1).results() : null;
    Object earlier = known == null ? null : known[0];
    if (earlier != null) {
      return earlier;
    }
    Object[] items = new Object[seq.size()];
    for (int i = 0; i < items.length; i++) {
      items[i] =
          operator == Operator.INDICES
              ? (Object) (long) i
              : ((Node) seq.get(i)).field(operator == Operator.KEYS ? 0 : 1);
    }
    Seq projected = new Seq(items);
    if (known != null) {
      known[0] = projected;
    }
    return projected;
  }
}
