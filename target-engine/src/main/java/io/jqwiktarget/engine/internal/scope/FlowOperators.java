package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Flow.Source;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.value.Null;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What each core operator passes on, and what it tells of the sites that it is applied to. */
final class FlowOperators {
  private FlowOperators() {}

  static Flow literal(Object value) {
    Set<BigInteger> numbers = new LinkedHashSet<>();
    if (value instanceof String text) {
      text.chars().forEach(c -> numbers.add(BigInteger.valueOf(c)));
      return Flow.of(numbers).collected();
    }
    if (value instanceof Number number) {
      numbers.add(number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue()));
    }
    return value == Null.NULL ? Flow.NULL : Flow.of(numbers);
  }

  static Flow select(Flow subject, List<Integer> positions) {
    Flow fields = Flow.NONE;
    for (int constructor = 0; constructor < positions.size(); constructor++) {
      if (positions.get(constructor) >= 0) {
        fields = fields.or(subject.field(constructor, positions.get(constructor)));
      }
    }
    return fields;
  }

  static Flow floating(FloatOperation operation, FlowOperands operands) {
    if (operation instanceof FloatOperation.Binary binary && binary.isComparison()) {
      operands.compare(operands.get(0), operands.get(1));
    }
    return operation instanceof FloatOperation.Conversion conversion && conversion.scale() < 0
        ? operands.get(0)
        : Flow.NONE;
  }

  static void nameNull(Site site) {
    // Whether a sampled value is null is up to its filler, but @Valid promises every null.
    boolean isLeftToFiller = site.type instanceof OpaqueType && !site.bounds.wholeRanges();
    site.nullable |= !site.type.raw().isPrimitive() && !isLeftToFiller;
  }

  static void markRead(Flow flow) {
    flow.sites().forEach(site -> site.read = true);
  }

  static Flow apply(Expr.Apply expr, FlowOperands operands) {
    Flow a = expr.operands().isEmpty() ? Flow.NONE : operands.get(0);
    return switch (expr.operator()) {
      case ADD -> operands.arithmetic(BigInteger::add);
      case SUBTRACT -> operands.arithmetic(BigInteger::subtract);
      case MULTIPLY -> operands.arithmetic(BigInteger::multiply);
      case DIVIDE -> operands.arithmetic((x, y) -> y.signum() == 0 ? null : x.divide(y));
      case REMAINDER -> operands.arithmetic((x, y) -> y.signum() == 0 ? null : x.remainder(y));
      case NEGATE -> operands.arithmetic((x, same) -> x.negate());
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> {
        operands.compare(a, operands.get(1));
        yield operands.decided();
      }
      case EQUAL -> {
        operands.compare(a, operands.get(1));
        equate(a, operands.get(1), expr.operands().get(1));
        equate(operands.get(1), a, expr.operands().get(0));
        yield operands.decided();
      }
      case IS_NULL, IS_EMPTY, NOT, AND, OR, IMPLIES, EMPTY_SET -> operands.decided();
      case LENGTH -> operands.summary();
      case HEAD -> a.element();
      case TAIL -> a;
      case INDEX -> {
        operands.index(0);
        yield a.element();
      }
      case LOOKUP -> {
        operands.compare(a.element().field(0, 0), operands.get(1));
        yield a.element().field(0, 1);
      }
      case ELEMENTS -> a.element().collected();
      case SINGLETON -> a.collected();
    };
  }

  /** What a value takes from another that it depends on, but cannot be. */
  static Flow decidedBy(Flow operand) {
    return operand.isMeasured() ? Flow.of(Source.MEASURE) : Flow.NONE;
  }

  private static void equate(Flow field, Flow term, Expr written) {
    // Two measures that each just read a field do not compute one another.
    boolean readsField = term.source() == Source.MEASURE && !term.sites().isEmpty();
    if (!term.isMeasured() || (readsField && field.isMeasured())) {
      return;
    }
    for (Site site : field.sites()) {
      if (site.isField
          && site.type instanceof ScalarType scalar
          && (scalar.kind() == ScalarType.Kind.INTEGER || scalar.kind() == ScalarType.Kind.ADAPTED)
          && !site.isComputedBy(written)) {
        site.computedBy.add(written);
      }
    }
  }
}
