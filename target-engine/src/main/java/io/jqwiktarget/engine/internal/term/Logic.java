package io.jqwiktarget.engine.internal.term;

import io.jqwiktarget.engine.internal.term.Term.Op;
import java.util.ArrayList;
import java.util.List;

/** Makes formulas. One that intervals decide comes out as {@link #TRUE} or {@link #FALSE}. */
public final class Logic {
  public static final Term TRUE = truth(1);
  public static final Term FALSE = truth(0);

  private Logic() {}

  public static Term of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Term lessOrEqual(Term a, Term b) {
    return a.high <= b.low ? TRUE : atMostZero(IntegerTerms.subtract(a, b));
  }

  public static Term less(Term a, Term b) {
    return a.high < b.low ? TRUE : atMostZero(IntegerTerms.combine(a, b, -1, 1));
  }

  /** Of two integers or two formulas. */
  public static Term equal(Term a, Term b) {
    if (a == b) {
      return TRUE;
    }
    if (a.isFormula()) {
      return choose(a, b, not(b));
    }
    return a.high < b.low || b.high < a.low ? FALSE : isZero(IntegerTerms.subtract(a, b));
  }

  public static Term equal(Term a, long b) {
    return equal(a, IntegerTerms.of(b));
  }

  public static Term between(long min, Term a, long max) {
    return min == max
        ? equal(a, min)
        : and(lessOrEqual(IntegerTerms.of(min), a), lessOrEqual(a, IntegerTerms.of(max)));
  }

  public static Term member(Term a, Domain domain) {
    List<Term> ranges = new ArrayList<>();
    for (int i = 0; i < domain.ranges(); i++) {
      ranges.add(between(domain.from(i), a, domain.to(i)));
    }
    return or(ranges);
  }

  public static Term not(Term a) {
    return switch (a.op) {
      case TRUTH -> of(a == FALSE);
      case NOT -> a.arguments[0];
      default -> new Term(Op.NOT, 0, 1, a);
    };
  }

  public static Term and(Term a, Term b) {
    if (a == TRUE || b == FALSE || a == b) {
      return b;
    }
    return b == TRUE || a == FALSE ? a : areOpposite(a, b) ? FALSE : new Term(Op.AND, 0, 1, a, b);
  }

  public static Term or(Term a, Term b) {
    if (a == FALSE || b == TRUE || a == b) {
      return b;
    }
    return b == FALSE || a == TRUE ? a : areOpposite(a, b) ? TRUE : new Term(Op.OR, 0, 1, a, b);
  }

  public static Term and(List<Term> parts) {
    return junction(Op.AND, parts, TRUE);
  }

  public static Term or(List<Term> parts) {
    return junction(Op.OR, parts, FALSE);
  }

  public static Term implies(Term a, Term b) {
    return a == TRUE || b == TRUE ? b : or(not(a), b);
  }

  /** Chooses between two formulas or two integers. */
  public static Term choose(Term condition, Term a, Term b) {
    if (!a.isFormula()) {
      return IntegerTerms.choose(condition, a, b);
    }
    if (a == b || condition.isConstant()) {
      return condition == FALSE ? b : a;
    }
    if (a == TRUE || b == TRUE) {
      return a == TRUE ? or(condition, b) : implies(condition, a);
    }
    return or(and(condition, a), and(not(condition), b));
  }

  private static Term atMostZero(Term a) {
    if (a.high <= 0 || a.low > 0) {
      return of(a.high <= 0);
    }
    long divisor = commonDivisor(a);
    Term reduced = divisor == 1 ? a : divide(a, divisor, -Math.floorDiv(-a.constant, divisor));
    return new Term(Op.AT_MOST_ZERO, 0, 1, reduced);
  }

  private static Term isZero(Term a) {
    if (a.low > 0 || a.high < 0 || a.low == a.high) {
      return of(a.low == 0 && a.high == 0);
    }
    long divisor = commonDivisor(a);
    if (a.constant % divisor != 0) {
      return FALSE;
    }
    return new Term(Op.IS_ZERO, 0, 1, divisor == 1 ? a : divide(a, divisor, a.constant / divisor));
  }

  private static long commonDivisor(Term sum) {
    long divisor = 0;
    for (long coefficient : sum.coefficients) {
      if (coefficient == Long.MIN_VALUE || sum.constant == Long.MIN_VALUE) {
        return 1;
      }
      divisor = IntegerTerms.gcd(divisor, Math.abs(coefficient));
    }
    return Math.max(divisor, 1);
  }

  private static Term divide(Term sum, long divisor, long constant) {
    long[] coefficients = sum.coefficients.clone();
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] /= divisor;
    }
    return IntegerTerms.linear(sum.arguments, coefficients, constant);
  }

  private static boolean areOpposite(Term a, Term b) {
    return (a.op == Op.NOT && a.arguments[0] == b) || (b.op == Op.NOT && b.arguments[0] == a);
  }

  private static Term junction(Op op, List<Term> parts, Term neutral) {
    List<Term> open = new ArrayList<>(parts.size());
    for (Term part : parts) {
      if (!part.isConstant()) {
        open.add(part);
      } else if (part != neutral) {
        return part;
      }
    }
    if (open.size() < 2) {
      return open.isEmpty() ? neutral : open.get(0);
    }
    return new Term(op, 0, 1, open.toArray(Term.NO_ARGUMENTS));
  }

  private static Term truth(long value) {
    return new Term(Op.TRUTH, Term.NO_ARGUMENTS, Term.NO_COEFFICIENTS, value, value, value);
  }
}
