package io.jqwiktarget.engine.internal.term;

import io.jqwiktarget.engine.internal.term.Term.Op;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Makes integer terms. Sums are kept flat, except where a coefficient would pass long. */
public final class IntegerTerms {
  private static final int SMALL = 128;
  private static final Term[] CONSTANTS = new Term[2 * SMALL];

  static {
    for (int i = 0; i < CONSTANTS.length; i++) {
      CONSTANTS[i] = fresh(i - SMALL);
    }
  }

  public static final Term ZERO = of(0);
  public static final Term ONE = of(1);

  private IntegerTerms() {}

  public static Term of(long value) {
    return -SMALL <= value && value < SMALL ? CONSTANTS[(int) value + SMALL] : fresh(value);
  }

  public static Term of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : new Term(value);
  }

  public static Term add(Term a, Term b) {
    return combine(a, b, 1, 0);
  }

  public static Term subtract(Term a, Term b) {
    return combine(a, b, -1, 0);
  }

  public static Term negate(Term a) {
    return combine(ZERO, a, -1, 0);
  }

  /** Adds in halves, so that a long list costs less than its square. */
  public static Term sum(List<Term> terms) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? ZERO : terms.get(0);
    }
    int half = terms.size() / 2;
    return add(sum(terms.subList(0, half)), sum(terms.subList(half, terms.size())));
  }

  public static Term multiply(Term a, Term b) {
    if (a.op == Op.CONSTANT) {
      return combine(ZERO, b, a.constant, 0);
    }
    return b.op == Op.CONSTANT ? combine(ZERO, a, b.constant, 0) : nonlinear(Op.PRODUCT, a, b);
  }

  public static Term divide(Term a, Term b) {
    return nonlinear(Op.QUOTIENT, a, b);
  }

  public static Term remainder(Term a, Term b) {
    return nonlinear(Op.REMAINDER, a, b);
  }

  public static Term abs(Term a) {
    Term negated = negate(a);
    return choose(Logic.lessOrEqual(ZERO, a), a, negated, 0, Math.max(a.high, negated.high));
  }

  public static Term min(Term a, Term b) {
    return choose(Logic.lessOrEqual(a, b), a, b, Math.min(a.low, b.low), Math.min(a.high, b.high));
  }

  public static Term max(Term a, Term b) {
    return choose(Logic.lessOrEqual(b, a), a, b, Math.max(a.low, b.low), Math.max(a.high, b.high));
  }

  public static Term choose(Term condition, Term a, Term b) {
    return choose(condition, a, b, Math.min(a.low, b.low), Math.max(a.high, b.high));
  }

  /** One where the formula holds, and zero elsewhere. */
  public static Term indicator(Term formula) {
    return choose(formula, ONE, ZERO);
  }

  /** Of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    return a == 1 ? 1 : b == 0 ? a : gcd(b, a % b);
  }

  /** The exact value of a product, quotient or remainder. */
  static BigInteger apply(Op op, BigInteger a, BigInteger b) {
    if (op == Op.PRODUCT || b.signum() == 0) {
      return a.multiply(b);
    }
    return op == Op.QUOTIENT ? a.divide(b) : a.remainder(b);
  }

  /** {@code a + factor * b + offset}. */
  static Term combine(Term a, Term b, long factor, long offset) {
    try {
      return flatten(a, b, factor, offset);
    } catch (ArithmeticException overflow) {
      if (a.isNumeral() && b.isNumeral()) {
        BigInteger scaled = b.numeral().multiply(BigInteger.valueOf(factor));
        return of(a.numeral().add(scaled).add(BigInteger.valueOf(offset)));
      }
      return linear(new Term[] {a, b}, new long[] {1, factor}, offset);
    }
  }

  static Term linear(Term[] parts, long[] coefficients, long constant) {
    if (parts.length == 0) {
      return of(constant);
    }
    if (parts.length == 1 && coefficients[0] == 1 && constant == 0) {
      return parts[0];
    }
    long low = Intervals.asLow(constant);
    long high = Intervals.asHigh(constant);
    for (int i = 0; i < parts.length; i++) {
      low = Intervals.addLow(low, Intervals.scaleLow(parts[i].low, parts[i].high, coefficients[i]));
      high =
          Intervals.addHigh(
              high, Intervals.scaleHigh(parts[i].low, parts[i].high, coefficients[i]));
    }
    return new Term(Op.SUM, parts, coefficients, constant, low, high);
  }

  private static Term flatten(Term a, Term b, long factor, long offset) {
    if (a.op == Op.BIG || b.op == Op.BIG) {
      throw new ArithmeticException();
    }
    long constant =
        Math.addExact(Math.addExact(a.constant, Math.multiplyExact(factor, b.constant)), offset);
    int first = width(a);
    int capacity = first + width(b);
    if (capacity == 0) {
      return of(constant);
    }
    Term[] parts = new Term[capacity];
    long[] coefficients = new long[capacity];
    for (int i = 0; i < first; i++) {
      parts[i] = a.op == Op.SUM ? a.arguments[i] : a;
      coefficients[i] = a.op == Op.SUM ? a.coefficients[i] : 1;
    }
    for (int j = 0; j < capacity - first; j++) {
      Term part = b.op == Op.SUM ? b.arguments[j] : b;
      int i = 0;
      while (i < first && parts[i] != part) {
        i++;
      }
      int place = i < first ? i : first + j;
      long added = Math.multiplyExact(factor, b.op == Op.SUM ? b.coefficients[j] : 1);
      parts[place] = part;
      coefficients[place] = Math.addExact(coefficients[place], added);
    }
    int kept = 0;
    for (int i = 0; i < capacity; i++) {
      if (coefficients[i] != 0) {
        parts[kept] = parts[i];
        coefficients[kept++] = coefficients[i];
      }
    }
    return kept == capacity
        ? linear(parts, coefficients, constant)
        : linear(Arrays.copyOf(parts, kept), Arrays.copyOf(coefficients, kept), constant);
  }

  private static int width(Term term) {
    return term.op == Op.SUM ? term.arguments.length : term.op == Op.CONSTANT ? 0 : 1;
  }

  private static Term nonlinear(Op op, Term a, Term b) {
    if (a.isNumeral() && b.isNumeral()) {
      return of(apply(op, a.numeral(), b.numeral()));
    }
    long low = Intervals.low(op, a.low, a.high, b.low, b.high);
    long high = Intervals.high(op, a.low, a.high, b.low, b.high);
    boolean square = op == Op.PRODUCT && a == b;
    return low == high ? of(low) : new Term(op, square ? Math.max(low, 0) : low, high, a, b);
  }

  private static Term choose(Term condition, Term a, Term b, long low, long high) {
    if (condition.isConstant()) {
      return condition == Logic.TRUE ? a : b;
    }
    return a == b ? a : low == high ? of(low) : new Term(Op.IF, low, high, condition, a, b);
  }

  private static Term fresh(long value) {
    return new Term(Op.CONSTANT, Term.NO_ARGUMENTS, Term.NO_COEFFICIENTS, value, value, value);
  }
}
