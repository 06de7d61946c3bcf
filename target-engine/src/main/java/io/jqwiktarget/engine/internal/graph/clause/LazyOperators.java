package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.check.Undefined;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.graph.candidate.CandidateNumbers;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Null;
import org.jspecify.annotations.Nullable;

/** The operators that need not choose all of their operands. The checker applies the others. */
final class LazyOperators {
  private final LazyValues values;
  private final CandidateNumbers numbers;

  LazyOperators(LazyValues values) {
    this.values = values;
    numbers = values.candidate.numbers();
  }

  /** The operator evaluates all its operands, and so is none of those on booleans. */
  Object apply(Expr.Apply expr, Object[] operands) {
    Object result =
        operands.length == 0
            ? null
            : lazily(expr.operator(), operands[0], operands[operands.length - 1]);
    return result != null ? result : onKnownValues(expr, operands);
  }

  Object onKnownValues(Expr expr, Object[] operands) {
    for (int i = 0; i < operands.length; i++) {
      operands[i] = values.known(operands[i]);
    }
    try {
      return LazyValues.lazy(ValueOperands.evaluate(expr, operands));
    } catch (Undefined e) {
      throw Rejection.INSTANCE;
    }
  }

  private @Nullable Object lazily(Operator operator, Object left, Object right) {
    Difference a = number(left);
    Difference b = number(right);
    if (a != null && b != null) {
      return onNumbers(operator, a, b);
    }
    return switch (operator) {
      case IS_NULL -> left == Null.NULL;
      case EQUAL -> equal(left, right);
      case LENGTH -> (long) LazyValues.size(left);
      case IS_EMPTY -> LazyValues.size(left) == 0;
      case HEAD -> values.part(left, 0);
      case TAIL -> LazyValues.tail(left);
      case INDEX -> b == null ? null : values.part(left, numbers.valueOf(b));
      case LOOKUP -> lookUp(left, right);
      default -> null;
    };
  }

  private @Nullable Object onNumbers(Operator operator, Difference a, Difference b) {
    return switch (operator) {
      case IS_NULL -> false;
      case EQUAL -> numbers.isEqual(a, b);
      case LESS -> !numbers.isAtMost(b, a);
      case LESS_OR_EQUAL -> numbers.isAtMost(a, b);
      case GREATER -> !numbers.isAtMost(a, b);
      case GREATER_OR_EQUAL -> numbers.isAtMost(b, a);
      case ADD, SUBTRACT -> {
        Difference sum = operator == Operator.ADD ? a.add(b) : a.subtract(b);
        yield sum == null ? null : values.settled(sum);
      }
      default -> null;
    };
  }

  /** Null where neither is a vertex. An object is equal to itself alone. */
  private @Nullable Boolean equal(Object left, Object right) {
    if (left == Null.NULL
        || right == Null.NULL
        || LazyValues.isObject(left)
        || LazyValues.isObject(right)) {
      return left == right;
    }
    if (!(left instanceof Vertex a && right instanceof Vertex b)) {
      return null;
    }
    boolean same =
        a.size() == b.size()
            && (a.layout().container() != null
                || a.layout().constructor().sameAs(b.layout().constructor()));
    for (int i = 0; same && i < a.size(); i++) {
      same = areEqual(values.part(a, i), values.part(b, i));
    }
    return same;
  }

  private boolean areEqual(Object left, Object right) {
    Object equal = lazily(Operator.EQUAL, left, right);
    return equal != null ? (Boolean) equal : values.known(left).equals(values.known(right));
  }

  private Object lookUp(Object map, Object key) {
    for (int i = 0; key != Null.NULL && i < LazyValues.size(map); i++) {
      Object entry = values.part(map, i);
      if (areEqual(values.part(entry, 0), key)) {
        return values.part(entry, 1);
      }
    }
    throw Rejection.INSTANCE;
  }

  private static @Nullable Difference number(Object value) {
    return value instanceof Long known
        ? Difference.of(known)
        : value instanceof Difference open ? open : null;
  }
}
