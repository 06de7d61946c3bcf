package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What Java does with floating-point numbers. The search follows only conversions of decimals. */
public sealed interface FloatOperation extends Operation {
  /** The type in which it is worked out. */
  FloatScalar type();

  /** An operator of arithmetic, or a comparison. */
  record Binary(FloatScalar type, Operator operator) implements FloatOperation {
    public boolean isComparison() {
      return Set.of(
              Operator.LESS,
              Operator.LESS_OR_EQUAL,
              Operator.GREATER,
              Operator.GREATER_OR_EQUAL,
              Operator.EQUAL)
          .contains(operator);
    }
  }

  /** The sum of a collection, from its first element to its last. */
  record Sum(FloatScalar type) implements FloatOperation {}

  /**
   * The nearest value to a number.
   *
   * @param scale that of a decimal, or -1 for a floating-point number
   * @param isDecided whether the search may take it for its operand
   */
  record Conversion(FloatScalar type, int scale, boolean isDecided) implements FloatOperation {}

  /** The operand that the search takes an expression for. Null if it is no such conversion. */
  static @Nullable Expr converted(Expr expr) {
    return expr instanceof Expr.Compute compute
            && compute.operation() instanceof Conversion conversion
            && conversion.isDecided()
        ? compute.operands().get(0)
        : null;
  }
}
