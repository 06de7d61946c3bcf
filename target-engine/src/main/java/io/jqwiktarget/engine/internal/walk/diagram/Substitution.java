package io.jqwiktarget.engine.internal.walk.diagram;

import io.jqwiktarget.engine.internal.walk.diagram.Residual.Kind;

/**
 * Gives the variable that a residual reads next a value. It also finds how many of the following
 * values would leave the same, so that a wide range which is only compared costs one step.
 */
@SuppressWarnings("ReferenceEquality") // Equal residuals are one object.
final class Substitution {
  /** The most values that a variable may have where each leaves something else. */
  static final int MAX_VALUES = 64;

  /** The same for the last variable, whose values leave no further states. */
  private static final int MAX_LAST_VALUES = 256;

  private static final int MAX_DEPTH = 400;

  private final Residuals residuals;
  private Residual variable;
  private long value;
  private long stamp;
  private long sameUpTo;
  private long work;

  Substitution(Residuals residuals) {
    this.residuals = residuals;
    variable = residuals.zero;
  }

  Residual apply(Residual formula, Residual itsNext, long number) {
    variable = itsNext;
    value = number;
    sameUpTo = Long.MAX_VALUE;
    work = 1;
    stamp++;
    return in(formula, 0);
  }

  /** The last value for which the last substitution would have had the same result. */
  long sameUpTo() {
    return sameUpTo;
  }

  /** The parts that the last substitution looked at. */
  long work() {
    return work;
  }

  private Residual in(Residual term, int depth) {
    if (term.next < variable.next) {
      return term;
    } else if (term.stamp != stamp) {
      if (depth > MAX_DEPTH) {
        throw new NoDiagram();
      }
      work += term.parts.length;
      term.substituted = rewrite(term, depth + 1);
      term.stamp = stamp;
    }
    return term.substituted;
  }

  private Residual rewrite(Residual term, int depth) {
    Residual[] parts = term.parts;
    if (term.kind == Kind.VARIABLE) {
      return term == variable ? valueInArithmetic() : term;
    } else if ((term.kind == Kind.IS_ZERO || term.kind == Kind.AT_MOST_ZERO) && isShift(parts[0])) {
      return compare(term.kind, parts[0]);
    } else if (term.kind == Kind.ACCEPTS && parts[0].parts[0] == variable) {
      int state = (int) term.constant;
      sameUpTo = Math.min(sameUpTo, term.dfa().endOfRange(state, value));
      return residuals.accepts(
          term.dfa(), term.dfa().next(state, value), in(parts[0].parts[1], depth));
    } else if (term.kind == Kind.IF && in(parts[0], depth).isConstant()) {
      return in(parts[in(parts[0], depth) == residuals.one ? 1 : 2], depth);
    }
    if (term.kind == Kind.ELEMENT) {
      Residual[] changed = parts.clone();
      changed[0] = in(parts[0], depth);
      Residual found = residuals.like(term, changed);
      return found == variable ? valueInArithmetic() : found;
    }
    boolean junction = term.kind == Kind.AND || term.kind == Kind.OR;
    Residual[] changed = new Residual[parts.length];
    for (int i = 0; i < parts.length; i++) {
      changed[i] = in(parts[i], depth);
      if (junction && changed[i] == residuals.deciding(term.kind)) {
        return changed[i];
      }
    }
    return residuals.like(term, changed);
  }

  private Residual valueInArithmetic() {
    if (variable.domain().size() > (variable.next == 0 ? MAX_LAST_VALUES : MAX_VALUES)) {
      throw new NoDiagram();
    }
    sameUpTo = value;
    return residuals.constant(value);
  }

  /** Whether it is the variable or its negation, plus a constant. */
  private boolean isShift(Residual side) {
    return side == variable
        || (side.kind == Kind.SUM
            && side.parts.length == 1
            && side.parts[0] == variable
            && Math.abs(side.factors[0]) == 1);
  }

  private Residual compare(Kind comparison, Residual side) {
    long sign = side == variable ? 1 : side.factors[0];
    long root = side == variable ? 0 : -sign * side.constant;
    if (value <= root) {
      sameUpTo = Math.min(sameUpTo, value == root ? root : root - 1);
    }
    boolean holds =
        value == root || (comparison == Kind.AT_MOST_ZERO && (value < root) == (sign > 0));
    return holds ? residuals.one : residuals.zero;
  }
}
