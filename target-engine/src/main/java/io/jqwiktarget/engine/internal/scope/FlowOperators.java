package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Flow.Source;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Null;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What each built-in operation passes on, and what it tells of the sites that it is applied to. */
final class FlowOperators {
  private static final int MAX_FOLDED = 64;

  final Set<BigInteger> compared = new TreeSet<>();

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

  static void nameNull(Site site) {
    site.nullable |= !site.type.raw().isPrimitive() && !(site.type instanceof OpaqueType);
  }

  static void markRead(Flow flow) {
    flow.sites().forEach(site -> site.read = true);
  }

  Flow apply(Expr.Apply expr, List<Flow> operands) {
    operands.forEach(FlowOperators::markRead);
    Flow a = operands.isEmpty() ? Flow.NONE : operands.get(0);
    Flow b = operands.size() < 2 ? Flow.NONE : operands.get(1);
    switch (expr.operator()) {
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> compare(expr, a, b);
      case EQUAL -> {
        compare(expr, a, b);
        equate(a, b, expr.operands().get(1));
        equate(b, a, expr.operands().get(0));
      }
      case MEMBER -> compare(expr, a, b.element());
      case SUBSET, DISJOINT, INTERSECTION, DIFFERENCE -> compare(expr, a.element(), b.element());
      case LOOKUP -> compare(expr, a.element().field(0, 0), b);

      case INDEX, INDICES -> a.sites().forEach(site -> site.indexed = true);
      default -> {}
    }
    return switch (expr.operator()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, MIN, MAX -> fold(expr.operator(), a, b);
      case NEGATE, ABS -> fold(expr.operator(), a, literal(0L));
      case LENGTH, SUM, LEAST, GREATEST -> Flow.of(Source.DERIVED);
      case HEAD, INDEX -> a.element();
      case LOOKUP -> a.element().field(0, 1);
      case TAIL, DIFFERENCE -> a;
      case ELEMENTS -> a.element().collected();
      case KEYS -> a.element().field(0, 0).collected();
      case VALUES -> a.element().field(0, 1).collected();
      case SINGLETON -> a.collected();
      case UNION, INTERSECTION -> a.or(b);
      default -> decidedBy(a.or(b));
    };
  }

  /** What a value takes from another that it depends on, but cannot be. */
  static Flow decidedBy(Flow operand) {
    return operand.isMeasured() ? Flow.of(Source.MEASURE) : Flow.NONE;
  }

  /** To compare collections is to compare their members, down to the characters of a string. */
  private void compare(Expr expr, Flow a, Flow b) {
    compared.addAll(a.constants());
    compared.addAll(b.constants());
    a.sites().forEach(site -> b.constants().forEach(constant -> addNear(expr, site, constant)));
    b.sites().forEach(site -> a.constants().forEach(constant -> addNear(expr, site, constant)));
    if (a.members() != null || b.members() != null) {
      compare(expr, a.element(), b.element());
    }
  }

  private static void addNear(Expr expr, Site site, BigInteger constant) {
    for (int step = -1; step <= 1; step++) {
      BigInteger near = constant.add(BigInteger.valueOf(step));
      boolean cut = (near.signum() < 0 ? site.bounds.min() : site.bounds.max()).isPresent();
      if (near.bitLength() < Long.SIZE) {
        site.nearConstants =
            site.nearConstants.union(Domain.range(near.longValue(), near.longValue()));
      } else if (site.type.raw() == BigInteger.class && !cut) {
        throw expr.span()
            .error(
                ("%s would take values near %s, but generated integers stay within the range of"
                        + " long. Set min and max in its scope.")
                    .formatted(site.path, constant));
      }
    }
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

  private static Flow fold(Operator operator, Flow a, Flow b) {
    Set<BigInteger> folded = new LinkedHashSet<>();
    for (BigInteger x : a.constants()) {
      for (BigInteger y : b.constants()) {
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        if (folded.size() < MAX_FOLDED && !(divides && y.signum() == 0)) {
          folded.add(fold(operator, x, y));
        }
      }
    }
    return Flow.of(folded)
        .or(a.isMeasured() || b.isMeasured() ? Flow.of(Source.DERIVED) : Flow.NONE);
  }

  private static BigInteger fold(Operator operator, BigInteger x, BigInteger y) {
    return switch (operator) {
      case ADD -> x.add(y);
      case SUBTRACT -> x.subtract(y);
      case MULTIPLY -> x.multiply(y);
      case DIVIDE -> x.divide(y);
      case REMAINDER -> x.remainder(y);
      case MIN -> x.min(y);
      case MAX -> x.max(y);
      case NEGATE -> x.negate();
      default -> x.abs();
    };
  }
}
