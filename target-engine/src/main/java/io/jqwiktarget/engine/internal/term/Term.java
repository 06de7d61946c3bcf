package io.jqwiktarget.engine.internal.term;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable formula or unbounded integer. Terms are equal only to themselves, and share their
 * parts. {@link IntegerTerms} and {@link Logic} make them, folding what is already known.
 *
 * <p>Every term carries an interval that holds its value, with a formula as 0 or 1. See {@link
 * Intervals} for the meaning of the ends.
 */
public sealed class Term permits Var, Acceptance {
  /** The forms of a term. */
  public enum Op {
    /** The integer {@link #constant}. */
    CONSTANT,
    /** An integer past long. */
    BIG,
    VARIABLE,
    /** {@link #constant} plus each argument times its coefficient. */
    SUM,
    PRODUCT,
    /** As in Java, and 0 where the divisor is. */
    QUOTIENT,
    /** As in Java, and 0 where the divisor is. */
    REMAINDER,
    /** A formula and two integers. */
    IF,
    /** The formula that is true if {@link #constant} is 1. */
    TRUTH,
    AT_MOST_ZERO,
    IS_ZERO,
    NOT,
    AND,
    OR,
    /** An {@link Acceptance}. */
    ACCEPTS
  }

  static final Term[] NO_ARGUMENTS = {};
  static final long[] NO_COEFFICIENTS = {};

  final Op op;
  final Term[] arguments;
  final long[] coefficients;
  final long constant;
  final long low;
  final long high;
  private final @Nullable BigInteger big;

  Term(Op op, Term[] arguments, long[] coefficients, long constant, long low, long high) {
    this.op = op;
    this.arguments = arguments;
    this.coefficients = coefficients;
    this.constant = constant;
    this.low = Intervals.asLow(low);
    this.high = Intervals.asHigh(high);
    this.big = null;
  }

  Term(Op op, long low, long high, Term... arguments) {
    this(op, arguments, NO_COEFFICIENTS, 0, low, high);
  }

  Term(BigInteger big) {
    long end = big.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    this.op = Op.BIG;
    this.arguments = NO_ARGUMENTS;
    this.coefficients = NO_COEFFICIENTS;
    this.constant = 0;
    this.low = Intervals.asLow(end);
    this.high = Intervals.asHigh(end);
    this.big = big;
  }

  public Op op() {
    return op;
  }

  public int arity() {
    return arguments.length;
  }

  public Term argument(int index) {
    return arguments[index];
  }

  public long coefficient(int index) {
    return coefficients[index];
  }

  public long constant() {
    return constant;
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  public boolean isFormula() {
    return op.ordinal() >= Op.TRUTH.ordinal();
  }

  /** Whether this is a number or a truth value that {@link #constant} gives. */
  public boolean isConstant() {
    return op == Op.CONSTANT || op == Op.TRUTH;
  }

  /** Whether this is a number of any magnitude. */
  public boolean isNumeral() {
    return op == Op.CONSTANT || op == Op.BIG;
  }

  /** The value of a numeral. */
  public BigInteger numeral() {
    return op == Op.BIG ? Objects.requireNonNull(big) : BigInteger.valueOf(constant);
  }
}
