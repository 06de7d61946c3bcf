package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import java.math.BigDecimal;

/** Works out an operation on floating-point numbers in Java's own arithmetic. */
record FloatMeaning(FloatOperation operation) implements ConcreteMeaning {
  @Override
  public boolean isDecided() {
    return operation.isDecided();
  }

  @Override
  public Object concrete(ValueOperands operands) {
    if (operation instanceof FloatOperation.Binary binary) {
      return binary(binary.operator(), operands.get(0), operands.get(1));
    } else if (operation instanceof FloatOperation.Conversion conversion) {
      Object number = operands.get(0);
      if (number == Null.NULL) {
        return number;
      }
      return number(
          conversion.scale() < 0
              ? value(number)
              : operation.type().round(new BigDecimal(operands.integer(0), conversion.scale())));
    }
    Seq terms = operands.items(0);
    Object sum = number(0);
    for (int i = 0; i < terms.size(); i++) {
      sum = number(value(sum) + value(terms.get(i)));
    }
    return sum;
  }

  private Object binary(Operator operator, Object left, Object right) {
    if (operator == Operator.EQUAL && (left == Null.NULL || right == Null.NULL)) {
      return left == right;
    }
    double a = value(left);
    double b = value(right);
    return switch (operator) {
      case ADD -> number(a + b);
      case SUBTRACT -> number(a - b);
      case MULTIPLY -> number(a * b);
      case DIVIDE -> number(a / b);
      case REMAINDER -> number(a % b);
      case LESS -> a < b;
      case LESS_OR_EQUAL -> a <= b;
      case GREATER -> a > b;
      case GREATER_OR_EQUAL -> a >= b;
      case EQUAL -> a == b;
      default -> throw new IllegalArgumentException(operator.name());
    };
  }

  /** For one operator on floats, to round the double result gives what float arithmetic does. */
  private Object number(double value) {
    double rounded = operation.type().isSingle() ? (float) value : value;
    return Double.isNaN(rounded) ? (Object) rounded : (Object) FloatScalar.numberOf(rounded);
  }

  private static double value(Object operand) {
    if (operand instanceof Long number) {
      return FloatScalar.valueOf(number);
    } else if (operand instanceof Double || operand instanceof Float) {
      return ((Number) operand).doubleValue();
    }
    throw Undefined.operand(operand);
  }
}
