package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import io.jqwiktarget.engine.internal.value.Values;

/** The meaning of each operator that evaluates all of its operands. */
final class Operations {
  private Operations() {}

  /** The second operand of an operator that takes fewer is ignored. */
  static Object apply(Operator operator, Object left, Object right, ValueOperands memos) {
    return switch (operator) {
      case ADD -> UnboundedArithmetic.add(left, right);
      case SUBTRACT -> UnboundedArithmetic.subtract(left, right);
      case MULTIPLY -> UnboundedArithmetic.multiply(left, right);
      case DIVIDE -> UnboundedArithmetic.divide(left, right);
      case REMAINDER -> UnboundedArithmetic.remainder(left, right);
      case NEGATE -> UnboundedArithmetic.subtract(0L, left);
      case LESS -> areOrdered(left, right) && UnboundedArithmetic.compare(left, right) < 0;
      case LESS_OR_EQUAL ->
          areOrdered(left, right) && UnboundedArithmetic.compare(left, right) <= 0;
      case GREATER -> areOrdered(left, right) && UnboundedArithmetic.compare(left, right) > 0;
      case GREATER_OR_EQUAL ->
          areOrdered(left, right) && UnboundedArithmetic.compare(left, right) >= 0;
      case EQUAL -> Values.equal(left, right);
      case IS_NULL -> left == Null.NULL;
      case LENGTH -> (long) size(left);
      case IS_EMPTY -> size(left) == 0;
      case HEAD -> nonEmpty(left).get(0);
      case TAIL -> nonEmpty(left).tail();
      case INDEX -> index(seq(left), right);
      case LOOKUP -> lookUp(seq(left), right);
      case ELEMENTS -> memos.elements(seq(left));
      case SINGLETON -> ValueSet.of(left);
      case EMPTY_SET -> ValueSet.EMPTY;
      case NOT, AND, OR, IMPLIES ->
          throw new IllegalArgumentException(operator + " is compiled to jumps");
    };
  }

  /** As in Java, NaN is neither less nor greater than anything. */
  private static boolean areOrdered(Object left, Object right) {
    return !Values.isNaN(left) && !Values.isNaN(right);
  }

  static int size(Object collection) {
    return collection instanceof ValueSet set ? set.size() : seq(collection).size();
  }

  static Seq seq(Object value) {
    if (value instanceof Seq seq) {
      return seq;
    }
    throw Undefined.operand(value);
  }

  static ValueSet set(Object value) {
    if (value instanceof ValueSet set) {
      return set;
    }
    throw Undefined.operand(value);
  }

  static Seq nonEmpty(Object value) {
    if (size(value) == 0) {
      throw new Undefined("an empty sequence has no head and no tail");
    }
    return seq(value);
  }

  private static Object index(Seq seq, Object position) {
    if (UnboundedArithmetic.require(position) instanceof Long index
        && index >= 0
        && index < seq.size()) {
      return seq.get(index.intValue());
    }
    throw new Undefined("index " + position + " is out of range for length " + seq.size());
  }

  private static Object lookUp(Seq map, Object key) {
    if (key == Null.NULL) {
      throw Undefined.operand(key);
    }
    int low = 0;
    int high = map.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Node entry = (Node) map.get(middle);
      int order = Values.compare(entry.field(0), key);
      if (order == 0) {
        return entry.field(1);
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    throw new Undefined("the map has no such key");
  }
}
