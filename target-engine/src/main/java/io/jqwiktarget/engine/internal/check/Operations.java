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

  /** The owner is that of the check's memos. */
  static Object unary(Operator operator, Object operand, Object owner) {
    return switch (operator) {
      case IS_NULL -> operand == Null.NULL;
      case NEGATE -> UnboundedArithmetic.apply(Operator.SUBTRACT, 0L, operand);
      case ABS ->
          UnboundedArithmetic.compare(operand, 0L) < 0
              ? unary(Operator.NEGATE, operand, owner)
              : operand;
      case LENGTH -> (long) size(operand);
      case IS_EMPTY -> size(operand) == 0;
      case HEAD -> nonEmpty(operand).get(0);
      case TAIL -> nonEmpty(operand).tail();
      case SINGLETON -> ValueSet.EMPTY.with(operand);
      case SUM, LEAST, GREATEST, SORTED, ELEMENTS ->
          Folds.apply(
              operator, operand instanceof ValueSet set ? set.ascending() : seq(operand), owner);
      case DISTINCT -> size(unary(Operator.ELEMENTS, operand, owner)) == size(operand);
      case INDICES, KEYS, VALUES -> Folds.project(operator, seq(operand), owner);
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  static Object binary(Operator operator, Object left, Object right) {
    return switch (operator) {
      case EQUAL -> Values.equal(left, right);
      case LESS -> UnboundedArithmetic.compare(left, right) < 0;
      case LESS_OR_EQUAL -> UnboundedArithmetic.compare(left, right) <= 0;
      case GREATER -> UnboundedArithmetic.compare(left, right) > 0;
      case GREATER_OR_EQUAL -> UnboundedArithmetic.compare(left, right) >= 0;
      case MIN -> UnboundedArithmetic.compare(left, right) <= 0 ? left : right;
      case MAX -> UnboundedArithmetic.compare(left, right) >= 0 ? left : right;
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          UnboundedArithmetic.apply(operator, left, right);
      case INDEX -> index(seq(left), right);
      case LOOKUP -> lookUp(seq(left), right);
      case MEMBER -> set(right).contains(left);
      case UNION -> set(left).union(set(right));
      case INTERSECTION -> set(left).intersection(set(right));
      case DIFFERENCE -> set(left).difference(set(right));
      case SUBSET -> set(left).isSubsetOf(set(right));
      case DISJOINT -> set(left).isDisjointFrom(set(right));
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  static int size(Object collection) {
    return collection instanceof ValueSet set ? set.size() : seq(collection).size();
  }

  private static Seq seq(Object value) {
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

  private static Seq nonEmpty(Object value) {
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
